package io.swarmshop.catalogue;

import io.swarmshop.model.Generator;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.problem.cell.FlowCellGenerator;
import io.swarmshop.problem.crossdock.CrossDockGenerator;
import io.swarmshop.problem.flexible.FlexibleJobShopGenerator;
import io.swarmshop.problem.flowshop.FlowShopGenerator;
import io.swarmshop.problem.function.FunctionGenerator;
import io.swarmshop.problem.jobshop.JobShopGenerator;
import io.swarmshop.problem.line.FlexibleLineGenerator;
import io.swarmshop.problem.openshop.OpenShopGenerator;
import io.swarmshop.problem.setups.SetupCoordinationGenerator;
import java.util.List;
import java.util.stream.Stream;

/** The generator of each problem. */
public final class Generators {
    private Generators() {}

    public static List<Generator> all() {
        return Stream.of(Problem.values()).map(Generators::of).toList();
    }

    public static Generator of(ProblemKind kind) {
        if (kind.equals(ProblemKind.NO_WAIT)) return new FlowShopGenerator(true);
        if (kind.equals(ProblemKind.CITIES)) return new CityGenerator();
        return kind.equals(ProblemKind.of(kind.problem()))
                ? of(kind.problem())
                : new OneStageGenerator(kind.equals(ProblemKind.PARALLEL_MACHINES));
    }

    public static Generator of(Problem problem) {
        return switch (problem) {
            case FLOW_SHOP -> new FlowShopGenerator();
            case FLOW_CELL -> new FlowCellGenerator();
            case FLEXIBLE_LINE -> new FlexibleLineGenerator();
            case JOB_SHOP -> new JobShopGenerator();
            case FLEXIBLE_JOB_SHOP -> new FlexibleJobShopGenerator();
            case OPEN_SHOP -> new OpenShopGenerator();
            case SETUP_COORDINATION -> new SetupCoordinationGenerator();
            case CROSS_DOCK -> new CrossDockGenerator();
            case FUNCTION -> new FunctionGenerator();
        };
    }
}
