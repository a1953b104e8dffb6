package io.swarmshop.app.window;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.Sheets;
import io.swarmshop.app.shell.UnsavedWork;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.app.sidebar.Sidebar;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Catalogue;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together, and owns its clock and its session. */
public final class MainWindow {
    private final Notices notices = new Notices();
    private final Session session;
    private final InstanceActions instances;
    private final Workbench bench;

    public MainWindow(Stage stage, Preferences preferences, FilePicker files) {
        Look look = new Look(preferences.isDark());
        look.darkProperty().addListener((property, was, dark) -> preferences.setDark(dark));
        session = new Session(Catalogue.find(Catalogue.OPENING).orElseThrow().load(), notices);
        Sheets sheets = new Sheets();
        Selection selection = new Selection(session);
        Handiwork handiwork = new Handiwork(session, selection);
        UnsavedWork work = new UnsavedWork(session, handiwork, notices, files, sheets, preferences.folder());
        bench = new Workbench(session, selection, notices, preferences, files, look, sheets, handiwork, work);
        Runnable quit = () -> work.beforeDropping(stage::close);
        instances = new InstanceActions(bench);
        BooleanProperty dark = look.darkProperty();
        Action theme = new Action("theme", "", () -> dark.set(!dark.get()))
                .withShortcut("Shortcut+D")
                .showing(
                        dark.map(now -> now ? "Light theme" : "Dark theme"),
                        dark.map(now -> now ? Feather.SUN : Feather.MOON));
        RunBar runBar = new RunBar(session, theme);
        Dashboard dashboard = new Dashboard(bench);

        MenuBar menus = new MenuBar(
                menu(
                        "_File",
                        List.of(instances.openFile().menuItem(), instances.recentMenu()),
                        items(
                                new Action("save", "Save the workspace", () -> work.save(() -> {}))
                                        .withShortcut("Shortcut+S"),
                                new Action("save-as", "Save the workspace as…", () -> work.saveAs(() -> {}))
                                        .withShortcut("Shortcut+Shift+S")),
                        List.of(instances.save().menuItem(), dashboard.exportMenu(bench)),
                        items(new Action("quit", "Quit", quit).withShortcut("Shortcut+Q"))),
                menu("_Instance", items(instances.browse(), instances.generate())),
                menu("_Schedule", dashboard.gantt().editItems()),
                menu("_Run", items(runBar.actions())),
                menu("_View", dashboard.enlargeItems(), dashboard.gantt().viewItems(), items(theme)),
                menu(
                        "_Help",
                        items(new Action("guide", "Quick guide", () -> sheets.show(new GuideDialog()))
                                .withShortcut("F1"))));
        sheets.setContent(new BorderPane(
                new VBox(new NoticeBar(notices), Nodes.growing(dashboard)),
                new VBox(menus, runBar),
                null,
                new StatusBar(session),
                new Sidebar(session, instances)));

        WindowSize.manage(stage, preferences);
        Scene scene = new Scene(sheets);

        look.dress(scene);
        instances.acceptDrops(scene);
        stage.setScene(scene);
        stage.titleProperty().bind(work.unsavedProperty().flatMap(unsaved -> session.planProperty()
                .map(plan -> (unsaved ? "• " : "") + plan.instance().name() + " – SwarmShop")));
        stage.setOnCloseRequest(request -> {
            request.consume();
            if (!sheets.isOpen() || !work.unsavedProperty().getValue()) quit.run();
        });

        AnimationTimer clock = new AnimationTimer() {
            @Override
            public void handle(long now) {
                session.pulse();
                dashboard.pulse(now);
            }
        };
        stage.setOnHidden(event -> {
            clock.stop();
            session.close();
            work.close();
        });
        clock.start();
        stage.show();
        runBar.focusRun();
        work.offerRecovery();
    }

    public void open(String fileOrId) {
        instances.open(fileOrId);
    }

    Session session() {
        return session;
    }

    Workbench bench() {
        return bench;
    }

    Notices notices() {
        return notices;
    }

    private static List<MenuItem> items(Action... actions) {
        return items(List.of(actions));
    }

    private static List<MenuItem> items(List<Action> actions) {
        return actions.stream().map(Action::menuItem).toList();
    }

    @SafeVarargs
    private static Menu menu(String title, List<MenuItem>... groups) {
        Menu menu = new Menu(title);
        for (List<MenuItem> group : groups) {
            if (!menu.getItems().isEmpty()) menu.getItems().add(new SeparatorMenuItem());
            menu.getItems().addAll(group);
        }
        return menu;
    }
}
