package io.swarmshop.app.scenery;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.model.Point;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.run.Explanation;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.Nudge;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;

/** Chooses and drags particles, scatters the swarm, and lets the view follow it in. */
final class HillsHands implements Hands {
    private static final double REACH = 12;
    private static final double MOST_ZOOM = 1 << 14;
    private static final double LONGEST_GLIDE = 0.45;

    private final TypedFunction function;
    private final Display display;
    private final Notices notices;
    private final Film film;
    private final BooleanProperty following = new SimpleBooleanProperty();
    private Optional<Ground> ground = Optional.empty();
    private boolean isSampling;
    private Optional<Point> carried = Optional.empty();

    HillsHands(TypedFunction function, Display display, Notices notices, Film film) {
        this.function = function;
        this.display = display;
        this.notices = notices;
        this.film = film;
        following.subscribe(film::changed);
    }

    @Override
    public Picture picture() {
        if (carried.isEmpty()) sample(wanted());
        return hills().<Picture>map(each -> each).orElse(Picture.BLANK);
    }

    @Override
    public String caption() {
        return "Blue is low, and the star is the best so far. "
                + (flies()
                        ? "Click a particle to see its pulls, or drag it to a new place."
                        : "Each dot is one member.");
    }

    @Override
    public double seconds(double secondsAStep) {
        return Math.min(LONGEST_GLIDE, secondsAStep);
    }

    @Override
    public List<Node> tools() {
        ObservableValue<Boolean> isSwarm =
                display.session().planProperty().map(plan -> plan.method().family() == Method.Family.PSO);
        ToggleButton follow = Nodes.styled(new ToggleButton("Zoom with the swarm"), Styles.FLAT);
        follow.setId("follow-swarm");
        follow.selectedProperty().bindBidirectional(following);
        return List.of(
                follow,
                Nodes.shownWhen(
                        isSwarm,
                        Nodes.styled(
                                new Action("scatter", "Scatter", () -> nudge(Nudge.SCATTER)).button(), Styles.FLAT)));
    }

    @Override
    public void press(Point at, Point size, boolean isSecondary) {
        HillsPicture hills = hills().orElse(null);
        Frame frame = film.last().orElse(null);
        if (hills == null || frame == null) return;
        IntToDoubleFunction distance = member -> hills.pixelOf(
                        HillsPicture.pointOf(
                                frame, frame.dots().get(member).member().current()),
                        hills.square(size.x(), size.y()))
                .distance(at.x(), at.y());
        display.selection()
                .memberProperty()
                .set(IntStream.range(0, frame.dots().size())
                        .boxed()
                        .filter(member -> distance.applyAsDouble(member) <= REACH)
                        .min(Comparator.comparingDouble(distance::applyAsDouble))
                        .orElse(Selection.NONE));
    }

    @Override
    public void drag(Point at, Point size) {
        carried = hills().filter(any -> flies() && chosen() != Selection.NONE).map(hills -> {
            Rectangle2D square = hills.square(size.x(), size.y());
            return hills.ground()
                    .patch
                    .at(
                            Math.max(0, Math.min(1, (at.x() - square.getX()) / square.getWidth())),
                            Math.max(0, Math.min(1, (square.getMaxY() - at.y()) / square.getHeight())));
        });
    }

    @Override
    public void release(boolean wasDragged) {
        Optional<double[]> keys =
                carried.filter(any -> wasDragged && chosen() != Selection.NONE).map(function::sharesOf);
        carried = Optional.empty();
        keys.ifPresent(place -> nudge(Nudge.moving(chosen(), new Point(place[0], place[1]))));
    }

    private void nudge(Nudge nudge) {
        if (display.session().playback().hasEnded())
            notices.problem("The run has ended. Rewind it, or press Reset, and then move its particles.");
        else display.session().playback().nudge(nudge);
    }

    private Optional<HillsPicture> hills() {
        HillsPicture.Cast cast = new HillsPicture.Cast(
                film.frames(),
                film.progress(),
                film.told()
                        .map(Explanation::member)
                        .filter(any -> carried.isEmpty())
                        .orElse(chosen()),
                display.session().heldProperty().getValue().flatMap(held -> held.schedule()
                        .point()),
                carried);
        // Explain has the same equation.
        boolean hasEquation =
                flies() && !display.presentation().shownProperty().get().contains(Panes.EXPLAIN);
        return ground.map(sampled -> new HillsPicture(
                sampled,
                cast,
                Optional.of(new VelocityTable(function, film.told())).filter(any -> flies()),
                hasEquation));
    }

    private boolean flies() {
        return display.session().plan().method().family() == Method.Family.PSO;
    }

    private int chosen() {
        return display.selection().memberProperty().get();
    }

    /** The view stays for as long as it holds most of the swarm, and that fills a fair part of it. */
    private Ground.Patch wanted() {
        Ground.Patch whole = Ground.Patch.whole(function);
        Frame frame = film.last().filter(any -> following.get()).orElse(null);
        if (frame == null) return whole;
        Point best = HillsPicture.pointOf(frame, frame.snapshot().best());
        double[] reaches = frame.dots().stream()
                .map(dot -> HillsPicture.pointOf(frame, dot.member().current()))
                .mapToDouble(at -> Math.max(Math.abs(at.x() - best.x()), Math.abs(at.y() - best.y())))
                .sorted()
                .toArray();
        double needed = Math.max(whole.side() / MOST_ZOOM, 2 * reaches[reaches.length * 3 / 4]);
        Ground.Patch now = ground.map(each -> each.patch).orElse(whole);
        if (now.holds(best) && needed > now.side() / 5 && needed <= now.side()) return now;
        double side = whole.side();
        while (side / 2 >= 1.4 * needed) side /= 2;
        return whole.around(best, side);
    }

    private void sample(Ground.Patch patch) {
        if (isSampling || ground.filter(now -> now.patch.equals(patch)).isPresent()) return;
        isSampling = true;
        Theme theme = display.look().theme();
        Background.run(
                () -> {
                    Ground sampled = Ground.of(patch);
                    sampled.image(theme);
                    return sampled;
                },
                sampled -> {
                    isSampling = false;
                    ground = Optional.of(sampled);
                    film.changed();
                },
                notices::problem);
    }
}
