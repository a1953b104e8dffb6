package io.swarmshop.algorithm.baseline;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.common.Ranks;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.model.Objective;
import io.swarmshop.operator.Insertions;
import io.swarmshop.operator.LocalSearch;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The insertion heuristic of Nawaz, Enscore and Ham (1983). */
public final class Neh extends Algorithm {
    public static final Method METHOD = new Method(
                    "neh",
                    "NEH",
                    "NEH insertion",
                    "Takes the jobs one by one, for the makespan the longest first, and inserts each where it does least harm. From Nawaz, Enscore and Ham (1983), and still the rule to beat on flow shops.",
                    Method.Family.RULE,
                    List.of(LOCAL_SEARCH),
                    Neh::new)
            .needing((instance, decoder) -> canBuildOn(decoder));

    private final Context context;
    private boolean finished;

    private Neh(Context context) {
        super(context);
        this.context = context;
    }

    private static boolean canBuildOn(Decoder decoder) {
        return decoder.acceptsPartialOrders() && decoder instanceof InsertionOrder;
    }

    /** Shows the jobs in the order in which they will be inserted, which is also the answer if the run ends early. */
    @Override
    public void start() {
        evaluator.score(((InsertionOrder) decoder).insertionOrder());
    }

    /** The whole construction. */
    @Override
    public void step() {
        int[] turns = ((InsertionOrder) decoder).insertionOrder();
        notes.working()
                .add(() -> new Working.Step(
                        "The jobs take their turns in this order"
                                + (context.objectives().get(0).needsDueDates()
                                        ? ", by due date"
                                        : context.objectives().get(0) == Objective.MAKESPAN
                                                ? ", the longest in total first"
                                                : "")
                                + ". Alone, they give these values.",
                        List.of("Job", context.objectives().get(0).title()),
                        Arrays.stream(turns)
                                .mapToObj(job -> row(new int[] {job}, 1))
                                .toList(),
                        Set.of()));
        Insertions.build(turns, 0, evaluator, (order, placed) -> {
            notes.working().add(() -> trials(order, placed));
            notes.working().ordered(() -> Arrays.stream(bestTrial(order, placed), 0, placed + 1));
        });
        if (isOn(LOCAL_SEARCH)) LocalSearch.byInsertion(evaluator.best(), evaluator, dice);
        finished = true;
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }

    /** Scores the places once more, outside the run's count. */
    private Working.Step trials(int[] order, int placed) {
        List<int[]> trials = IntStream.rangeClosed(0, placed)
                .mapToObj(place -> Permutations.shifted(order, placed, place))
                .toList();
        int best = Ranks.ascending(trials.size(), place -> (double) valueOf(trials.get(place), placed + 1))[0];
        return new Working.Step(
                context.instance().jobNames().get(order[placed]) + " is tried at every place. Place " + (best + 1)
                        + " is the first with the least value, so it stays there.",
                List.of("Order", context.objectives().get(0).title()),
                trials.stream().map(trial -> row(trial, placed + 1)).toList(),
                best);
    }

    private int[] bestTrial(int[] order, int placed) {
        return IntStream.rangeClosed(0, placed)
                .mapToObj(place -> Permutations.shifted(order, placed, place))
                .min(Comparator.comparingLong(trial -> valueOf(trial, placed + 1)))
                .orElseThrow();
    }

    private List<String> row(int[] order, int length) {
        return List.of(
                Working.listed(context.instance(), Arrays.stream(order, 0, length)),
                context.objectives().get(0).format(valueOf(order, length)));
    }

    private long valueOf(int[] order, int length) {
        long[] values = new long[context.objectives().size()];
        decoder.evaluate(order, length, values);
        return values[0];
    }
}
