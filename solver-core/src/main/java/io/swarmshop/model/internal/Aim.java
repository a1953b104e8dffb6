package io.swarmshop.model.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;

/** What a problem and an objective ask for, in one plain sentence. */
public final class Aim {
    private Aim() {}

    public static String of(Instance instance, Objective objective) {
        if (ProblemKind.of(instance).equals(ProblemKind.CITIES))
            return "Find the shortest round trip. Its length is the setup time.";
        return "Find " + decision(instance) + " so that " + goal(objective) + ".";
    }

    private static String decision(Instance instance) {
        ProblemKind kind = ProblemKind.of(instance);
        if (kind.equals(ProblemKind.SINGLE_MACHINE)) return "an order of the jobs";
        if (kind.equals(ProblemKind.PARALLEL_MACHINES)) return "a machine and a turn for each job";
        return Traits.of(instance).decision();
    }

    private static String goal(Objective objective) {
        return switch (objective) {
            case MAKESPAN -> "the last job ends soonest";
            case FLOW_TIME -> "jobs spend the least time in the shop";
            case TARDINESS -> "the delays add up to the least";
            case WEIGHTED_TARDINESS -> "the weighted delays are least";
            case WEIGHTED_COMPLETION -> "weighty jobs finish soonest";
            case IDLE_TIME -> "the machines stand still least";
            case MAX_LATENESS -> "the worst delay is least";
            case TARDY_JOBS -> "the fewest jobs are late";
            case WEIGHTED_TARDY_JOBS -> "the late jobs weigh least";
            case SETUP_TIME -> "changeovers take the least time";
            case COST -> "transfers and penalties cost least";
            case VALUE -> "f(x, y) is least";
        };
    }
}
