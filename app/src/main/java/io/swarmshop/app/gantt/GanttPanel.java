package io.swarmshop.app.gantt;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.draw.ColourKey;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.scenery.ProblemView;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.shell.UndoActions;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Traits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The solver's schedule or my own, with the tools to inspect and to change it. */
public final class GanttPanel extends Panel {

    private final GanttModel model;
    private final TimeCursor cursor;
    private final GanttView view;
    private final EditActions edits;
    private final ScheduleFiles files;
    private final ChartOptions options;
    private final Toggle inspect;
    private final Action showBest;
    private final Panel tables;
    private final Panel graph;
    private final HBox body;

    public GanttPanel(Display display, Conversation conversation, ObjectProperty<Mode.Name> mode) {
        super("gantt", "Best schedule");
        model = new GanttModel(display.session(), display.selection());
        model.critical.subscribe(display.selection()::lookedCloser);
        cursor = new TimeCursor(model);
        view = new GanttView(model, cursor, display.look());
        edits = new EditActions(display, conversation.notices(), conversation.dialogs(), model);
        files = new ScheduleFiles(
                display.session(), conversation, () -> shown().filter(any -> !model.isSecret.getValue()));
        JobFinder finder = new JobFinder(model, view);
        options = new ChartOptions(model, view, cursor, finder);
        tables = new TablesPanel(model, display.presentation(), view::revealSelection);
        graph = new GraphPanel(
                model, display.look(), display.presentation().shownProperty().map(ids -> ids.contains(Panes.GRAPH)));
        inspect = new Toggle(
                "tables",
                "Inspect: the chart and its tables alone",
                Feather.COLUMNS,
                "Shortcut+B",
                display.presentation().inspectingProperty(),
                model.instance.map(shown -> !Traits.of(shown).isScheduled()));
        ObservableValue<Boolean> showsResult = model.session.watch(now -> now.shown() instanceof KeptResult);
        ObservableValue<Boolean> showsOther =
                model.selection.showsBest().flatMap(best -> showsResult.map(result -> result || !best));
        showBest = new Action("show-best", "", this::showBest)
                .showing(
                        showsResult.map(result -> result ? "Show the run" : "Show the best"),
                        new SimpleObjectProperty<>())
                .disabledWhen(showsOther.map(other -> !other));
        ToggleButton inspectButton = Nodes.styled(inspect.button("Inspect"), Styles.FLAT);
        inspectButton.setGraphic(null);
        addTools(
                finder,
                Nodes.shownWhen(showsOther, showBest.button()),
                editTools(new UndoActions(display.session(), conversation.notices(), mode), display.presentation()),
                Nodes.shownWhen(view.showsAll().map(all -> !all), Nodes.styled(options.fit.button("Fit"), Styles.FLAT)),
                display.presentation().hiding(options.button(edits.type)),
                display.presentation().hiding(inspectButton));
        body = new HBox(Nodes.growing(new VBox(Nodes.growing(view), colourKey(display.look()))));
        setBody(body);
        coverWhile(model.isSecret);
        titleProperty().bind(model.title);
        subtitleProperty().bind(model.subtitle);
        for (ObservableValue<?> each : List.of(
                model.shown,
                model.sketch,
                model.refusal,
                model.selection.jobProperty(),
                model.selection.stepProperty(),
                cursor.time)) each.subscribe(any -> updateCaption());
    }

    public void pulse(long now) {
        cursor.pulse(now);
    }

    /** Takes back the latest thing that Esc can, and says whether there was one. */
    public boolean escape() {
        return getScene() != null && view.escape();
    }

    public List<MenuItem> viewItems() {
        return Stream.of(Stream.of(inspect.menuItem(), showBest.menuItem()), options.items().stream())
                .flatMap(some -> some)
                .toList();
    }

    /** The pane of the tables that go with this chart. */
    public Panel tables() {
        return tables;
    }

    public Panel graph() {
        return graph;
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

    /** Jobs are named on their bars, so only other colourings need a key. */
    private Node colourKey(Look look) {
        PictureView key = new PictureView(look, "What the colours stand for");
        ObservableValue<ColourKey> colours = model.colouring.flatMap(
                by -> model.shown.map(shown -> shown.filter(now -> by != Colouring.JOB && by.suits(now.instance))
                        .map(now -> now.chart.colours())
                        .orElse(ColourKey.NONE)));
        colours.subscribe(now -> key.show((pen, width, height) -> now.paint(pen, 0, width)));
        key.prefHeightProperty()
                .bind(Bindings.createIntegerBinding(
                        () -> Math.min(60, colours.getValue().height(view.getWidth())), colours, view.widthProperty()));
        key.setMinHeight(USE_PREF_SIZE);
        return key;
    }

    /** These wait until there is a schedule of my own. */
    private Node editTools(UndoActions history, Presentation presentation) {
        Session session = model.session;
        ObservableValue<Boolean> hasMine = session.watch(now -> now.mine().isPresent());
        ObservableValue<Boolean> hasChoice =
                session.secretsProperty().flatMap(secrets -> hasMine.map(has -> has && !secrets.hidesSolver()));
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
                        hasChoice,
                        Nodes.row(
                                Nodes.either("whose", "Solver's", "Mine", mine),
                                presentation.hiding(edits.improve.button("Improve")))),
                Nodes.shownWhen(
                        hasEdits,
                        new HBox(presentation.hiding(new HBox(
                                history.undo().iconButton(), history.redo().iconButton())))));
    }

    private void updateCaption() {
        boolean refused = !model.refusal.get().isEmpty();
        pseudoClassStateChanged(Styles.STATE_DANGER, refused);
        captionProperty()
                .set(
                        refused
                                ? model.refusal.get()
                                : cursor.inWords()
                                        .filter(any -> !model.session
                                                .secretsProperty()
                                                .get()
                                                .hidesValues())
                                        .or(model::explanation)
                                        .orElse(hint()));
    }

    private String hint() {
        if (model.sketch.getValue().isPresent()) return "Step goes on with the rule. A click on the chart finishes it.";
        if (model.instance.getValue() instanceof Shop shop && shop.workshop().isReal())
            return "Click a step to see what it waits for. Drag it to reorder, or with "
                    + Shortcuts.HERE.name("Shortcut+A").replaceFirst("\\+?A$", "") + " held to lock it at a time.";
        return ProblemView.of(model.instance.getValue()).hint();
    }
}
