package io.swarmshop.app.scenery;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Walkthrough;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Point;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Adds, moves and removes cities, and follows one ant from choice to choice. */
final class MapHands implements Hands {
    private static final double REACH = 10;
    private static final double SLOW_STEP = 0.5;
    private static final double LONGEST_WALK = 3;
    private static final int NONE = -1;

    private final Instance instance;
    private final Selection selection;
    private final Presentation presentation;
    private final Session session;
    private final Film film;
    private final Atlas atlas;
    private final Optional<Cities> cities;
    private int reached = 1;
    private int held = NONE;
    private boolean removes;
    private Optional<Point> pointer = Optional.empty();

    MapHands(Instance instance, Display display, Film film) {
        this.instance = instance;
        this.selection = display.selection();
        this.presentation = display.presentation();
        this.film = film;
        session = display.session();
        atlas = Atlas.of(instance);
        cities = Cities.of(instance);
    }

    @Override
    public Picture picture() {
        Optional<Frame> last = film.last();
        List<Frame> frames = film.frames();
        boolean walks = hasAnts() && film.progress() < 1 && frames.size() > 1;
        Optional<Schedule> tour = session.heldProperty()
                .getValue()
                .filter(result -> result.isFor(instance))
                .map(KeptResult::schedule)
                .or(() -> (walks ? Optional.of(frames.get(frames.size() - 2)) : last)
                        .filter(any -> !session.secretsProperty().get().hidesSolver())
                        .map(Frame::bestSchedule));
        // Ants walk on the trails of the step before.
        return new MapPicture(
                held == NONE || cities.isEmpty()
                        ? atlas
                        : pointer.map(to -> atlas.moving(held, to)).orElse(atlas),
                tour,
                (walks ? Optional.of(frames.get(frames.size() - 2)) : last)
                        .map(frame -> frame.snapshot().pheromone()),
                walks
                        ? last.orElseThrow().dots().stream()
                                .map(dot -> dot.member().current())
                                .toList()
                        : List.of(),
                film.progress(),
                followed(walks));
    }

    @Override
    public String caption() {
        if (followed(false).flatMap(MapPicture.Followed::choice).isPresent())
            return "The thick line is this ant's way so far. The tags are its chances by lot for the next city, and the filled one is where it goes.";
        return (hasAnts()
                        ? "Orange is pheromone, and blue the best tour. At up to 2 steps a second the ants are seen walking. "
                        : "Blue is the best tour. ")
                + (cities.isPresent()
                        ? "Click to add a city, drag to move one, and right-click to remove one."
                        : "The distances are given, so the cities cannot be moved.");
    }

    @Override
    public double seconds(double secondsAStep) {
        return hasAnts() && secondsAStep >= SLOW_STEP ? Math.min(LONGEST_WALK, secondsAStep) : 0;
    }

    @Override
    public List<Node> tools() {
        IntegerProperty member = selection.memberProperty();
        ObservableValue<Boolean> isFollowing = member.map(now -> now.intValue() != Selection.NONE);
        Action follow = new Action("follow-ant", "", () -> member.set(isFollowing.getValue() ? Selection.NONE : 0))
                .showing(
                        isFollowing.map(now -> now ? "Stop following" : "Follow an ant"), new SimpleObjectProperty<>());
        return List.of(Nodes.shownWhen(
                session.planProperty().map(plan -> plan.method().family() == Method.Family.ACO),
                Nodes.row(
                        Nodes.shownWhen(
                                isFollowing,
                                Nodes.row(
                                        new Action("ant-back", "The choice before", () -> walk(-1))
                                                .withIcon(Feather.CHEVRON_LEFT)
                                                .iconButton(),
                                        new Action("ant-on", "The next choice", () -> walk(1))
                                                .withIcon(Feather.CHEVRON_RIGHT)
                                                .iconButton())),
                        Nodes.styled(follow.button(), Styles.FLAT))));
    }

    @Override
    public void press(Point at, Point size, boolean isSecondary) {
        List<Point> pixels = atlas.pixels(size);
        held = IntStream.range(0, pixels.size())
                .boxed()
                .filter(city -> pixels.get(city).distanceTo(at) <= REACH)
                .min(Comparator.comparingDouble(city -> pixels.get(city).distanceTo(at)))
                .orElse(NONE);
        removes = isSecondary;
        pointer = held == NONE ? Optional.of(atlas.placeAt(at, size)) : Optional.empty();
    }

    @Override
    public void drag(Point at, Point size) {
        pointer = Optional.of(atlas.placeAt(at, size));
    }

    @Override
    public void release(boolean wasDragged) {
        int city = held;
        held = NONE;
        Optional<Cities> edited = cities.flatMap(now -> removes
                ? Optional.of(now).filter(any -> city != NONE).map(all -> all.without(city))
                : pointer.filter(any -> wasDragged == (city != NONE))
                        .map(to -> city == NONE ? now.adding(to) : now.moving(city, to)));
        pointer = Optional.empty();
        if (edited.isEmpty() || edited.equals(cities)) return;
        boolean wasPlaying = session.playback().playingProperty().getValue();
        session.edit(edited.get().instance());
        if (wasPlaying) session.playback().togglePlay();
    }

    private boolean hasAnts() {
        return session.plan().method().family() == Method.Family.ACO;
    }

    private List<Note.Chose> choices() {
        return film.told().map(told -> told.all(Note.Chose.class)).orElse(List.of());
    }

    private boolean isExplained() {
        return presentation.shownProperty().get().contains(Panes.EXPLAIN);
    }

    private void walk(int cityCount) {
        if (isExplained()) session.walkthrough().turnTo(session.walkthrough().page() + cityCount);
        else reached = Math.max(1, Math.min(atlas.places().size(), reached + cityCount));
        film.changed();
    }

    private Optional<MapPicture.Followed> followed(boolean walks) {
        int count = atlas.places().size();
        List<Note.Chose> choices = choices();
        if (choices.isEmpty())
            return film.last()
                    .flatMap(selection::memberOf)
                    .map(member -> new MapPicture.Followed(member.current(), count + 1, Optional.empty()));
        Walkthrough walk = session.walkthrough();
        int stops = walks
                ? 1 + (int) (film.progress() * count)
                : !isExplained() ? reached : walk.stage() == 0 ? walk.page() + 1 : count;
        // A local search may have changed the order since the walk.
        Solution walked =
                Solution.of(choices.stream().mapToInt(Note.Chose::gene).toArray(), new long[1], null);
        return Optional.of(
                stops < count
                        ? new MapPicture.Followed(walked, stops, Optional.of(choices.get(stops)))
                        : new MapPicture.Followed(walked, count + 1, Optional.empty()));
    }
}
