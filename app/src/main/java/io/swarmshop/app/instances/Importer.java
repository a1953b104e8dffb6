package io.swarmshop.app.instances;

import io.swarmshop.app.gantt.ScheduleCheck;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.shell.Question;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.internal.ScheduleInstead;
import io.swarmshop.io.Reading;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Takes a file or pasted text to the open instance, through whichever dialog its content calls for. */
record Importer(
        Session session, Look look, Conversation conversation, Opening opening, ObjectProperty<Mode.Name> mode) {
    void open(TableSource source) {
        Background.run(
                () -> source.read(ReadOptions.NONE), found -> present(source, found), conversation.notices()::problem);
    }

    void paste() {
        clipboardText().ifPresentOrElse(text -> open(TableSource.pasted(text)), () -> conversation
                .notices()
                .inform("The clipboard is empty. Copy a table with its headings, and paste again."));
    }

    /** A field of one line would swallow the shortcut, and could not hold a table anyway. */
    void pasteOverFields(KeyEvent key) {
        if (key.getCode() != KeyCode.V
                || !key.isShortcutDown()
                || !(key.getTarget() instanceof TextField)
                || conversation.dialogs().isOpen()) return;
        if (clipboardText().filter(text -> text.strip().lines().count() > 1).isEmpty()) return;
        key.consume();
        paste();
    }

    private static Optional<String> clipboardText() {
        return Optional.ofNullable(Clipboard.getSystemClipboard().getString()).filter(text -> !text.isBlank());
    }

    private void present(TableSource source, TablePreview found) {
        if (source.isFile() && found.fault().filter(ScheduleInstead::isSaidBy).isPresent()) {
            offerCheck(source);
        } else if (found.table().isPresent()) {
            preview(source, found);
        } else if (found.fault().isPresent()) {
            conversation
                    .notices()
                    .problem((source.isFile() ? "" : "The clipboard: ")
                            + found.fault().get());
        } else if (found.readings().size() == 1 && source.isFile()) {
            use(source, found.readings().get(0), found.notes());
        } else {
            conversation
                    .dialogs()
                    .show(new ReadingDialog(look, source, found, reading -> use(source, reading, List.of())));
        }
    }

    private void offerCheck(TableSource source) {
        String open = session.plan().instance().name();
        new Question(
                        conversation.dialogs(),
                        source.name() + " is a schedule",
                        "It holds no instance to open. It can be checked against " + open
                                + ", and becomes your schedule if it is feasible there.",
                        "Cancel")
                .confirming("Check it", () -> {
                    mode.set(Mode.Name.EXPLORE);
                    new ScheduleCheck(session, conversation.notices(), conversation.dialogs())
                            .check(source.file().orElseThrow());
                });
    }

    private void use(TableSource source, Reading reading, List<String> unseenNotes) {
        source.file().ifPresent(conversation.preferences()::addRecentFile);
        // What was pasted is in no file, so it counts as unsaved.
        Consumer<Instance> open = source.isFile() ? opening::openFromFile : opening::openNew;
        List<Instance> instances = reading.instances();
        if (instances.size() == 1) open.accept(instances.get(0));
        else
            conversation
                    .dialogs()
                    .show(new ChooserDialog(
                            look,
                            source.name() + " holds " + Names.count(instances.size(), "instance"),
                            instances.stream().map(ChooserDialog.Item::of).toList(),
                            open));
        if (!unseenNotes.isEmpty()) conversation.notices().inform(String.join("; ", unseenNotes));
    }

    private void preview(TableSource source, TablePreview found) {
        RememberedChoices memory = RememberedChoices.in(conversation.preferences());
        TableDialog dialog = new TableDialog(
                look,
                source,
                found,
                (reading, choices) -> {
                    use(source, reading, List.of());
                    Background.run(
                            () -> {
                                memory.keep(choices);
                                return choices;
                            },
                            kept -> {},
                            conversation.notices()::problem);
                },
                choices -> conversation.save(
                        "Save the choices for the command line",
                        "choices.json",
                        file -> SafeFiles.write(file, choices.json())));
        conversation.dialogs().show(memory.fitting(found).map(dialog::recalling).orElse(dialog));
    }
}
