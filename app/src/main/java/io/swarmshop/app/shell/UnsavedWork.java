package io.swarmshop.app.shell;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Recording;
import io.swarmshop.app.session.Session;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * Guards what only the user can make again: a schedule made by hand, pins, and an edited instance. It asks before they are
 * dropped, and keeps a copy on disk from which they are offered back after a crash.
 */
public final class UnsavedWork {
    private final Session session;
    private final Handiwork handiwork;
    private final Notices notices;
    private final FilePicker files;
    private final Sheets sheets;
    private final Preferences preferences;
    private final Recovery recovery;
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private Optional<Schedule> savedSchedule = Optional.empty();
    private List<Pin> savedPins = List.of();

    /** The instance as it stands in a file or in the catalogue; empty for one that was typed in. */
    private Optional<Instance> savedInstance;

    private Optional<Path> file = Optional.empty();

    /** Counts what was opened, so that a slow save cannot be taken for that of a later workspace. */
    private int opened;

    private CompletableFuture<Boolean> writing = CompletableFuture.completedFuture(true);

    public UnsavedWork(
            Session session,
            Handiwork handiwork,
            Notices notices,
            FilePicker files,
            Sheets sheets,
            Preferences preferences) {
        this.session = session;
        this.handiwork = handiwork;
        this.notices = notices;
        this.files = files;
        this.sheets = sheets;
        this.preferences = preferences;
        recovery = new Recovery(preferences.folder());
        savedInstance = Optional.of(session.plan().instance());
        handiwork.historyProperty().subscribe(any -> review());
        session.playback().playingProperty().subscribe(this::review);
    }

    public ObservableValue<Boolean> unsavedProperty() {
        return unsaved;
    }

    /** The workspace file that saving writes to. */
    public Optional<Path> file() {
        return file;
    }

    /** The open work without what is unsaved of it; empty if the instance was never saved. */
    public Optional<SavedWork> withoutUnsaved() {
        if (!isInstanceEdited())
            return Optional.of(session.toSave(unsaved.get() ? savedSchedule : handiwork.schedule())
                    .with(unsaved.get() ? savedPins : handiwork.pins()));
        return savedInstance.map(instance -> {
            Plan plan = Session.firstPlan(instance);
            return new SavedWork(new Workspace(plan, 0, plan.settings(), savedSchedule), Optional.empty(), savedPins);
        });
    }

    /** Goes ahead at once if nothing would be lost, and otherwise once the user has saved it or let it go. */
    public void beforeDropping(Runnable goAhead) {
        if (!unsaved.get()) {
            goAhead.run();
            return;
        }
        String what = isInstanceEdited()
                ? "your changes to " + session.plan().instance().name()
                : isScheduleUnsaved() ? "your own schedule" : "your pinned schedules";
        ask("Save your work first?", "Without saving, " + what + " will be lost.", "Cancel")
                .dropping("Don't save", goAhead)
                .confirming("Save", () -> save(goAhead));
    }

    public void open(Instance instance) {
        beforeDropping(() -> replace(instance, true));
    }

    /** An edit of the open instance, which takes my schedule along and can be undone. */
    public void openEdited(Instance edited) {
        Instance before = session.plan().instance();
        Carryover carried = handiwork
                .schedule()
                .map(mine -> Carryover.of(before, mine, edited))
                .orElse(new Carryover(Optional.empty(), Optional.empty()));
        Runnable apply = () -> {
            notices.dismiss();
            handiwork.edit(
                    edited,
                    carried.schedule(),
                    handiwork.pins().stream()
                            .flatMap(pin -> Carryover.of(before, pin.schedule(), edited)
                                    .schedule()
                                    .map(retimed -> new Pin(pin.name(), retimed))
                                    .stream())
                            .toList());
        };
        boolean keepsSome = carried.schedule().isPresent();
        carried.loss()
                .ifPresentOrElse(
                        loss -> ask(
                                        keepsSome ? "Change your schedule too?" : "Drop your schedule?",
                                        "Your schedule does not fit the edited instance: " + loss + ". "
                                                + (keepsSome ? "The rest of it is kept, and " : "")
                                                + "Undo brings back both as they are now.",
                                        "Keep editing")
                                .confirming(keepsSome ? "Change it" : "Drop it", apply),
                        apply);
    }

    /** For an instance that the user has typed in, which owes nothing to the open one. */
    public void openNew(Instance instance) {
        beforeDropping(() -> replace(instance, false));
    }

    /** {@code from} is the file to save it back to, if it has one. */
    public void open(Recording recording, Optional<Path> from) {
        beforeDropping(() -> replace(recording, from, true));
    }

