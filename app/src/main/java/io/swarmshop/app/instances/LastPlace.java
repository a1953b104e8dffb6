package io.swarmshop.app.instances;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Recording;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.UnsavedWork;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Plan;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the user was when the window closed. It is kept as a copy, since a generated instance has no file and a file
 * may move. Work that the user chose not to save is left out.
 */
public record LastPlace(Workbench bench) {
    private static final String FILE = "last-file";
    private static final String FILE_TIME = "last-file-time";
    private static final String MODE = "last-mode";

    /** Does nothing if the copy cannot be read, or the user has begun with something else meanwhile. */
    public void reopen() {
        if (!Files.exists(copy()) && !Files.exists(firstReleasesCopy())) return;
        Session session = bench.session();
        Plan opening = session.plan();
        Optional<Path> file = bench.preferences()
                .text(FILE)
                .filter(name -> !name.isEmpty())
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath);
        boolean hadFile =
                bench.preferences().text(FILE).filter(name -> !name.isEmpty()).isPresent();
        // Saving the copy over a file that has changed since would undo that change.
        Optional<Path> changed =
                file.filter(own -> !bench.preferences().text(FILE_TIME).equals(Optional.of(timeOf(own))));
        Background.run(
                () -> Recording.read(changed.orElse(copy())).orElseGet(this::leftByFirstRelease),
                last -> {
                    boolean untouched = session.plan().equals(opening)
                            && !session.begunProperty().getValue()
                            && !bench.work().unsavedProperty().getValue();
                    if (!untouched) return;
                    if (hadFile && file.isEmpty()) bench.work().openUnsaved(last);
                    else bench.work().open(last, file);
                    // Only Explore can show the results of a user's algorithm without asking to run it.
                    if (OwnAlgorithms.isDormant(session.plan().method())) return;
                    Stream.of(Mode.Name.values())
                            .filter(mode -> bench.preferences().text(MODE).equals(Optional.of(Ids.of(mode))))
                            .forEach(bench.mode()::set);
                },
                missingOrDamaged -> {});
    }

    public void remember() {
        Preferences preferences = bench.preferences();
        UnsavedWork work = bench.work();
        Optional<SavedWork> kept = work.withoutUnsaved();
        if (kept.isEmpty()) return;
        try {
            Files.createDirectories(preferences.folder());
            SafeFiles.write(copy(), WorkspaceJson.write(kept.get()));
            preferences.set(
                    FILE,
                    work.file().map(file -> file.toAbsolutePath().toString()).orElse(""));
            // With no time, the file itself is opened: it is the work as it was before the changes that were let go.
            preferences.set(
                    FILE_TIME,
                    work.file()
                            .filter(any -> !work.unsavedProperty().getValue())
                            .map(LastPlace::timeOf)
                            .orElse(""));
            preferences.set(MODE, Ids.of(bench.mode().get()));
        } catch (IOException | InputException unwritable) {
            // It is only a convenience.
        }
    }

    /** 0.1.0 kept only the instance. */
    private Recording leftByFirstRelease() {
        Plan plan = Session.firstPlan(InstanceFiles.read(firstReleasesCopy()).get(0));
        return Recording.of(new Workspace(plan, 0, plan.settings(), Optional.empty()));
    }

    private static String timeOf(Path file) {
        return String.valueOf(file.toFile().lastModified());
    }

    private Path firstReleasesCopy() {
        return bench.preferences().folder().resolve("last-instance.json");
    }

    private Path copy() {
        return bench.preferences().folder().resolve("last" + WorkspaceJson.EXTENSION);
    }
}
