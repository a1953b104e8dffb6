package io.swarmshop.app.swarm;

import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.scenery.Scenery;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Names;
import io.swarmshop.run.Explanation;
import io.swarmshop.run.SwarmMap;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The live population. Clicking a dot, or stepping through them with the arrow keys, shows that member's schedule. */
public final class SwarmPanel extends Panel {
    private final PictureView view;
    private final IntegerProperty selected;
    private @Nullable Flight flight;
    private Function<Frame, Picture> alone =
            any -> Picture.saying("The population comes back when the run has been replayed.");
    private Optional<Explanation> explained = Optional.empty();

    /** One lane of a race, under its contender's name. {@code alone} pictures a contender that has no population. */
    public static SwarmPanel ofLane(
            ObservableValue<Optional<Frame>> frames,
            ObservableValue<String> name,
            Function<Frame, Picture> alone,
            Look look) {
        SwarmPanel lane = new SwarmPanel(frames, new SimpleIntegerProperty(Selection.NONE), look);
        lane.alone = alone;
        lane.titleProperty().bind(name);
        lane.view.setMouseTransparent(true);
        lane.view.setFocusTraversable(false);
        return lane;
    }

    public SwarmPanel(ObservableValue<Optional<Frame>> frames, IntegerProperty selected, Look look) {
        super("swarm", "Swarm");
        this.selected = selected;
        view = new PictureView(look, "Map of the population. The arrow keys choose a member.");
        view.setId("swarm-map");
        view.setFocusTraversable(true);
        view.setOnMouseClicked(click -> {
            view.requestFocus();
            selected.set(dotAt(click.getX(), click.getY()).orElse(Selection.NONE));
        });
        view.setOnKeyPressed(this::chooseByKey);
        view.showTips((x, y) -> dotAt(x, y).flatMap(this::describe));
        setBody(view);
        selected.subscribe(this::repaint);
        frames.subscribe(frame -> frame.ifPresentOrElse(this::follow, this::clear));
    }

    /** A frame's swarm at rest, with trails from an earlier one. */
    public static Picture still(Frame before, Frame frame) {
        return Scenery.of(frame.plan().instance())
                .map(scenery -> scenery.moving(List.of(before, frame), 1))
                .orElseGet(() -> new SwarmPicture(Flight.ended(before, frame), Selection.NONE, List.of()));
    }

    @Override
    public Figure figure(String subject) {
        Figure moving = super.figure(subject);
        if (flight == null) return moving;
        // An export is painted in the background, so it must not share the flight.
        Frame frame = flight.destination();
        Picture atRest = new SwarmPicture(
                Flight.ended(frame, frame), explained.isEmpty() ? Selection.NONE : shownMember(), route(frame));
        return new Figure(moving.title(), moving.subtitle(), atRest, 480, 460);
    }

    /** Rings the member that is being explained, and draws its pulls if it has any. */
    public void explain(Optional<Explanation> explanation) {
        explained = explanation;
        repaint();
        if (flight != null) caption(flight.destination());
    }

    public void hideFiguresWhile(ObservableValue<Boolean> hidden) {
        view.hideFiguresWhile(hidden);
    }

    /** Moves the dots on to the given time. */
    public void pulse(long now) {
        if (flight != null && flight.advance(now)) repaint();
    }

    private void follow(Frame frame) {
        if (flight == null) {
            flight = new Flight(frame);
            repaint();
        }
        flight.aimAt(frame);
        if (frame.dots().size() == 1) repaint();
        int size = frame.snapshot().members().size();
        Method.Family family = frame.plan().method().family();
        if (!titleProperty().isBound())
            titleProperty()
                    .set(
                            family == Method.Family.PSO || family == Method.Family.DPSO
                                    ? "Swarm"
                                    : family == Method.Family.ACO ? "Colony" : "Population");
        subtitleProperty()
                .set(
                        size == 1 && frame.hasPopulation()
                                ? "best only"
                                : (size > frame.dots().size() ? frame.dots().size() + " of " : "")
                                        + Names.count(size, frame.memberNoun()));
        caption(frame);
    }

    private void caption(Frame frame) {
        captionProperty()
                .set(
                        frame.dots().size() == 1
                                        || Scenery.of(frame.plan().instance()).isPresent()
                                ? ""
                                : explained
                                                .filter(told -> !told.route().isEmpty())
                                                .isPresent()
                                        ? "Arrows lead to the schedule that the keys would mean after each pull. The landscape shows the pulls themselves."
                                        : "Near dots " + frame.legend().likeness() + "; random ones fill the disc.");
    }

    private int shownMember() {
        return explained.map(Explanation::member).orElse(selected.get());
    }

    private List<SwarmMap.Spot> route(Frame frame) {
        return explained
                .filter(told -> told.step() == frame.snapshot().step())
                .map(Explanation::route)
                .orElse(List.of());
    }

    private void clear() {
        flight = null;
        repaint();
        subtitleProperty().set("");
        captionProperty().set("The first population appears here as soon as it is scored.");
    }

    private void repaint() {
        Optional<Frame> single = Optional.ofNullable(flight)
                .map(Flight::destination)
                .filter(frame -> frame.dots().size() == 1);
        Optional<Picture> scene = Optional.ofNullable(flight)
                .filter(any -> titleProperty().isBound())
                .flatMap(moving -> Scenery.of(moving.destination().plan().instance())
                        .map(scenery -> scenery.moving(moving.frames(), moving.progress())));
        view.show(scene.or(() -> single.map(alone)).or(this::picture).orElse(Picture.BLANK));
    }

    private Optional<SwarmPicture> picture() {
        return Optional.ofNullable(flight)
                .map(moving -> new SwarmPicture(moving, shownMember(), route(moving.destination())));
    }

    private Optional<Integer> dotAt(double x, double y) {
        return picture().flatMap(picture -> picture.dotAt(x, y, view.getWidth(), view.getHeight()));
    }

    private Optional<String> describe(int dot) {
        return picture().map(picture -> {
            Frame frame = picture.flight().destination();
            return Words.capitalised(frame.memberNoun()) + " " + (dot + 1) + "\n" + frame.describe(picture.valueOf(dot))
                    + "\nClick to see its schedule";
        });
    }

    private void chooseByKey(KeyEvent key) {
        if (flight == null || (key.getCode() == KeyCode.ESCAPE && selected.get() == Selection.NONE)) return;
        int count = flight.destination().dots().size();
        switch (key.getCode()) {
            case RIGHT, DOWN -> selected.set((selected.get() + 1) % count);
            case LEFT, UP -> selected.set(selected.get() <= 0 ? count - 1 : selected.get() - 1);
            case ESCAPE -> selected.set(Selection.NONE);
            default -> {
                return;
            }
        }
        key.consume();
    }
}