    /** For a caller that has already asked. Pins stay if the instance does. */
    public void replaceWith(Workspace workspace) {
        List<Pin> pins = workspace.plan().instance().equals(session.plan().instance()) ? handiwork.pins() : List.of();
        replace(Recording.of(new SavedWork(workspace, Optional.empty(), pins)), Optional.empty(), true);
    }

    /** For work that is in no file of the user's. */
    public void openUnsaved(Recording recording) {
        beforeDropping(() -> replace(recording, Optional.empty(), false));
    }

    /** An instance has been saved in a file of its own. */
    public void instanceSaved(Instance instance) {
        if (instance.equals(session.plan().instance())) savedInstance = Optional.of(instance);
        review();
    }

    public void save(Runnable then) {
        file.ifPresentOrElse(known -> write(known, true, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        files.toSave("Save the workspace", session.plan().instance().name() + WorkspaceJson.EXTENSION)
                .ifPresent(chosen -> write(chosen, false, then));
    }

    /** Offers back what an earlier start left unsaved. */
    public void offerRecovery() {
        Background.run(recovery::orphan, orphan -> orphan.ifPresent(this::offer), notices::problem);
    }

    /** The window is closing in good order. A save that is under way is let finish. */
    public void close() {
        writing.join();
        recovery.close();
    }

    private void offer(Recovery.Orphan orphan) {
        Recording work = orphan.work();
        ask(
                        "Restore your unsaved work?",
                        "SwarmShop ended while your work on "
                                + work.saved().instance().name() + " was unsaved.",
                        "Later")
                .dropping("Delete it", () -> recovery.delete(orphan))
                .confirming(
                        "Restore",
                        () -> beforeDropping(() -> {
                            replace(work, Optional.empty(), false);
                            recovery.delete(orphan);
                        }));
    }

    private Question ask(String title, String text, String dismissal) {
        return new Question(sheets, title, text, dismissal);
    }

    private void replace(Instance instance, boolean isSaved) {
        replace(() -> session.open(instance), Optional.empty(), List.of(), Optional.empty(), isSaved);
    }

    private void replace(Recording recording, Optional<Path> from, boolean isSaved) {
        replace(
                () -> session.open(recording),
                recording.workspace().mine(),
                recording.saved().pins(),
                from,
                isSaved);
    }

    private void replace(
            Runnable opening, Optional<Schedule> mine, List<Pin> pins, Optional<Path> from, boolean isSaved) {
        notices.dismiss();
        opened++;
        opening.run();
        handiwork.restore(mine, pins);
        savedPins = pins;
        savedSchedule = mine;
        savedInstance = Optional.of(session.plan().instance()).filter(any -> isSaved);
        file = from;
        review();
    }

    /** With {@code asksFirst}, a better result in the file is replaced only once the user has agreed. */
    private void write(Path target, boolean asksFirst, Runnable then) {
        SavedWork work = all();
        int number = opened;
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        writing = written;
        Background.run(
                () -> {
                    try {
                        Optional<String> better = asksFirst ? BetterResult.in(target, work) : Optional.empty();
                        if (better.isEmpty()) SafeFiles.write(target, WorkspaceJson.write(work));
                        return better;
                    } finally {
                        written.complete(true);
                    }
                },
                better -> {
                    if (better.isPresent()) {
                        if (number == opened) askToReplace(target, better.get(), then);
                        else
                            notices.problem(target + " was not saved: it holds a better result, " + better.get() + ".");
                        return;
                    }
                    notices.inform("Saved " + target);
                    preferences.addRecentFile(target);
                    if (number == opened) {
                        file = Optional.of(target);
                        savedSchedule = work.workspace().mine();
                        savedPins = work.pins();
                        savedInstance = Optional.of(work.instance());
                        review();
                    }
                    then.run();
                },
                notices::problem);
    }

    private void askToReplace(Path target, String better, Runnable then) {
        ask(
                        "Replace a better result?",
                        target.getFileName() + " holds a run that reached " + better + ", which this one has not.",
                        "Cancel")
                .dropping("Replace it", () -> write(target, false, then))
                .confirming("Save as…", () -> saveAs(then));
    }

    private SavedWork all() {
        return session.toSave(handiwork.schedule()).with(handiwork.pins());
    }

    private boolean isScheduleUnsaved() {
        return handiwork.schedule().isPresent() && !handiwork.schedule().equals(savedSchedule);
    }

    private boolean isInstanceEdited() {
        return !savedInstance.equals(Optional.of(session.plan().instance()));
    }

    private void review() {
        unsaved.set(isInstanceEdited()
                || isScheduleUnsaved()
                || !Set.copyOf(savedPins).containsAll(handiwork.pins()));
        if (unsaved.get()) recovery.keep(all());
        else recovery.clear();
    }
}
