package io.swarmshop.app.gantt;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.controls.Words;
import io.swarmshop.common.Ids;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** How the chart is shown. The same items go into the View menu and under the chart's own button. */
final class ChartOptions {
    final Action fit;

    private final GanttModel model;
    private final List<Toggle> toggles;
    private final List<Action> actions;

    ChartOptions(GanttModel model, GanttView view, TimeCursor cursor, JobFinder finder) {
        this.model = model;
        ObservableValue<Boolean> noShop = model.instance.map(shown -> !(shown instanceof Shop));
        toggles = List.of(
                new Toggle("critical", "Critical path", Feather.ZAP, "Shortcut+L", model.critical, noShop),
                new Toggle("by-job", "A row for each job", Feather.ALIGN_LEFT, "Shortcut+J", model.byJob, noShop),
                new Toggle(
                        "fold",
                        "Fold time off away",
                        Feather.MINIMIZE_2,
                        "Shortcut+Shift+T",
                        model.folded,
                        model.instance.map(shown -> !Fold.hidesAnythingOf(shown))),
                new Toggle(
                        "play-schedule",
                        "Play the schedule",
                        Feather.PLAY_CIRCLE,
                        "Shortcut+P",
                        cursor.playing,
                        new SimpleBooleanProperty()));
        fit = new Action("zoom-fit", "Fit the schedule", view::showAll)
                .withShortcut("Shortcut+0")
                .disabledWhen(view.showsAll());
        actions = List.of(
                new Action("find-job", "Find a job…", () -> finder.begin("")).withShortcut("Shortcut+Shift+I"),
                new Action("zoom-in", "Zoom in", () -> view.zoom(GanttView.ZOOM_STEP, 0.5))
                        .withShortcut("Shortcut+Equals"),
                new Action("zoom-out", "Zoom out", () -> view.zoom(1 / GanttView.ZOOM_STEP, 0.5))
                        .withShortcut("Shortcut+Minus")
                        .disabledWhen(view.showsAll()),
                fit);
    }

    List<MenuItem> items() {
        Menu colours = new Menu("Colour by");
        ToggleGroup group = new ToggleGroup();
        for (Colouring each : Colouring.values()) {
            RadioMenuItem item = new RadioMenuItem(Words.capitalised(Ids.of(each)));
            item.setId("colour-" + Ids.of(each) + "-item");
            item.setToggleGroup(group);
            item.disableProperty().bind(model.instance.map(instance -> !each.suits(instance)));
            model.colouring.subscribe(now -> item.setSelected(now == each));
            item.setOnAction(event -> model.colouring.set(each));
            colours.getItems().add(item);
        }
        return Stream.of(
                        toggles.stream().map(Toggle::menuItem),
                        Stream.<MenuItem>of(colours),
                        actions.stream().map(Action::menuItem))
                .flatMap(some -> some)
                .toList();
    }

    /** Its items have no keys of their own: a button that leaves the scene would take the menu bar's along. */
    MenuButton button(Action... more) {
        MenuButton button = Nodes.styled(new MenuButton("Chart"), Styles.FLAT, "labelled");
        button.setId("chart-options");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getItems().setAll(items());
        button.getItems().add(new SeparatorMenuItem());
        Stream.of(more).map(Action::menuItem).forEach(button.getItems()::add);
        button.getItems().forEach(item -> item.setAccelerator(null));
        return button;
    }
}
