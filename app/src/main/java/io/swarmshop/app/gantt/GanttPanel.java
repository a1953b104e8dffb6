package io.swarmshop.app.gantt;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.UndoActions;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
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
    private final HBox body;

    public GanttPanel(Workbench bench) {
        super("gantt", "Best schedule");
        model = new GanttModel(bench);
        model.critical.subscribe(bench.selection()::lookedCloser);
        cursor = new TimeCursor(model);
        view = new GanttView(model, cursor, bench.look());
        edits = new EditActions(bench, model);
        files = new ScheduleFiles(bench, this::shown);
        BooleanProperty tables = new SimpleBooleanProperty();
        ObservableValue<Boolean> noShop = model.instance.map(shown -> !(shown instanceof Shop));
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
        ObservableValue<Boolean> showsResult = model.session.watch(now -> now.shown() instanceof KeptResult);
        ObservableValue<Boolean> showsOther =
                model.selection.showsBest().flatMap(best -> showsResult.map(result -> result || !best));
        Action showBest = new Action("show-best", "", this::showBest)
                .showing(
                        showsResult.map(result -> result ? "Show the run" : "Show the best"),
                        new SimpleObjectProperty<>())
                .disabledWhen(showsOther.map(other -> !other));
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
        ObservableValue<Boolean> hasMine = model.session.watch(now -> now.mine().isPresent());
        viewActions = List.of(showBest, zoomIn, zoomOut, fit);
        addTools(
                Nodes.shownWhen(showsOther, showBest.button()),
                editTools(new UndoActions(bench), hasMine),
                bench.presentation().hiding(edits.type.iconButton()));
        for (Toggle toggle : toggles) {
            Node button = toggle.iconButton();
            // On a projector, the schedule's value needs the room more than the tables' button does.
            addTools("tables".equals(button.getId()) ? bench.presentation().hiding(button) : button);
        }
        addTools(
                Nodes.shownWhen(view.showsAll().map(all -> !all), fit.iconButton()),
                bench.presentation().hiding(zoomIn.iconButton()));
        body = new HBox(Nodes.growing(view));
        tables.subscribe(() -> {
            if (body.getChildren().stream().noneMatch(FigureTables.class::isInstance))
                body.getChildren().add(1, Nodes.shownWhen(tables, new FigureTables(model, view::revealSelection)));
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

    /** The schedule in the chart: the run's, my own or a kept one. */
    public Optional<KeptResult> shown() {
        return model.shownResult();
    }

    /** Adds something at the chart's right. */
    public void addSidePane(Node pane) {
        body.getChildren().add(pane);
    }

    private void showBest() {
        model.selection.showBest();
        model.session.show(OnChart.Own.RUN);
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
    private Node editTools(UndoActions history, ObservableValue<Boolean> hasMine) {
        Session session = model.session;
        BooleanProperty mine = new SimpleBooleanProperty();
        session.watch(now -> now.shown() == OnChart.Own.MINE).subscribe(mine::set);
        mine.subscribe((before, wanted) -> {
            if (wanted != (session.document().shown() == OnChart.Own.MINE))
                session.show(wanted ? OnChart.Own.MINE : OnChart.Own.RUN);
        });
        ObservableValue<Boolean> hasEdits = session.watch(
                now -> now.mine().isPresent() || session.store().redoName().isPresent());
        return Nodes.row(
                Nodes.shownWhen(
                        hasMine, Nodes.row(Nodes.either("whose", "Solver's", "Mine", mine), edits.improve.button())),
                Nodes.shownWhen(
                        hasEdits,
                        new HBox(history.undo().iconButton(), history.redo().iconButton())));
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
        return switch (model.instance.getValue().problem()) {
            case CROSS_DOCK -> "Drag a truck to another dock, or among the refused, to make a plan of your own.";
            case SETUP_COORDINATION -> "Drag a batch to make an order of your own.";
            default -> HINT;
        };
    }
}
