package io.swarmshop.model.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What users pick a problem by: each problem, and the special cases of one that have a name of their own. */
public record ProblemKind(String id, String title, Problem problem) {
    public static final ProblemKind SINGLE_MACHINE =
            new ProblemKind("single-machine", "One machine", Problem.FLOW_SHOP);
    public static final ProblemKind PARALLEL_MACHINES =
            new ProblemKind("parallel-machines", "Parallel machines", Problem.FLEXIBLE_LINE);
    public static final ProblemKind NO_WAIT =
            new ProblemKind("no-wait-flow-shop", "No-wait flow shop", Problem.FLOW_SHOP);

    public static final ProblemKind CITIES = new ProblemKind("cities", "Cities", Problem.SETUP_COORDINATION);

    /** In the order of a course. */
    public static List<ProblemKind> all() {
        return Stream.concat(
                        Stream.of(SINGLE_MACHINE, PARALLEL_MACHINES),
                        Stream.of(Problem.values())
                                .flatMap(problem -> problem == Problem.FLOW_SHOP
                                        ? Stream.of(of(problem), NO_WAIT)
                                        : problem == Problem.SETUP_COORDINATION
                                                ? Stream.of(of(problem), CITIES)
                                                : Stream.of(of(problem))))
                .toList();
    }

    public static ProblemKind byId(String id) {
        return Ids.find("problem", id, all(), ProblemKind::id);
    }

    public static ProblemKind of(Problem problem) {
        return new ProblemKind(problem.id(), problem.title(), problem);
    }

    /** A cell stays a cell even on one machine, as its families may not be split. */
    public static ProblemKind of(Instance instance) {
        if (!instance.places().isEmpty()) return CITIES;
        if (!(instance instanceof Shop shop) || shop.problem() == Problem.FLOW_CELL) return of(instance.problem());
        boolean oneStep = shop.operationCount() == shop.jobCount();
        if (oneStep && shop.machineCount() == 1) return shop.units(0) == 1 ? SINGLE_MACHINE : PARALLEL_MACHINES;
        if (oneStep && shop.problem() == Problem.FLEXIBLE_JOB_SHOP) return PARALLEL_MACHINES;
        return shop.isNoWait() ? NO_WAIT : of(shop.problem());
    }

    /** For parallel machines: whether each can do every job, in the same time. */
    public static boolean areAlike(Shop shop) {
        return IntStream.range(0, shop.jobCount())
                .allMatch(job -> shop.options(job, 0).stream()
                                .filter(option ->
                                        option.time() == shop.jobs().get(job).time(0))
                                .count()
                        == shop.machineCount());
    }

    /** Whether the sheets of a workbook hold it. The others are typed as text. */
    public boolean hasSheets() {
        return !equals(CITIES) && Traits.of(problem).isScheduled();
    }
}
