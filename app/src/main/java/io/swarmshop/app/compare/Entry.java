package io.swarmshop.app.compare;

import io.swarmshop.app.document.KeptResult;
import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.Optional;

/**
 * A row of the comparison.
 *
 * @param isCurrent whether it is for the open instance, and not for another version of it
 * @param remark where it comes from, or why it is optimal
 */
record Entry(KeptResult result, Origin origin, boolean isCurrent, String remark) {
    enum Origin {
        PINNED,
        OPEN,
        RULE
    }

    /** A rule that takes longer than this on a large instance is left out. */
    private static final Limits PATIENCE = Limits.NONE.withTime(Limits.SOLVER_TIME);

    static Entry of(Instance open, KeptResult result, Origin origin, String remark) {
        boolean isCurrent = result.isFor(open);
        return new Entry(
                result,
                origin,
                isCurrent,
                remark
                        + (isCurrent
                                ? ""
                                : " It was made for another version of the instance, with "
                                        + result.instance().sizeInWords() + ", and has its values from there."));
    }

    static Optional<Entry> ofRule(Plan plan) {
        Snapshot last = Search.solve(plan.withLimits(PATIENCE));
        if (last.failure() != null) throw new IllegalStateException(last.failure());
        if (RuleOutcome.isUnfinished(plan, last)) return Optional.empty();
        String remark = plan.instance().objectives().stream()
                .flatMap(objective -> Theorems.whyOptimal(plan.method().id(), plan.instance(), objective).stream())
                .findFirst()
                .map(reason -> "Optimal: " + reason)
                .orElse(plan.method().summary());
        return Optional.of(
                of(plan.instance(), KeptResult.of(plan, last).named(AllRules.nameOf(plan)), Origin.RULE, remark));
    }

    long value(Objective objective) {
        return result.value(objective);
    }

    String label() {
        return result.name() + (!isCurrent ? " (another version)" : origin == Origin.PINNED ? " (pinned)" : "");
    }
}
