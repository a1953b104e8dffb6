package io.swarmshop.app.window;

import io.swarmshop.app.authoring.Authoring;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.Work;
import io.swarmshop.app.editor.InstanceEditor;
import io.swarmshop.app.experiment.ExperimentMode;
import io.swarmshop.app.gantt.GanttPanel;
import io.swarmshop.app.homework.HomeworkActions;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.instances.LastPlace;
import io.swarmshop.app.lessons.LessonBar;
import io.swarmshop.app.race.RaceMode;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.Mode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together, and owns its clock and its session. */
public final class MainWindow {
    private final Workbench bench;
    private final InstanceActions instances;
    private final LessonBar lessons;
    final MenuKeys keys;

    public MainWindow(Stage stage, Preferences preferences, FilePicker files) {
        bench = Workbench.of(preferences, files);
        bench.notices().reportUncaught(preferences.folder());
        instances = new InstanceActions(
                bench.session(),
                bench.look(),
                bench.conversation(),
                bench.opening(),
                bench.saving(),
                bench.recovery(),
                bench.algorithms(),
                bench.mode());
        lessons = new LessonBar(bench.display(), bench.conversation(), bench.opening(), bench.mode());
        ExploreMode explore = new ExploreMode(bench.display(), bench.conversation(), bench.mode(), instances, lessons);
        ExperimentMode experiment =
                new ExperimentMode(bench.display(), bench.conversation(), bench.explorer(), bench.mode());
        Action theme = themeAction(bench.look().darkProperty());
        ModeSwitch modes = new ModeSwitch(
                bench.session(),
                bench.presentation(),
                bench.mode(),
                Map.of(
                        Mode.Name.EXPLORE,
                        explore,
                        Mode.Name.RACE,
                        new RaceMode(
                                bench.display(), bench.conversation(), bench.explorer(), instances, experiment::repeat),
                        Mode.Name.EXPERIMENT,
                        experiment),
                theme);
        Runnable quit = () -> bench.dialogs().leaveAll(() -> bench.opening().beforeDropping(stage::close));
        MenuBar menus = Menus.of(
                bench,
                instances,
                explore,
                modes,
                experiment.menuItems(),
                Stream.of(
                                lessons.menuItems(),
                                new Authoring(bench.display(), bench.conversation(), bench.mode(), lessons).menuItems(),
                                new HomeworkActions(bench.look(), bench.conversation()).menuItems())
                        .flatMap(List::stream)
                        .toList(),
                theme,
                new Action("quit", "Quit", quit).withShortcut("Shortcut+Q"));
        menus.setMinWidth(Region.USE_PREF_SIZE);
        NoticeBar notice = new NoticeBar(bench.notices());
        new NoticeExpiry(bench.session(), bench.notices(), bench.dialogs(), bench.mode(), menus, notice);
        bench.dialogs()
                .setContent(new VBox(
                        bench.presentation()
                                .hiding(Nodes.styled(
                                        new HBox(
                                                menus,
                                                Nodes.growing(bench.dialogs()
                                                        .briefPlace(bench.notices()
                                                                .current()
                                                                .map(Notices.Notice::isBrief))),
                                                lessons.offer()),
                                        "menu-row")),
                        modes.bar,
                        bench.dialogs().keepOnTop(notice),
                        modes.content));

        WindowSize.manage(stage, preferences);
        // The root comes last, or all would be styled twice.
        Scene scene = new Scene(new Region(), stage.getWidth(), stage.getHeight());
        bench.look().dress(scene);
        scene.setRoot(new Projector(
                bench.display(), bench.dialogs(), bench.mode(), stage, lessons::clicker, () -> modes.current()
                        .runOrPause()));
        instances.acceptDropsAndPastes(scene);
        scene.addEventFilter(DragEvent.DRAG_DROPPED, this::refuseUnderDialog);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, key -> escape(key, explore.dashboard.gantt()));
        keys = new MenuKeys(menus, scene, bench.dialogs());
        if (Shortcuts.HERE == Shortcuts.MAC) keys.useSystemMenuBar();
        stage.setScene(scene);
        stage.getIcons().add(new Image(String.valueOf(MainWindow.class.getResource("icon.png"))));
        stage.titleProperty()
                .bind(session().watch(any -> titleOf(session().store().work())));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit.run();
        });
        startClock(stage, modes);
        // The first population is made ready while the window is styled, so that one drawing shows both.
        session().pulse();
        stage.show();
        explore.runBar.focusRun();
        offerRecovery();
    }

    public void open(String fileOrId) {
        instances.open(fileOrId);
    }

    void offerRecovery() {
        bench.recovery()
                .offer(
                        typing -> InstanceEditor.resume(
                                bench.session(), bench.dialogs(), bench.opening(), bench.recovery(), typing),
                        () -> {});
    }

    /** A dot marks unsaved work, and any difference from the workspace's file. */
    private static String titleOf(Work work) {
        Optional<DocumentFile> file = work.origin().file();
        boolean marked =
                file.isPresent() ? work.differsFromFile() : work.unsaved().isPresent();
        return (marked ? "• " : "")
                + file.map(own -> String.valueOf(own.path().getFileName()))
                        .orElse(work.document().instance().name()) + " – SwarmShop";
    }

    void reopenLast() {
        new LastPlace(bench.session(), bench.preferences(), bench.mode()).reopen();
    }

    public void openLesson(String fileOrId) {
        lessons.open(fileOrId);
    }

    Session session() {
        return bench.session();
    }

    Workbench bench() {
        return bench;
    }

    /** An Esc that no control or dialog wants goes to the Gantt chart, and failing that ends a presentation. */
    private void escape(KeyEvent key, GanttPanel gantt) {
        if (key.getCode() == KeyCode.ESCAPE && !bench.dialogs().isOpen() && !gantt.escape())
            bench.presentation().onProperty().set(false);
    }

    /** Opening the file would change what the dialog is about. */
    private void refuseUnderDialog(DragEvent drop) {
        if (!bench.dialogs().isOpen()) return;
        drop.consume();
        bench.notices().inform("Finish or cancel the dialog, and then drop the file again.");
    }

    private void startClock(Stage stage, ModeSwitch modes) {
        AnimationTimer clock = new AnimationTimer() {
            @Override
            public void handle(long now) {
                session().pulse();
                modes.current().pulse(now);
            }
        };
        stage.setOnHidden(event -> {
            clock.stop();
            modes.close();
            bench.algorithms().close();
            new LastPlace(bench.session(), bench.preferences(), bench.mode()).remember();
            session().close();
            bench.saving().close();
            bench.recovery().close();
        });
        clock.start();
    }

    private static Action themeAction(BooleanProperty dark) {
        return new Action("theme", "", () -> dark.set(!dark.get()))
                .withShortcut("Shortcut+D")
                .showing(
                        dark.map(now -> now ? "Light theme" : "Dark theme"),
                        dark.map(now -> now ? Feather.SUN : Feather.MOON));
    }
}
