package io.swarmshop.operator.internal;

import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.operator.LocalSearch;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A method's way to its local search: with the problem's moves, or with blind ones. */
public final class Improver {
    /** Off for a method that does not offer it, as the papers' do not. */
    private static final Parameter OWN_MOVES = Parameter.toggle("own-moves", "Problem’s moves", false)
            .withHelp(
                    "The local search, or a walk such as tabu search, uses moves made for this problem. Off, single genes move blindly.")
            .foldedAway();

    private static final Parameter MEMBERS = Parameter.whole("searched", "Local searches", 1, 32, 6)
            .withHelp(
                    "With the problem’s moves, more members are improved in each step, side by side if there are threads.")
            .foldedAway();
    private static final Parameter EFFORT = Parameter.number("search-effort", "Search effort", 0.01, 10, 1)
            .withHelp("With the problem’s moves, higher lets each local search go on for longer.")
            .foldedAway();

    private static final Parameter MEMETIC = Parameter.toggle("memetic", "Memetic", true)
            .withHelp(
                    "Each local search is short and improves a new member, which the method then builds on. Off, long searches go on from the best so far.")
            .foldedAway();

    /** A memetic step's searches share this many evaluations, or this part of all so far: a short run has many steps, and a long one deep searches. */
    private static final long LEAST_STEP_BUDGET = 1_000;

    private static final double STEP_SHARE_OF_RUN = 0.2;

    private final Context context;
    /** Unlike the run's best, it moves on to its equals. */
    private @Nullable Solution elite;

    public Improver(Context context) {
        this.context = context;
    }

    /** The method with the switch, which is on. */
    public static Method offeredBy(Method method) {
        return method.adding(OWN_MOVES.withDefault(1)).decodingWith(Map.of("as-listed", true));
    }

    /** The same for a method that calls {@link #improveSome}. */
    public static Method withLocalSearch(Method method) {
        return offeredBy(method).adding(MEMETIC, MEMBERS, EFFORT);
    }

    public static boolean isOnIn(Settings settings) {
        return settings.isOn(OWN_MOVES);
    }

    public boolean isOn() {
        return isOnIn(settings()) && context.evaluator().canImprove();
    }

    /** Whether the improved members are the ones to breed from. */
    public boolean isMemetic() {
        return settings().isOn(CommonParameters.LOCAL_SEARCH)
                && isOn()
                && settings().isOn(MEMETIC);
    }

    /** Empty where the problem has none beyond moving a gene. */
    public Optional<Moves> newMoves() {
        return context.evaluator().decoder() instanceof ProblemMoves own ? own.moves() : Optional.empty();
    }

    /** Trails belong to genes, so they add up only if alike genes keep to one meaning. */
    public int[] canonical(int[] order) {
        return isOn() ? ((ProblemMoves) context.evaluator().decoder()).canonical(order) : order;
    }

    /** What a walk calls to pay for its evaluations. */
    public void spend(long evaluations) {
        context.evaluator().checkpoint();
        context.evaluator().count(evaluations);
    }

    public static Incumbent asIncumbent(Solution solution) {
        return Incumbent.of(solution.value(), solution.order(), solution::schedule);
    }

    public Solution admit(Incumbent reached) {
        return context.evaluator()
                .admit(reached.order(context.evaluator().decoder()), reached.value(), reached::schedule);
    }

    /**
     * If local search is on, improves the best of a step's new solutions in place, and returns their indexes. With the problem's moves but not memetic, one search goes on from the best so far, and its outcome replaces the worst.
     */
    public List<Integer> improveSome(List<Solution> solutions) {
        Evaluator evaluator = context.evaluator();
        if (!settings().isOn(CommonParameters.LOCAL_SEARCH)) return List.of();
        if (!isOn()) return List.of(LocalSearch.improveBestOf(solutions, evaluator, context.dice()));
        List<Integer> ranked = IntStream.range(0, solutions.size())
                .boxed()
                .sorted(Comparator.comparing(solutions::get, Solution.BEST_FIRST))
                .toList();
        int count = Math.min(settings().whole(MEMBERS), solutions.size());
        List<Integer> indexes = new ArrayList<>(ranked.subList(0, isMemetic() ? count : Math.max(1, count - 1)));
        List<Solution> starts =
                new ArrayList<>(indexes.stream().map(solutions::get).toList());
        if (indexes.size() < count) {
            indexes.add(ranked.get(ranked.size() - 1));
            starts.add(elite == null || evaluator.best().isBetterThan(elite) ? evaluator.best() : elite);
        }
        long longest = isMemetic()
                ? Math.max(LEAST_STEP_BUDGET, (long) (STEP_SHARE_OF_RUN * (double) evaluator.evaluations())) / count
                : Long.MAX_VALUE;
        List<Solution> improved = evaluator.improve(starts, settings().number(EFFORT), longest, context.dice());
        for (int i = 0; i < improved.size(); i++)
            solutions.set(indexes.get(i), evaluator.notebook().improved(starts.get(i), improved.get(i)));
        elite = improved.get(improved.size() - 1);
        return indexes;
    }

    private Settings settings() {
        return context.settings().get();
    }
}
