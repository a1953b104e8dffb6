package io.swarmshop.run;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.internal.Pick;
import io.swarmshop.explain.internal.TrailUpdate;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.run.internal.Generation;
import io.swarmshop.run.internal.Landscape;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.Breeder;
import io.swarmshop.search.internal.Colony;
import io.swarmshop.search.internal.KeyedSwarm;
import io.swarmshop.tree.internal.SearchTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explains a run by repeating it with the notebook open for one step, so the run itself is never touched. Going on to
 * a later step costs only the steps between. Only {@link #stop} and {@link #stepReached} may be called from other threads.
 */
public final class Explainer implements AutoCloseable {
    /** Notes are kept on as many members as have this many genes between them. */
    private static final int NOTED_GENES = 40_000;

    private static final int TRAIL_STEPS = 5;

    private final Plan plan;
    private final Decoder decoder;
    private final KeySpace space;
    private final SwarmMap map;
    private final int pages;
    private volatile Search search;
    private volatile boolean stopped;
    private volatile long stepReached;
    private long reached = -1;
    private List<Change> applied = List.of();
    private List<Member> before = List.of();

    /** The keys of every particle in the last few steps. */
    private final Deque<double[][]> places = new ArrayDeque<>();

    private int telling;

    /** The plan's limits and changes play no part: a snapshot says how far the run went, and how it was steered. */
    public Explainer(Plan plan) {
        this.plan = plan.withLimits(Limits.NONE).withSteering(plan.steering().withChanges(List.of()));
        decoder = plan.decoder();
        space = new KeySpace(decoder);
        map = new SwarmMap(decoder);
        pages = Math.max(1, NOTED_GENES / decoder.size());
        search = new Search(this.plan);
    }

    public Explanation explain(Snapshot snapshot, int member) {
        Solution solution = snapshot.members().get(member).current();
        List<Note> notes = search.pseudocode().lines().isEmpty() ? List.of() : notesOn(snapshot, member);
        return new Explanation(snapshot.step(), member, solution, search.pseudocode(), notes, routeOf(notes));
    }

    /** A member whose last step has much to show. It stays the same one for as long as that is so. */
    public int tellingMember(Snapshot snapshot) {
        return mostTelling(snapshot, Interest::of);
    }

    /** Empty unless the members fly among keys. For the member -1, one whose step shows much is chosen. */
    public Optional<Landscape> landscape(Snapshot snapshot, int member, int across, int up) {
        if (!(search.algorithm() instanceof KeyedSwarm) || Math.max(across, up) >= space.size())
            return Optional.empty();
        int chosen = member >= 0 ? member : mostTelling(snapshot, notes -> Interest.of(notes, across, up));
        List<Landscape.Point> route = Landscape.route(notesOn(snapshot, chosen), across, up);
        if (places.isEmpty() || chosen >= places.getLast().length) return Optional.empty();

        KeyedSwarm swarm = (KeyedSwarm) search.algorithm();
        double[] best = swarm.bestKeys(swarm.leader());
        Function<double[], Landscape.Point> point = keys -> new Landscape.Point(keys[across], keys[up]);
        List<Double> borders = Landscape.borders(
                space,
                best,
                across,
                up,
                Stream.of(places.getLast()).flatMapToDouble(keys -> DoubleStream.of(keys[across], keys[up])));
        return Optional.of(new Landscape(
                across,
                up,
                borders,
                Landscape.cells(decoder, plan.objectives().size(), best, across, up, borders),
                IntStream.range(0, places.getLast().length)
                        .mapToObj(particle -> places.stream()
                                .map(all -> point.apply(all[particle]))
                                .toList())
                        .toList(),
                point.apply(best),
                chosen,
                point.apply(swarm.bestKeys(chosen)),
                route));
    }

    /** Empty unless it is a GA, and the notes of one repeat cover all its children. The first generation has no births. */
    public Optional<Generation> generation(Snapshot snapshot) {
        if (!(search.algorithm() instanceof Breeder)
                || snapshot.members().size() > pages
                || notesOn(snapshot, 0).isEmpty()) return Optional.empty();
        Breeder breeder = (Breeder) search.algorithm();
        List<Solution> parents = before.stream().map(Member::current).toList();
        List<Solution> next = search.members().stream().map(Member::current).toList();
        if (snapshot.step() == 0) return Optional.of(new Generation(next, List.of(), List.of(), List.of(), List.of()));
        List<List<Pick>> picks = breeder.picks();
        List<Integer> elite = IntStream.range(0, parents.size())
                .boxed()
                .sorted(Comparator.comparing(parents::get, Solution.BEST_FIRST))
                .limit(next.size() - picks.size())
                .toList();
        return Optional.of(new Generation(
                parents,
                breeder.shares(),
                IntStream.range(0, picks.size())
                        .mapToObj(child -> new Generation.Birth(
                                picks.get(child), search.notebook().read(child)))
                        .toList(),
                elite,
                next));
    }

    /** What the last step did to the trails along a member's order. Empty unless it is an ant. */
    public Optional<TrailUpdate> trailUpdate(Snapshot snapshot, int member) {
        if (!(search.algorithm() instanceof Colony) || notesOn(snapshot, member).isEmpty()) return Optional.empty();
        return ((Colony) search.algorithm()).updateAlong(replayed(member).order());
    }

    /** Looks only among the members whose notes come with one repeat. */
    private int mostTelling(Snapshot snapshot, ToDoubleFunction<List<Note>> interest) {
        if (search.pseudocode().lines().isEmpty()) return 0;
        if (reached != snapshot.step() || !applied.equals(changesBefore(reached, snapshot))) replay(snapshot, 0);
        int count = Math.min(snapshot.members().size(), search.members().size());
        double[] interests = IntStream.range(0, count)
                .mapToDouble(member -> search.notebook()
                        .pageOf(replayed(member))
                        .map(page -> interest.applyAsDouble(search.notebook().read(page)))
                        .orElse(0.0))
                .toArray();
        if (telling >= count) telling = 0;
        for (int member = 0; member < count; member++) {
            if (interests[member] > interests[telling]) telling = member;
        }
        return telling;
    }

    /** All the steps of a constructive rule. Any other method has none. */
    public static Working workingOf(Plan plan) {
        if (plan.method().family() != Method.Family.RULE) return new Working();
        try (Search search = new Search(plan.withLimits(Limits.NONE))) {
            Working working = search.notebook().working();
            working.open();
            while (!search.isOver() && working.isComplete()) search.advance();
            return working;
        }
    }

    /** Empty unless the method is branch and bound. */
    public Optional<SearchTree> tree(Snapshot snapshot) {
        if (!(search.algorithm() instanceof SearchTree.Growing)) return Optional.empty();
        if (reached != snapshot.step()) replay(snapshot, 0);
        return Optional.of(((SearchTree.Growing) search.algorithm()).tree().copy());
    }

    /** How far the repeat has come. */
    public long stepReached() {
        return stepReached;
    }

    /** Cuts short the explanation under way, and all later ones. */
    public void stop() {
        stopped = true;
        search.stop();
    }

    @Override
    public void close() {
        search.close();
    }

    private List<Note> notesOn(Snapshot snapshot, int member) {
        if (reached != snapshot.step() || !applied.equals(changesBefore(reached, snapshot))) replay(snapshot, member);
        // They differ only if a limit ended the run before its first population was complete.
        if (member >= search.members().size()
                || !replayed(member).equals(snapshot.members().get(member).current())) return List.of();
        Optional<Integer> page = search.notebook().pageOf(replayed(member));
        if (page.isEmpty()) return isSurvivor(replayed(member)) ? List.of(new Note.Kept()) : List.of();
        if (!search.notebook().covers(page.get())) replay(snapshot, page.get());
        return search.notebook().read(page.get());
    }

    private Solution replayed(int member) {
        return search.members().get(member).current();
    }

    @SuppressWarnings("ReferenceEquality") // A twin that was made anew is no survivor.
    private boolean isSurvivor(Solution solution) {
        return before.stream().anyMatch(earlier -> earlier.current() == solution);
    }

    private void replay(Snapshot snapshot, int page) {
        if (reached >= snapshot.step() || !applied.equals(changesBefore(reached, snapshot))) {
            search.close();
            search = new Search(plan);
            reached = -1;
            places.clear();
        }
        for (; reached < snapshot.step() && !search.isOver() && !stopped; reached++) {
            for (Change change : snapshot.changes()) {
                if (change.step() == reached) search.change(change.parameter(), change.value());
            }
            search.notebook().open(page - page % pages, reached + 1 == snapshot.step() ? pages : 0);
            before = search.members();
            search.advance();
            stepReached = search.step();
            if (reached + TRAIL_STEPS >= snapshot.step() && search.algorithm() instanceof KeyedSwarm swarm) {
                places.add(IntStream.range(0, search.members().size())
                        .mapToObj(particle -> swarm.keys(particle).clone())
                        .toArray(double[][]::new));
                if (places.size() > TRAIL_STEPS) places.remove();
            }
        }
        applied = changesBefore(reached, snapshot);
    }

    private static List<Change> changesBefore(long step, Snapshot snapshot) {
        return snapshot.changes().stream()
                .filter(change -> change.step() < step)
                .toList();
    }

    private List<SwarmMap.Spot> routeOf(List<Note> notes) {
        Map<Note.Pull, List<Note.Term>> pulls = new EnumMap<>(Note.Pull.class);
        double[] keys = new double[space.size()];
        for (Note note : notes) {
            if (!(note instanceof Note.Term term)) continue;
            pulls.computeIfAbsent(term.pull(), any -> new ArrayList<>()).add(term);
            keys[term.key()] = term.x();
        }
        if (pulls.isEmpty()) return List.of();
        List<SwarmMap.Spot> route = new ArrayList<>(List.of(map.locate(space.toOrder(keys))));
        for (List<Note.Term> terms : pulls.values()) {
            for (Note.Term term : terms) keys[term.key()] += term.value();
            route.add(map.locate(space.toOrder(keys)));
        }
        return route;
    }
}
