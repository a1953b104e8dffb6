package io.swarmshop.operator.internal;

import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.OwnMoves;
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

/** The switch between a problem's own moves and blind ones, and the local search that follows it. */
public final class OwnSearch {
    /** Off for a method that does not offer it, as the papers' do not. */
    private static final Parameter OWN_MOVES = Parameter.toggle("own-moves", "Own moves", false)
            .withHelp(
                    "The local search, or a walk such as tabu search, uses moves made for this problem. Off, single genes move blindly.")
            .foldedAway();

    private static final Parameter MEMBERS = Parameter.whole("searched", "Local searches", 1, 32, 2)
            .withHelp("With own moves, more members are improved in each step, side by side if there are threads.")
            .foldedAway();
    private static final Parameter EFFORT = Parameter.number("search-effort", "Search effort", 0.01, 10, 1)
            .withHelp("With own moves, higher lets each local search go on for longer.")
            .foldedAway();

    private final Context context;
    /** Unlike the run's best, it moves on to its equals. */
    private @Nullable Solution elite;

    public OwnSearch(Context context) {
        this.context = context;
    }

    /** The method with the switch, which is on. */
    public static Method offeredBy(Method method) {
        return method.adding(OWN_MOVES.withDefault(1)).decodingWith(Map.of("as-listed", true));
    }

    /** The same for a method that calls {@link #improveSome}. */
    public static Method withLocalSearch(Method method) {
        return offeredBy(method).adding(MEMBERS, EFFORT);
    }

    public static boolean isOnIn(Settings settings) {
        return settings.isOn(OWN_MOVES);
    }

    public boolean isOn() {
        return isOnIn(settings()) && context.evaluator().canImprove();
    }

    /** Empty where the problem has none beyond moving a gene. */
    public Optional<Moves> newMoves() {
        return context.evaluator().decoder() instanceof OwnMoves own ? own.moves() : Optional.empty();
    }

    /** Trails belong to genes, so they add up only if alike genes keep to one meaning. */
    public int[] canonical(int[] order) {
        return isOn() ? ((OwnMoves) context.evaluator().decoder()).canonical(order) : order;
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
     * If local search is on, improves the best of a step's new solutions in place, and returns their indexes. With own moves one
     * search goes on from the best so far, and its outcome replaces the worst.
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
        List<Integer> indexes = new ArrayList<>(ranked.subList(0, Math.max(1, count - 1)));
        List<Solution> starts =
                new ArrayList<>(indexes.stream().map(solutions::get).toList());
        if (count > 1) {
            indexes.add(ranked.get(ranked.size() - 1));
            starts.add(elite == null || evaluator.best().isBetterThan(elite) ? evaluator.best() : elite);
        }
        List<Solution> improved = evaluator.improve(starts, settings().number(EFFORT), context.dice());
        for (int i = 0; i < improved.size(); i++)
            solutions.set(indexes.get(i), evaluator.notebook().improved(starts.get(i), improved.get(i)));
        elite = improved.get(improved.size() - 1);
        return indexes;
    }

    private Settings settings() {
        return context.settings().get();
    }
}
