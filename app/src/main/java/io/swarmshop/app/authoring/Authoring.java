package io.swarmshop.app.authoring;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.lessons.LessonBar;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The ways into writing a lesson. */
public final class Authoring {
    private final Display display;
    private final Conversation conversation;
    private final ObjectProperty<Mode.Name> mode;
    private final LessonBar lessons;
    private final LessonDraft draft;
    private boolean hasLookedForLeftOver;

    public Authoring(Display display, Conversation conversation, ObjectProperty<Mode.Name> mode, LessonBar lessons) {
        this.display = display;
        this.conversation = conversation;
        this.mode = mode;
        this.lessons = lessons;
        draft = new LessonDraft(conversation.preferences().folder(), conversation.notices()::problem);
    }

    public List<MenuItem> menuItems() {
        ObservableValue<Boolean> noView = mode.isNotEqualTo(Mode.Name.EXPLORE);
        return List.of(
                new SeparatorMenuItem(),
                new Action("add-page", "Add this view as a page…", this::addPage)
                        .withShortcut("Shortcut+Shift+A")
                        .disabledWhen(noView)
                        .menuItem(),
                new Action("edit-lesson", "Edit your lesson…", () -> withDraft(() -> edit(0))).menuItem(),
                new Action("edit-lesson-file", "Edit a lesson file…", () -> conversation
                                .files()
                                .toOpen("Edit a lesson")
                                .ifPresent(file -> withDraft(() -> read(file, () -> edit(0)))))
                        .menuItem());
    }

    private void addPage() {
        if (display.session()
                .dormantCode()
                .askIfDormant(display.session().plan().method())) return;
        Lesson.Page page = Pages.of(display);
        withDraft(() -> {
            draft.rearrange(pages -> pages.add(page));
            edit(draft.pages().size() - 1);
        });
    }

    /** The draft of an earlier start is read only when it is wanted, since it may hold code to ask about. */
    private void withDraft(Runnable then) {
        Optional<Path> leftOver = draft.leftOver().filter(any -> !hasLookedForLeftOver);
        Runnable goOn = () -> {
            hasLookedForLeftOver = true;
            then.run();
        };
        leftOver.ifPresentOrElse(file -> read(file, goOn), goOn);
    }

    private void read(Path file, Runnable then) {
        conversation.consent().read(compiler -> Lessons.find(file.toString(), compiler), lesson -> {
            draft.replace(lesson);
            then.run();
        });
    }

    private void edit(int page) {
        conversation.dialogs().show(new LessonEditor(display, conversation, draft, page, lessons::open));
    }
}
