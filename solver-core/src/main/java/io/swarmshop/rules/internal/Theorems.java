package io.swarmshop.rules.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.Precedence;
import io.swarmshop.model.internal.ProblemKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The cases in which a rule is proven optimal. Each names the features that it allows. */
public final class Theorems {
    private record Theorem(
            String rule, Objective objective, Set<Feature> allowed, Predicate<Shop> holdsFor, String reason) {
        Theorem(String rule, Objective objective, Predicate<Shop> holdsFor, String reason) {
            this(rule, objective, Set.of(Feature.BUFFERS, Feature.NO_WAIT), holdsFor, reason);
        }
    }

    private static final String JOHNSON =
            "On two machines in a row, Johnson's order gives the least makespan (Johnson 1954).";
    private static final List<Theorem> ALL = List.of(
            new Theorem(
                    "spt",
                    Objective.FLOW_TIME,
                    Theorems::isOneMachine,
                    "On one machine, shortest first gives the least flow time (Smith 1956)."),
            new Theorem(
                    "spt",
                    Objective.FLOW_TIME,
                    shop -> ProblemKind.of(shop).equals(ProblemKind.PARALLEL_MACHINES) && ProblemKind.areAlike(shop),
                    "On identical parallel machines, shortest first gives the least flow time (Conway, Maxwell and Miller 1967)."),
            new Theorem(
                    "wspt",
                    Objective.WEIGHTED_COMPLETION,
                    Theorems::isOneMachine,
                    "On one machine, the greatest w / p first gives the least weighted completion (Smith 1956)."),
            new Theorem(
                    "edd",
                    Objective.MAX_LATENESS,
                    Theorems::isOneMachine,
                    "On one machine, the earliest due date first keeps the largest lateness least (Jackson 1955)."),
            new Theorem(
                    "moore",
                    Objective.TARDY_JOBS,
                    Theorems::isOneMachine,
                    "On one machine, Moore and Hodgson's removals leave the fewest tardy jobs (Moore 1968)."),
            new Theorem(
                    "lawler",
                    Objective.MAX_LATENESS,
                    Set.of(Feature.PRECEDENCE),
                    Theorems::isOneMachine,
                    "On one machine, putting last the least late job that none waits for keeps the largest lateness least (Lawler 1973)."),
            new Theorem(
                    "critical-path",
                    Objective.MAKESPAN,
                    Set.of(Feature.PRECEDENCE),
                    Theorems::isInTreeOfEqualJobs,
                    "With equal times in an in-tree on identical machines, the longest chain first gives the least makespan (Hu 1961)."),
            new Theorem("johnson", Objective.MAKESPAN, Theorems::isTwoInARow, JOHNSON),
            new Theorem("cds", Objective.MAKESPAN, Theorems::isTwoInARow, JOHNSON));

    private Theorems() {}

    /** A sentence on why the rule's schedule is optimal here, if it is. */
    public static Optional<String> whyOptimal(String rule, Instance instance, Objective objective) {
        return ALL.stream()
                .filter(each -> each.rule().equals(rule)
                        && each.objective() == objective
                        && instance instanceof Shop shop
                        && Feature.cover(each.allowed(), shop)
                        && each.holdsFor().test(shop))
                .map(Theorem::reason)
                .findFirst();
    }

    private static boolean isInTreeOfEqualJobs(Shop shop) {
        Precedence precedence = Precedence.of(shop);
        return shop.operationCount() == shop.jobCount()
                && ProblemKind.areAlike(shop)
                && shop.jobs().stream().map(Job::totalTime).distinct().count() == 1
                && IntStream.range(0, shop.jobCount()).allMatch(job -> precedence.followers(job).length <= 1);
    }

    private static boolean isOneMachine(Shop shop) {
        return ProblemKind.of(shop).equals(ProblemKind.SINGLE_MACHINE);
    }

    private static boolean isTwoInARow(Shop shop) {
        return shop.problem() == Problem.FLOW_SHOP
                && shop.machineCount() == 2
                && shop.buffer().isEmpty()
                && !shop.isNoWait();
    }
}
