package io.swarmshop.app.window;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.AlgorithmLoader;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.common.Ids;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.plugin.internal.Starter;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** The ways to a user's own algorithm. */
record AlgorithmMenu(Notices notices, FilePicker files, AlgorithmLoader algorithms) {
    List<MenuItem> items() {
        Menu fresh = new Menu("New algorithm");
        for (Starter starter : Starter.values())
            fresh.getItems()
                    .add(new Action("new-" + Ids.of(starter), starter.title() + "…", () -> create(starter)).menuItem());
        return List.of(
                fresh,
                new Action("load-algorithm", "Load algorithm…", () -> files.toOpen("Load an algorithm")
                                .ifPresent(this::load))
                        .menuItem());
    }

    private void create(Starter starter) {
        files.toSave("New algorithm", "Mine" + SourceFile.EXTENSION)
                .filter(this::isSource)
                .ifPresent(file -> Background.run(
                        () -> {
                            SafeFiles.write(file, starter.textFor(String.valueOf(file.getFileName())));
                            return file;
                        },
                        this::load,
                        notices::problem));
    }

    private void load(Path file) {
        if (isSource(file)) algorithms.load(file);
    }

    private boolean isSource(Path file) {
        if (SourceFile.isNamedBy(file.toString())) return true;
        notices.problem(file.getFileName() + ": an algorithm's file must end in " + SourceFile.EXTENSION);
        return false;
    }
}
