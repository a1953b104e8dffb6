package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.editor.InstanceEditor;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.AlgorithmLoader;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.shell.Recovery;
import io.swarmshop.app.shell.Saving;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Ids;
import io.swarmshop.io.Bundled;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.plugin.internal.SourceFile;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;

/** The ways to open and save an instance. Whatever goes wrong, the open one stays. */
public final class InstanceActions {
    private static final String ORDER_BOOK = "order-book.xlsx";

    private final Conversation conversation;
    private final Saving saving;
    private final Recovery recovery;
    private final AlgorithmLoader algorithms;
    private final Session session;
    private final Notices notices;
    private final Preferences preferences;
    private final FilePicker files;
    private final Look look;
    private final Dialogs dialogs;
    private final Opening opening;
    private final Importer importer;

    public InstanceActions(
            Session session,
            Look look,
            Conversation conversation,
            Opening opening,
            Saving saving,
            Recovery recovery,
            AlgorithmLoader algorithms,
            ObjectProperty<Mode.Name> mode) {
        this.conversation = conversation;
        this.saving = saving;
        this.recovery = recovery;
        this.algorithms = algorithms;
        this.session = session;
        notices = conversation.notices();
        preferences = conversation.preferences();
        files = conversation.files();
        this.look = look;
        dialogs = conversation.dialogs();
        this.opening = opening;
        importer = new Importer(session, look, conversation, opening, mode);
    }

    public Action browse() {
        return new Action(
                        "catalogue",
                        "Catalogue…",
                        () -> dialogs.show(new ChooserDialog(
                                look,
                                "Catalogue",
                                Catalogue.entries().stream()
                                        .map(ChooserDialog.Item::of)
                                        .toList(),
                                this::use)))
                .withShortcut("Shortcut+K");
    }

    public Action openFile() {
        return new Action("open", "Open…", () -> files.toOpen("Open an instance or a workspace")
                        .ifPresent(this::open))
                .withShortcut("Shortcut+O");
    }

    public Action paste() {
        return new Action("paste-table", "Paste a table…", importer::paste).withShortcut("Shortcut+V");
    }

    public Action orderBook() {
        return new Action(
                "order-book",
                "An order book to fill in…",
                () -> conversation.save(
                        "Save a workbook to fill in",
                        ORDER_BOOK,
                        file -> SafeFiles.write(file, Bundled.bytes(ORDER_BOOK))));
    }

    public Action generate() {
        return new Action(
                        "generate",
                        "Generate…",
                        () -> dialogs.show(new GenerateDialog(
                                look, ProblemKind.of(session.plan().instance()), this::use)))
                .withShortcut("Shortcut+G");
    }

    public Action edit() {
        return InstanceEditor.editAction(
                session, look, conversation.notices(), conversation.dialogs(), opening, recovery);
    }

    public Action create() {
        return InstanceEditor.newAction(session, conversation.dialogs(), opening, recovery);
    }

    public Action createFunction() {
        return InstanceEditor.newFunctionAction(look, conversation.dialogs(), opening);
    }

    public Action createMap() {
        return InstanceEditor.newMapAction(look, conversation.dialogs(), opening);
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
        conversation.save(
                "Save the instance",
                instance.name() + format.extension(),
                file -> SafeFiles.write(file, SaveFormat.of(file).write(instance)),
                () -> saving.instanceSaved(instance));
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
        File file = new File(fileOrId);
        Optional<Catalogue.Entry> entry = Catalogue.find(fileOrId).filter(any -> !file.isFile());
        if (entry.isPresent()) use(entry.get().load());
        else if (file.exists()) open(file.toPath());
        else notices.problem("There is no file or catalogue instance \"" + fileOrId + "\".");
    }

    public void open(Path file) {
        if (SourceFile.isNamedBy(file.toString())) {
            algorithms.load(file);
            return;
        }
        Background.run(
                () -> DocumentFile.read(file),
                workspace -> workspace.ifPresentOrElse(
                        saved -> {
                            preferences.addRecentFile(file);
                            opening.open(saved);
                        },
                        () -> importer.open(TableSource.of(file))),
                notices::problem);
    }

    /** Lets a file be dropped, and a table pasted, anywhere on the scene. */
    public void acceptDropsAndPastes(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, importer::pasteOverFields);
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

    private void use(Instance instance) {
        opening.openToPlay(instance);
    }
}
