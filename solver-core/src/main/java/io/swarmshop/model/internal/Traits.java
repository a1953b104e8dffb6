package io.swarmshop.model.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;

/**
 * What a problem says of itself, apart from any instance.
 *
 * @param decision follows "Find"
 * @param letter its machines in Graham's notation; empty if that has no place for it
 * @param layout what the letter means, as a format of the number of machines and of that number in words
 */
public record Traits(String decision, Answer answer, String jobNoun, String machineNoun, String letter, String layout) {
    /** The shape of a solution. */
    public enum Answer {
        /** All machines take the jobs in one order. */
        ONE_ORDER,
        /** Each machine has a sequence of its own. */
        SEQUENCES,
        POINT
    }

    public static Traits of(Problem problem) {
        return switch (problem) {
            case FLOW_SHOP -> flowShop("one order of jobs for all machines");
            case FLOW_CELL -> flowShop("an order of families, and of jobs in each,");
            case FLEXIBLE_LINE ->
                shop(
                        "a machine and a turn at each stage",
                        "FF",
                        "A flexible flow shop: %d stages in a row, each with machines side by side.");
            case JOB_SHOP ->
                shop("each machine's order along fixed routes", "J", "A job shop of %2$s: each job has its own route.");
            case FLEXIBLE_JOB_SHOP ->
                shop(
                        "a machine and a turn for each step",
                        "FJ",
                        "A flexible job shop of %2$s: a step may have a choice of them.");
            case OPEN_SHOP ->
                shop(
                        "each job's route and each machine's order",
                        "O",
                        "An open shop of %2$s: a job visits them in any order.");
            case SETUP_COORDINATION ->
                new Traits("one order of batches for all stages", Answer.ONE_ORDER, "job", "machine", "", "");
            case CROSS_DOCK -> new Traits("a dock, or none, for each truck", Answer.SEQUENCES, "truck", "dock", "", "");
            case FUNCTION -> new Traits("a point of the square", Answer.POINT, "", "", "", "");
        };
    }

    public static Traits of(Instance instance) {
        return of(instance.problem());
    }

    /** Whether its solutions have operations, to be charted, compared and moved. */
    public boolean isScheduled() {
        return answer != Answer.POINT;
    }

    private static Traits flowShop(String decision) {
        return new Traits(
                decision, Answer.ONE_ORDER, "job", "machine", "F", "A flow shop: every job visits %2$s in a row.");
    }

    private static Traits shop(String decision, String letter, String layout) {
        return new Traits(decision, Answer.SEQUENCES, "job", "machine", letter, layout);
    }
}
