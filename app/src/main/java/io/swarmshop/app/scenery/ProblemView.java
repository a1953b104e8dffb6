package io.swarmshop.app.scenery;

import io.swarmshop.model.Instance;
import io.swarmshop.problem.function.TypedFunction;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the window shows a problem and speaks of it.
 *
 * @param hint under its Gantt chart
 * @param orderAdvice on typing an order
 * @param scenery the picture of its own that an instance may have
 */
public record ProblemView(
        String hint, String orderAdvice, Decoding decoding, Function<Instance, Optional<Scenery>> scenery) {
    /** What a decoder does with each gene in turn. */
    public enum Decoding {
        TIMES_AN_OPERATION,
        CHOOSES_A_MACHINE,
        ADDS_A_BATCH,
        GRANTS_A_WISH
    }

    private static final String SHOP_HINT =
            "Click an operation to see why it starts then, or drag it to make a schedule of your own.";
    private static final String PRIORITY =
            "That gives the jobs' priority. For each machine's sequence, type 3 1 2; 1 3 2 or M2: 1 3 2; M1: 3 1 2.";
    private static final String FIRST_COME =
            "Earlier ones choose first. Semicolons give each machine's sequence, as in 3 1 2; 1 3 2.";

    public static ProblemView of(Instance instance) {
        return switch (instance.problem()) {
            case FLOW_SHOP, FLOW_CELL -> shop("", Decoding.TIMES_AN_OPERATION);
            case FLEXIBLE_LINE ->
                shop(
                        "This is the order at the first stage. Semicolons give each machine's sequence, as in 3 1; 2; 1 3 2.",
                        Decoding.TIMES_AN_OPERATION);
            case JOB_SHOP -> shop(PRIORITY, Decoding.TIMES_AN_OPERATION);
            case FLEXIBLE_JOB_SHOP -> shop(PRIORITY, Decoding.CHOOSES_A_MACHINE);
            case OPEN_SHOP -> shop(FIRST_COME, Decoding.TIMES_AN_OPERATION);
            case SETUP_COORDINATION ->
                new ProblemView(
                        "Drag a batch to make an order of your own.",
                        "",
                        Decoding.ADDS_A_BATCH,
                        plant -> plant.places().isEmpty() ? Optional.empty() : Optional.of(new CityMap(plant)));
            case CROSS_DOCK ->
                new ProblemView(
                        "Drag a truck to another dock, or among the refused, to make a plan of your own.",
                        FIRST_COME,
                        Decoding.GRANTS_A_WISH,
                        any -> Optional.empty());
            case FUNCTION ->
                new ProblemView(
                        "",
                        "",
                        Decoding.TIMES_AN_OPERATION,
                        function -> Optional.of(new Hills((TypedFunction) function)));
        };
    }

    private static ProblemView shop(String orderAdvice, Decoding decoding) {
        return new ProblemView(SHOP_HINT, orderAdvice, decoding, any -> Optional.empty());
    }
}
