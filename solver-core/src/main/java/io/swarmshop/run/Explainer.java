package io.swarmshop.run;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Explains a run by repeating it with the notebook open for one step, so the run itself is never touched. Going on to
 * a later step costs only the steps between. Only {@link #stop} and {@link #stepReached} may be called from other threads.
 */
public final class Explainer implements AutoCloseable {
    /** Notes are kept on as many members as have this many genes between them. */
    private static final int NOTED_GENES = 40_000;

    private final Plan plan;
    private final KeySpace space;
    private final SwarmMap map;
    private final int pages;
    private volatile Search search;
    private volatile boolean stopped;
    private volatile long stepReached;
    private long reached = -1;
    private List<Change> applied = List.of();
    private List<Member> before = List.of();

    /** The plan's limits and changes play no part: a snapshot says how far the run went, and how it was steered. */
    public Explainer(Plan plan) {
        this.plan = plan.withLimits(Limits.NONE).withSteering(plan.steering().withChanges(List.of()));
        Decoder decoder = plan.decoder();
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
        }
        for (; reached < snapshot.step() && !search.isOver() && !stopped; reached++) {
            for (Change change : snapshot.changes()) {
                if (change.step() == reached) search.change(change.parameter(), change.value());
            }
            search.notebook().open(page - page % pages, reached + 1 == snapshot.step() ? pages : 0);
            before = search.members();
            search.advance();
            stepReached = search.step();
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
