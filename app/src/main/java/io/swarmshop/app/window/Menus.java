package io.swarmshop.app.window;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.editor.InstanceEditor;
import io.swarmshop.app.explain.ExplainPanel;
import io.swarmshop.app.explain.LandscapePanel;
import io.swarmshop.app.gantt.GraphPanel;
import io.swarmshop.app.instances.InstanceActions;
import io.swarmshop.app.instances.ModelDialog;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Saving;
import io.swarmshop.app.shell.UndoActions;
import io.swarmshop.app.sidebar.SeedField;
import io.swarmshop.app.tuning.TuneDialog;
import io.swarmshop.app.workshop.WorkshopActions;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Every action of the window, with its shortcut. */
final class Menus {

    private Menus() {}

    static MenuBar of(
            Workbench bench,
            InstanceActions instances,
            ExploreMode explore,
            ModeSwitch modes,
            List<MenuItem> experiments,
            List<MenuItem> lessons,
            Action theme,
            Action quit) {
        Dashboard dashboard = explore.dashboard;
        Saving work = bench.saving();
        UndoActions history = new UndoActions(bench.session(), bench.notices(), bench.mode());
        BooleanProperty presenting = bench.presentation().onProperty();
        UnaryOperator<List<MenuItem>> exploring =
                items -> onlyWhile(bench.mode().isEqualTo(Mode.Name.EXPLORE), items);
        return new MenuBar(
                menu(
                        "_File",
                        List.of(
                                instances.openFile().menuItem(),
                                instances.recentMenu(),
                                new Action("recover", "Recover unsaved work…", () -> bench.recovery()
                                                .offer(
                                                        typing -> InstanceEditor.resume(
                                                                bench.session(),
                                                                bench.dialogs(),
                                                                bench.opening(),
                                                                bench.recovery(),
                                                                typing),
                                                        () -> bench.notices().inform("No unsaved work is waiting.")))
                                        .menuItem()),
                        items(
                                new Action("save", "Save the workspace", () -> work.save(() -> {}))
                                        .withShortcut("Shortcut+S"),
                                new Action("save-as", "Save the workspace as…", () -> work.saveAs(() -> {}))
                                        .withShortcut("Shortcut+Shift+S")),
                        exploring.apply(List.of(dashboard.exportMenu())),
                        // A Mac has Quit in its own menu, and JavaFX turns that into a request to close the window.
                        Shortcuts.HERE == Shortcuts.MAC ? List.of() : items(quit)),
                menu(
                        "_Edit",
                        items(history.undo(), history.redo()),
                        exploring.apply(dashboard.gantt().editItems()),
                        exploring.apply(dashboard.compareItems())),
                menu(
                        "_Instance",
                        items(
                                instances.browse(),
                                instances.generate(),
                                instances.create(),
                                instances.createFunction(),
                                instances.createMap(),
                                instances.paste(),
                                instances.orderBook()),
                        items(instances.edit(), ModelDialog.action(bench.session(), bench.conversation())),
                        exploring.apply(items(new WorkshopActions(
                                        bench.session(),
                                        bench.look(),
                                        bench.conversation(),
                                        bench.opening(),
                                        dashboard.gantt()::shown)
                                .all())),
                        List.of(instances.saveMenu())),
                menu(
                        "_Algorithm",
                        new AlgorithmMenu(bench.notices(), bench.files(), bench.algorithms()).items(),
                        exploring.apply(items(TuneDialog.action(bench.session(), bench.look(), bench.conversation())))),
                menu(
                        "_Run",
                        items(
                                new Action("run", "Run or pause", () -> modes.current()
                                                .runOrPause())
                                        .withShortcut("F5"),
                                SeedField.next(bench.session())),
                        exploring.apply(items(explore.runBar.actions())),
                        exploring.apply(items(dashboard.convergence().actions())),
                        onlyWhile(bench.mode().isEqualTo(Mode.Name.EXPERIMENT), experiments)),
                menu(
                        "_View",
                        items(modes.actions()),
                        exploring.apply(List.of(
                                ExplainPanel.toggle(bench.session()).menuItem(),
                                LandscapePanel.toggle(bench.session(), bench.selection())
                                        .menuItem(),
                                GraphPanel.toggle(bench.session(), bench.selection())
                                        .menuItem(),
                                submenu("Fill the window with", dashboard.enlargeItems()))),
                        exploring.apply(dashboard.gantt().viewItems()),
                        items(
                                new Action("present", "Present", () -> presenting.set(!presenting.get()))
                                        .withShortcut("F11"),
                                new Action("present-choose", "Choose what to present…", () -> bench.dialogs()
                                                .show(new PresentationDialog(
                                                        bench.session(),
                                                        bench.presentation(),
                                                        dashboard.task(),
                                                        dashboard.deskPanes())))
                                        .withShortcut("Shift+F11"),
                                theme)),
                menu("_Lessons", lessons),
                menu(
                        "_Help",
                        items(new Action("guide", "Quick guide", () -> bench.dialogs()
                                        .show(new GuideDialog()))
                                .withShortcut("F1"))));
    }

    private static List<MenuItem> onlyWhile(BooleanBinding condition, List<MenuItem> items) {
        items.forEach(item -> item.visibleProperty().bind(condition));
        return items;
    }

    private static List<MenuItem> items(Action... actions) {
        return items(List.of(actions));
    }

    private static List<MenuItem> items(List<Action> actions) {
        return actions.stream().map(Action::menuItem).toList();
    }

    private static MenuItem submenu(String title, List<MenuItem> items) {
        return menu(title, items);
    }

    @SafeVarargs
    private static Menu menu(String title, List<MenuItem>... groups) {
        Menu menu = new Menu(title);
        for (List<MenuItem> group : groups) {
            if (!menu.getItems().isEmpty() && !group.isEmpty()) {
                SeparatorMenuItem line = new SeparatorMenuItem();
                line.visibleProperty().bind(group.get(0).visibleProperty());
                menu.getItems().add(line);
            }
            menu.getItems().addAll(group);
        }
        return menu;
    }
}
