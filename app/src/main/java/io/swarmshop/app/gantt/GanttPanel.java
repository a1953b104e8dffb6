package io.swarmshop.app.gantt;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The solver's schedule or my own, with the tools to inspect and to change it. */
public final class GanttPanel extends Panel {
    private static final String HINT =
            "Click an operation to see why it starts then, or drag it to make a schedule of your own.";

    private final GanttModel model;
    private final TimeCursor cursor;
    private final GanttView view;
    private final EditActions edits;
    private final ScheduleFiles files;
    private final List<Toggle> toggles;
    private final List<Action> viewActions;

    public GanttPanel(Workbench bench) {
        super("gantt", "Best schedule");
        model = new GanttModel(bench);
        model.critical.subscribe(bench.selection()::lookedCloser);
        cursor = new TimeCursor(model);
        view = new GanttView(model, cursor, bench.look());
        edits = new EditActions(bench, model);
        files = new ScheduleFiles(bench, this::schedule);
        BooleanProperty tables = new SimpleBooleanProperty();
        ObservableValue<Boolean> noShop =
                bench.session().planProperty().map(plan -> !(plan.instance() instanceof Shop));
        ObservableValue<Boolean> never = new SimpleBooleanProperty();
        toggles = List.of(
                new Toggle("critical", "Critical path", Feather.ZAP, "Shortcut+L", model.critical, noShop),
                new Toggle("by-job", "A row for each job", Feather.ALIGN_LEFT, "Shortcut+J", model.byJob, noShop),
                new Toggle("tables", "Tables of jobs and machines", Feather.COLUMNS, "Shortcut+B", tables, never),
                new Toggle(
                        "play-schedule",
                        "Play the schedule",
                        Feather.PLAY_CIRCLE,
                        "Shortcut+P",
                        cursor.playing,
                        never));
        Action showBest = new Action("show-best", "Show the best", model.selection::showBest)
                .disabledWhen(model.selection.showsBest());
        Action fit = new Action("zoom-fit", "Fit the schedule", view::showAll)
                .withIcon(Feather.MAXIMIZE)
                .withShortcut("Shortcut+0")
                .disabledWhen(view.showsAll());
        Action zoomIn = new Action("zoom-in", "Zoom in", () -> view.zoom(GanttView.ZOOM_STEP, 0.5))
                .withIcon(Feather.ZOOM_IN)
                .withShortcut("Shortcut+Equals");
        Action zoomOut = new Action("zoom-out", "Zoom out", () -> view.zoom(1 / GanttView.ZOOM_STEP, 0.5))
                .withShortcut("Shortcut+Minus")
                .disabledWhen(view.showsAll());
        viewActions = List.of(showBest, zoomIn, zoomOut, fit);
        addTools(
                Nodes.shownWhen(model.selection.showsBest().map(best -> !best), showBest.button()),
                editTools(),
                bench.presentation().hiding(edits.type.iconButton()));
        for (Toggle toggle : toggles) {
            Node button = toggle.iconButton();
            // On a projector, the schedule's value needs the room more than the tables' button does.
            addTools("tables".equals(button.getId()) ? bench.presentation().hiding(button) : button);
        }
        addTools(
                Nodes.shownWhen(view.showsAll().map(all -> !all), fit.iconButton()),
                bench.presentation().hiding(zoomIn.iconButton()));
        HBox body = new HBox(Nodes.growing(view));
        tables.subscribe(() -> {
            if (body.getChildren().size() == 1)
                body.getChildren().add(Nodes.shownWhen(tables, new FigureTables(model, view::revealSelection)));
        });
        setBody(body);
        titleProperty().bind(model.title);
        subtitleProperty().bind(model.subtitle);
        for (ObservableValue<?> each : List.of(
                model.shown, model.refusal, model.selection.jobProperty(), model.selection.stepProperty(), cursor.time))
            each.subscribe(any -> updateCaption());
    }

    public void pulse(long now) {
        cursor.pulse(now);
    }

    /** Takes back the latest thing that Esc can, and says whether there was one. */
    public boolean escape() {
        return getScene() != null && view.escape();
    }

    public List<MenuItem> viewItems() {
        return Stream.concat(
                        toggles.stream().map(Toggle::menuItem),
                        viewActions.stream().map(Action::menuItem))
                .toList();
    }

    public List<MenuItem> editItems() {
        return Stream.concat(edits.all().stream(), Stream.of(files.check()))
                .map(Action::menuItem)
                .toList();
    }

    @Override
    public List<Action> exports() {
        return files.exports();
    }

    /** The schedule in the chart: the solver's or my own. */
    public Optional<Schedule> schedule() {
        return model.shown.get().map(shown -> shown.schedule);
    }

    @Override
    public Figure figure(String subject) {
        Marks marks = new Marks(
                model.selection.jobProperty().get(),
                Optional.empty(),
                model.criticalPath(),
                OptionalLong.empty(),
                OptionalLong.empty(),
                Optional.empty());
        return model.shown
                .get()
                .map(shown -> shown.chart.figure(subject + ": " + model.title.get(), model.subtitle.get(), marks))
                .orElseGet(() -> super.figure(subject));
    }

    /** These wait until there is a schedule of my own. */
    private Node editTools() {
        Handiwork handiwork = model.handiwork;
        return Nodes.row(
                Nodes.shownWhen(
                        handiwork.scheduleProperty().map(Optional::isPresent),
                        Nodes.row(
                                Nodes.either("whose", "Solver's", "Mine", handiwork.shownProperty()),
                                edits.improve.button())),
                Nodes.shownWhen(
                        handiwork.historyProperty().map(history -> history.canUndo() || history.canRedo()),
                        new HBox(edits.undo.iconButton(), edits.redo.iconButton())));
    }

    private void updateCaption() {
        boolean refused = !model.refusal.get().isEmpty();
        pseudoClassStateChanged(Styles.STATE_DANGER, refused);
        captionProperty()
                .set(
                        refused
                                ? model.refusal.get()
                                : cursor.inWords().or(model::explanation).orElse(hint()));
    }

    private String hint() {
        return switch (model.session.plan().instance().problem()) {
            case CROSS_DOCK -> "Drag a truck to another dock, or among the refused, to make a plan of your own.";
            case SETUP_COORDINATION -> "Drag a batch to make an order of your own.";
            default -> HINT;
        };
    }
}
