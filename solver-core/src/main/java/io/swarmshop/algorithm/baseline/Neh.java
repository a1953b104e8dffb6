package io.swarmshop.algorithm.baseline;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.operator.Insertions;
import io.swarmshop.operator.LocalSearch;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import java.util.List;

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

    private boolean finished;

    private Neh(Context context) {
        super(context);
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
        Insertions.build(((InsertionOrder) decoder).insertionOrder(), 0, evaluator);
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
}
