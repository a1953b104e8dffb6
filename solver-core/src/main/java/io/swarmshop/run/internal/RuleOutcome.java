package io.swarmshop.run.internal;

import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import java.util.Optional;

/** What may be said of a rule's schedule, wherever it is shown. */
public final class RuleOutcome {
    private RuleOutcome() {}

    /** Whether a limit ended a rule before it had built its schedule, so that the one shown is not the rule's. */
    public static boolean isUnfinished(Plan plan, Snapshot snapshot) {
        return isRule(plan) && snapshot.isFinal() && !isBuilt(snapshot);
    }

    /** The theorem that makes a rule's schedule optimal. It says nothing of one that the rule did not finish. */
    public static Optional<String> whyOptimal(Plan plan, Snapshot snapshot) {
        return Theorems.whyOptimal(plan.method().id(), plan.instance(), plan.objective())
                .filter(any -> isBuilt(snapshot));
    }

    /** A name of the method, followed by ", unfinished" where that is so. */
    public static String marked(String name, Plan plan, Snapshot snapshot) {
        return name + (isUnfinished(plan, snapshot) ? ", unfinished" : "");
    }

    public static boolean isRule(Plan plan) {
        return plan.method().family() == Method.Family.RULE;
    }

    private static boolean isBuilt(Snapshot snapshot) {
        return snapshot.ending() == Ending.COMPLETE || snapshot.ending() == Ending.TARGET;
    }
}
