package io.swarmshop.app.gantt;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Toggle;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** The Gantt chart's schedule as a disjunctive graph. A click on a machine's arc reverses it. */
public final class GraphPanel extends Panel {
    private static final String KEY =
            "A box has a machine and a time and, where there is room, its head and tail. Thick arcs are critical. ";

    private final GanttModel model;
    private final PictureView view;
    private final ObservableValue<Boolean> isShown;
    private Optional<ScheduleGraph> graph = Optional.empty();
    /** The graph with the arc that could not be reversed. */
    private Optional<ScheduleGraph> circular = Optional.empty();

    private Optional<ScheduleGraph.Arc> pointed = Optional.empty();

    GraphPanel(GanttModel model, Look look, ObservableValue<Boolean> isShown) {
        super(Panes.GRAPH, "Disjunctive graph");
        this.model = model;
        this.isShown = isShown;
        view = new PictureView(
                look,
                "The disjunctive graph. Shift and an arrow key on the Gantt chart reverse the selected operation's arc.");
        view.setId("graph-view");
        view.hideFiguresWhile(model.session.secretsProperty().map(Secrets::hidesValues));
        view.setOnMouseClicked(click -> click(click.getX(), click.getY()));
        view.setOnMouseMoved(move -> point(geometry().flatMap(geometry -> geometry.arcAt(move.getX(), move.getY()))));
        view.setOnMouseExited(exit -> point(Optional.empty()));
        setBody(view);
        coverWhile(model.isSecret);
        for (ObservableValue<?> each : List.of(isShown, model.shown, model.sketch)) each.subscribe(any -> rebuild());
        for (ObservableValue<?> each :
                List.of(model.selection.jobProperty(), model.selection.stepProperty(), model.session.planProperty()))
            each.subscribe(any -> {
                circular = Optional.empty();
                show();
            });
    }

    /** For a slide. */
    public static Picture pictureOf(Instance instance, Schedule schedule) {
        return whyNot(instance)
                .map(Picture::saying)
                .orElseGet(() -> new GraphPicture(
                        (Shop) instance, Edits.graphOf((Shop) instance, schedule), -1, Optional.empty()));
    }

    public static Toggle toggle(Session session, Selection selection) {
        return new Toggle(
                "show-graph",
                "Disjunctive graph",
                Feather.SHARE_2,
                "Shortcut+Shift+M",
                selection.graphProperty(),
                session.planProperty().map(plan -> !ScheduleGraph.suits(plan.instance())));
    }

    private static Optional<String> whyNot(Instance instance) {
        if (!ScheduleGraph.suits(instance)) return Optional.of("The graph is drawn for job shops.");
        int size = ((Shop) instance).operationCount();
        return Optional.of("The graph is made for up to " + ScheduleGraph.MOST_OPERATIONS + " operations, and "
                        + instance.name() + " has " + size + ".\nGenerate a smaller job shop to see it.")
                .filter(any -> size > ScheduleGraph.MOST_OPERATIONS);
    }

    private void rebuild() {
        circular = Optional.empty();
        pointed = Optional.empty();
        graph = model.shown
                .get()
                .filter(now -> isShown.getValue() && whyNot(now.instance).isEmpty())
                .map(now -> model.sketch
                        .getValue()
                        .flatMap(Selection.Sketch::sequenced)
                        .map(ordered -> Edits.graphOf((Shop) now.instance, ordered))
                        .orElseGet(() -> Edits.graphOf((Shop) now.instance, now.schedule)));
        show();
    }

    private boolean isGrowing() {
        return model.sketch.getValue().isPresent();
    }

    private void show() {
        pseudoClassStateChanged(Styles.STATE_DANGER, circular.isPresent());
        if (graph.isEmpty()) {
            view.show(Picture.saying(
                    whyNot(model.instance.getValue()).orElse("The graph appears with the first schedule.")));
            subtitleProperty().set("");
            captionProperty().set("");
            return;
        }
        ScheduleGraph now = graph.get();
        Shop shop = (Shop) model.shown.get().orElseThrow().instance;
        int selected = IntStream.range(0, now.vertices().size())
                .filter(index -> now.vertices().get(index).operation().job()
                                == model.selection.jobProperty().get()
                        && now.vertices().get(index).operation().step()
                                == model.selection.stepProperty().get())
                .findFirst()
                .orElse(-1);
        boolean hides = model.session.secretsProperty().get().hidesValues();
        view.show(new GraphPicture(
                shop, circular.orElse(now), selected, pointed.filter(arc -> arc.onMachine() && circular.isEmpty())));
        subtitleProperty().set(hides ? "" : "longest path " + Ticks.format(now.length()));
        captionProperty()
                .set(circular.map(cycle -> Words.sentence("Not reversed: " + cycle.whyNot()))
                        .orElseGet(() -> selected >= 0 && !hides
                                ? inWords(shop, now.vertices().get(selected), now.length())
                                : KEY
                                        + (isGrowing()
                                                ? "Dashes join operations that have no order yet."
                                                : "Click a coloured arc to reverse it.")));
    }

    private static String inWords(Shop shop, ScheduleGraph.Vertex vertex, long length) {
        return shop.jobNames().get(vertex.operation().job()) + " on "
                + shop.machineNames().get(vertex.operation().machine()) + ": head " + Ticks.format(vertex.head())
                + " + time " + Ticks.format(vertex.time()) + " + tail " + Ticks.format(vertex.tail()) + " = "
                + Ticks.format(vertex.longestPath())
                + (vertex.longestPath() == length
                        ? ", so it is critical."
                        : ", which leaves a slack of " + Ticks.format(length - vertex.longestPath()) + ".");
    }

    private Optional<GraphGeometry> geometry() {
        return view.picture() instanceof GraphPicture picture
                ? Optional.of(picture.geometry(view.getWidth(), view.getHeight()))
                : Optional.empty();
    }

    private void point(Optional<ScheduleGraph.Arc> arc) {
        Optional<ScheduleGraph.Arc> reversible =
                arc.filter(each -> each.onMachine() && !isGrowing() && circular.isEmpty());
        if (reversible.equals(pointed)) return;
        pointed = reversible;
        view.setCursor(pointed.isPresent() ? javafx.scene.Cursor.HAND : null);
        show();
    }

    /** The first click after a cycle only clears it. */
    private void click(double x, double y) {
        if (circular.isPresent()) {
            rebuild();
            return;
        }
        geometry().ifPresent(geometry -> geometry.arcAt(x, y)
                .filter(arc -> arc.onMachine() && !isGrowing())
                .ifPresentOrElse(
                        this::reverse,
                        () -> model.select(geometry.vertexAt(x, y).stream()
                                .mapToObj(index -> graph.orElseThrow()
                                        .vertices()
                                        .get(index)
                                        .operation())
                                .findFirst())));
    }

    private void reverse(ScheduleGraph.Arc arc) {
        GanttModel.Shown from = model.shown.get().orElseThrow();
        List<Operation> sequence = graph.orElseThrow().reversing(arc);
        circular = Optional.of(Edits.graphOf((Shop) from.instance, sequence))
                .filter(reversed -> !reversed.cycle().isEmpty());
        if (circular.isEmpty()) model.makeMine("reverse arc", from, Edits.earliest((Shop) from.instance, sequence));
        show();
    }
}
