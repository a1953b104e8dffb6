package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Guards what only the user can make again: a schedule made by hand, and an edited instance. It asks before they are
 * dropped, and keeps a copy on disk from which they are offered back after a crash.
 */
public final class UnsavedWork {
    private final Session session;
    private final Handiwork handiwork;
    private final Notices notices;
    private final FilePicker files;
    private final Sheets sheets;
    private final Recovery recovery;
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private Optional<Schedule> savedSchedule = Optional.empty();
    private Optional<Path> file = Optional.empty();
    private boolean instanceEdited;

    public UnsavedWork(
            Session session, Handiwork handiwork, Notices notices, FilePicker files, Sheets sheets, Path folder) {
        this.session = session;
        this.handiwork = handiwork;
        this.notices = notices;
        this.files = files;
        this.sheets = sheets;
        recovery = new Recovery(folder);
        handiwork.scheduleProperty().subscribe(any -> review());
    }

    public ObservableValue<Boolean> unsavedProperty() {
        return unsaved;
    }

    /** Goes ahead at once if nothing would be lost, and otherwise once the user has saved it or let it go. */
    public void beforeDropping(Runnable goAhead) {
        if (!unsaved.get()) {
            goAhead.run();
            return;
        }
        String what =
                instanceEdited ? "your changes to " + session.plan().instance().name() : "your own schedule";
        Sheet question = new Sheet("Save your work first?", "Cancel");
        question.setBody(Nodes.paragraph("Without saving, " + what + " will be lost."));
        question.addAtLeft(new Action("drop", "Don't save", () -> {
                    question.close();
                    goAhead.run();
                })
                .button());
        question.confirmWith(new Action("confirm", "Save", () -> {
            question.close();
            save(goAhead);
        }));
        question.setPrefWidth(420);
        sheets.show(question);
    }

    public void open(Instance instance) {
        beforeDropping(() -> replace(() -> session.open(instance), Optional.empty(), Optional.empty(), false));
    }

    /** For an instance that the user has edited, and that exists nowhere else. */
    public void openEdited(Instance instance) {
        Runnable open = () -> replace(() -> session.open(instance), Optional.empty(), file, true);
        if (handiwork.schedule().isPresent()) beforeDropping(open);
        else open.run();
    }

    /** For an instance that the user has typed in, which owes nothing to the open one. */
    public void openNew(Instance instance) {
        beforeDropping(() -> replace(() -> session.open(instance), Optional.empty(), Optional.empty(), true));
    }

    /** {@code from} is the file to save it back to, if it has one. */
    public void open(Workspace workspace, Optional<Path> from) {
        beforeDropping(() -> replace(() -> session.open(workspace), workspace.mine(), from, false));
    }

    /** For a caller that has already asked. */
    public void replaceWith(Workspace workspace) {
        replace(() -> session.open(workspace), workspace.mine(), Optional.empty(), false);
    }

    /** The open instance has been saved in a file of its own. */
    public void instanceSaved() {
        instanceEdited = false;
        review();
    }

    public void save(Runnable then) {
        file.ifPresentOrElse(known -> write(known, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        files.toSave("Save the workspace", session.plan().instance().name() + WorkspaceJson.EXTENSION)
                .ifPresent(chosen -> write(chosen, then));
    }

    /** Offers back what an earlier start left unsaved. */
    public void offerRecovery() {
        Background.run(recovery::orphan, orphan -> orphan.ifPresent(this::offer), notices::problem);
    }

    /** The window is closing in good order. */
    public void close() {
        recovery.clear();
    }

    private void offer(Recovery.Orphan orphan) {
        Sheet question = new Sheet("Restore your unsaved work?", "Later");
        question.setBody(Nodes.paragraph("SwarmShop ended while your work on "
                + orphan.workspace().plan().instance().name() + " was unsaved."));
        question.addAtLeft(new Action("drop", "Delete it", () -> {
                    question.close();
                    recovery.delete(orphan);
                })
                .button());
        question.confirmWith(new Action("confirm", "Restore", () -> {
            question.close();
            replace(() -> session.open(orphan.workspace()), orphan.workspace().mine(), Optional.empty(), true);
            recovery.delete(orphan);
        }));
        question.setPrefWidth(420);
        sheets.show(question);
    }

    private void replace(Runnable opening, Optional<Schedule> mine, Optional<Path> from, boolean edited) {
        notices.dismiss();
        opening.run();
        handiwork.restore(mine);
        savedSchedule = mine;
        file = from;
        instanceEdited = edited;
        review();
    }

    private void write(Path target, Runnable then) {
        Workspace workspace = session.workspace(handiwork.schedule());
        Background.run(
                () -> {
                    SafeFiles.write(target, WorkspaceJson.write(workspace));
                    return target;
                },
                written -> {
                    notices.inform("Saved " + written);
                    if (workspace.plan().instance().equals(session.plan().instance())) {
                        file = Optional.of(written);
                        savedSchedule = workspace.mine();
                        instanceSaved();
                    }
                    then.run();
                },
                notices::problem);
    }

    private void review() {
        unsaved.set(instanceEdited
                || (handiwork.schedule().isPresent() && !handiwork.schedule().equals(savedSchedule)));
        if (unsaved.get()) recovery.keep(session.workspace(handiwork.schedule()));
        else recovery.clear();
    }
}
