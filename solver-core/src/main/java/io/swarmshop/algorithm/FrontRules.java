package io.swarmshop.algorithm;

import io.swarmshop.algorithm.baseline.Neh;
import io.swarmshop.algorithm.rule.Johnson;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.model.Objective;
import io.swarmshop.operator.Insertions;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.function.Function;

/**
 * Sha and Lin's (2009, section 5) modified NEH and CDS. A run keeps the front of all the complete orders that it scores,
 * so the rules need no more than several objectives.
 */
final class FrontRules {
    static final Method NEH = of(
            Neh.METHOD,
            "Inserts the jobs as NEH does for the first objective, and keeps the undominated of the complete orders that it tries. It is our reading of the modified NEH of Sha and Lin (2009).",
            Inserting::new);

    static final Method CDS = of(
            Johnson.CDS,
            "Builds the orders of CDS, and keeps those that no other beats in every objective. It is the modified CDS of Sha and Lin (2009).",
            Johnson.CDS.factory());

    private FrontRules() {}

    /** They count as baselines, or a comparison of all rules would show NEH and CDS twice. */
    private static Method of(Method rule, String summary, Function<Context, Algorithm> factory) {
        return new Method(
                        rule.id() + "-front",
                        rule.shortName() + " front",
                        rule.shortName() + " for a front",
                        summary,
                        Method.Family.BASELINE,
                        List.of(),
                        factory,
                        rule.scope())
                .needing(Johnson.CDS::suits)
                .tradingOff(instance -> List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.IDLE_TIME));
    }

    /** {@link Neh} also scores its list of jobs, which must not join the front. */
    private static final class Inserting extends Algorithm {
        Inserting(Context context) {
            super(context);
        }

        @Override
        public void start() {
            evaluator.score(Insertions.build(((InsertionOrder) decoder).insertionOrder(), 0, evaluator));
        }

        @Override
        public void step() {}

        @Override
        public boolean isFinished() {
            return true;
        }

        @Override
        public List<Member> members() {
            return Member.allOf(List.of(evaluator.best()));
        }
    }
}
