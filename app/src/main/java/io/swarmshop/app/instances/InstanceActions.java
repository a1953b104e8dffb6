package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.editor.InstanceEditor;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Recording;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.Sheets;
import io.swarmshop.app.shell.UnsavedWork;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Ids;
import io.swarmshop.io.Hints;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.Reading;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.TransferMode;

/** The ways to open and save an instance. Whatever goes wrong, the open one stays. */
public final class InstanceActions {
    private final Workbench bench;
    private final Session session;
    private final Notices notices;
    private final Preferences preferences;
    private final FilePicker files;
    private final Look look;
    private final Sheets sheets;
    private final UnsavedWork work;

    public InstanceActions(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        notices = bench.notices();
        preferences = bench.preferences();
        files = bench.files();
        look = bench.look();
        sheets = bench.sheets();
        work = bench.work();
    }

    public Action browse() {
        return new Action(
                        "catalogue",
                        "Catalogue…",
                        () -> chooseAmong(
                                "Catalogue", Catalogue.entries().stream().map(ChooserDialog.Item::of)))
                .withShortcut("Shortcut+K");
    }

    public Action openFile() {
        return new Action("open", "Open…", () -> files.toOpen("Open an instance or a workspace")
                        .ifPresent(this::open))
                .withShortcut("Shortcut+O");
    }

    public Action generate() {
        return new Action(
                        "generate",
                        "Generate…",
                        () -> sheets.show(new GenerateDialog(
                                look, session.plan().instance().problem(), this::use)))
                .withShortcut("Shortcut+G");
    }

    public Action edit() {
        return InstanceEditor.editAction(bench);
    }

    public Action create() {
        return InstanceEditor.newAction(bench);
    }

    public Menu saveMenu() {
        Menu menu = new Menu("Save the instance");
        for (SaveFormat format : SaveFormat.values())
            menu.getItems()
                    .add(new Action(
                                    format == SaveFormat.JSON ? "save-instance" : "save-instance-" + Ids.of(format),
                                    "As " + format.title() + "…",
                                    () -> save(format))
                            .menuItem());
        return menu;
    }

    private void save(SaveFormat format) {
        Instance instance = session.plan().instance();
        files.toSave("Save the instance", instance.name() + format.extension())
                .ifPresent(file -> Background.run(
                        () -> {
                            SafeFiles.write(file, SaveFormat.of(file).write(instance));
                            return file;
                        },
                        saved -> {
                            notices.inform("Saved " + saved);
                            work.instanceSaved(instance);
                        },
                        notices::problem));
    }

    public Menu recentMenu() {
        Menu menu = new Menu("Open recent");
        menu.setId("recent-menu");
        menu.parentMenuProperty()
                .addListener((property, before, parent) -> parent.addEventHandler(Menu.ON_SHOWING, event -> {
                    if (event.getTarget() == parent) listRecentFiles(menu);
                }));
        return menu;
    }

    /** Opens a file or, if there is none of that name, an entry of the catalogue. */
    public void open(String fileOrId) {
        Optional<Catalogue.Entry> entry = Catalogue.find(fileOrId).filter(any -> !new File(fileOrId).isFile());
        entry.ifPresentOrElse(found -> use(found.load()), () -> open(Path.of(fileOrId)));
    }

    public void open(Path file) {
        Background.run(
                () -> Recording.read(file),
                workspace -> workspace.ifPresentOrElse(
                        saved -> {
                            preferences.addRecentFile(file);
                            work.open(saved, Optional.of(file));
                        },
                        () -> openInstances(file)),
                notices::problem);
    }

    private void openInstances(Path file) {
        List<String> notes = new ArrayList<>();
        Background.run(
                () -> InstanceFiles.readings(file, Hints.NONE, notes::add),
                readings -> {
                    preferences.addRecentFile(file);
                    String name = String.valueOf(file.getFileName());
                    Consumer<Reading> open = reading -> open(name, reading.instances(), notes);
                    if (readings.size() == 1 && !readings.get(0).fromTable()) open.accept(readings.get(0));
                    else sheets.show(new ReadingDialog(look, name, readings, notes, open));
                },
                notices::problem);
    }

    private void open(String fileName, List<Instance> instances, List<String> notes) {
        if (instances.size() > 1) {
            chooseAmong(
                    fileName + " holds " + Names.count(instances.size(), "instance"),
                    instances.stream().map(ChooserDialog.Item::of));
            return;
        }
        use(instances.get(0));
        if (!notes.isEmpty()) notices.inform(String.join("; ", notes));
    }

    /** Lets a file be dropped anywhere on the scene. */
    public void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) drag.acceptTransferModes(TransferMode.COPY);
        });
        scene.setOnDragDropped(drop -> {
            drop.setDropCompleted(drop.getDragboard().hasFiles());
            drop.getDragboard().getFiles().stream().findFirst().ifPresent(file -> open(file.toPath()));
        });
    }

    private void listRecentFiles(Menu menu) {
        menu.getItems().clear();
        for (Path file : preferences.recentFiles()) {
            menu.getItems()
                    .add(new Action("recent", file.getFileName() + "   (" + file.getParent() + ")", () -> open(file))
                            .menuItem());
        }
        menu.setDisable(menu.getItems().isEmpty());
    }

    private void chooseAmong(String title, Stream<ChooserDialog.Item> items) {
        sheets.show(new ChooserDialog(look, title, items.toList(), this::use));
    }

    private void use(Instance instance) {
        work.open(instance);
    }
}
