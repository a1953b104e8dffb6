package io.swarmshop.app.session;

import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs several plans side by side, always level in evaluations. It lives on the JavaFX thread and works on another. */
public final class Race implements AutoCloseable {
    public static final double SECONDS_TO_WATCH = 15;
    private static final long SLICE_NANOS = 30_000_000;

    private record Lane(Search search, FrameMaker maker) {}

    private final ExecutorService worker = Executors.newSingleThreadExecutor(Background.daemons("swarmshop-race"));
    private final List<Lane> lanes = new CopyOnWriteArrayList<>();
    private final long budget;
    private CompletableFuture<List<Frame>> underWay;
    private List<Frame> frames = List.of();
    private double allowed;
    private volatile boolean closed;

    /** The plans have the same limit of evaluations. */
    public Race(List<Plan> plans) {
        budget = plans.get(0).limits().evaluations();
        underWay = CompletableFuture.supplyAsync(
                () -> {
                    for (Plan plan : plans) {
                        Lane lane = new Lane(
                                new Search(LoggedAlgorithm.within(plan)), new FrameMaker(plan, Optional.empty()));
                        lanes.add(lane);
                        if (!closed) lane.search().advance();
                    }
                    return advanceTo(0);
                },
                worker);
    }

    /** Lets the race go on for so many seconds of watching, and returns its frames if there are new ones. A failure is thrown. */
    public Optional<List<Frame>> poll(double seconds) {
        allowed = Math.min((double) budget, allowed + seconds / SECONDS_TO_WATCH * (double) budget);
        if (!underWay.isDone()) return Optional.empty();
        List<Frame> newest = underWay.join();
        boolean changed = !newest.equals(frames);
        frames = newest;
        long target = (long) allowed;
        if (seconds > 0 && !isOver()) underWay = CompletableFuture.supplyAsync(() -> advanceTo(target), worker);
        return changed ? Optional.of(newest) : Optional.empty();
    }

    public boolean isOver() {
        return !frames.isEmpty()
                && frames.stream().allMatch(frame -> frame.snapshot().isFinal());
    }

    @Override
    public void close() {
        closed = true;
        lanes.forEach(lane -> lane.search().stop());
        worker.shutdown();
    }

    /** The lane that is furthest behind steps next. */
    private List<Frame> advanceTo(long evaluations) {
        long began = System.nanoTime();
        while (!closed && System.nanoTime() - began < SLICE_NANOS) {
            Optional<Search> behind = lanes.stream()
                    .map(Lane::search)
                    .filter(search -> !search.isOver() && search.evaluations() < evaluations)
                    .min(Comparator.comparingLong(Search::evaluations));
            if (behind.isEmpty()) break;
            behind.get().advance();
        }
        return framesOf(lanes);
    }

    /** The race run again, as so many moments at which all lanes are level. */
    public static List<List<Frame>> film(List<Plan> plans, int moments) {
        List<Lane> lanes = plans.stream()
                .map(plan -> new Lane(new Search(plan), new FrameMaker(plan, Optional.empty())))
                .toList();
        try {
            List<List<Frame>> film = new ArrayList<>();
            lanes.forEach(lane -> lane.search().advance());
            for (int moment = 0; moment < moments; moment++) {
                long spent = plans.get(0).limits().evaluations() * moment / (moments - 1);
                for (Lane lane : lanes) {
                    while (!lane.search().isOver() && lane.search().evaluations() < spent)
                        lane.search().advance();
                }
                film.add(framesOf(lanes));
            }
            return film;
        } finally {
            lanes.forEach(lane -> lane.search().close());
        }
    }

    private static List<Frame> framesOf(List<Lane> lanes) {
        return Frame.onOneScale(lanes.stream()
                .map(lane -> lane.maker().frameOf(lane.search().snapshot()))
                .toList());
    }
}
