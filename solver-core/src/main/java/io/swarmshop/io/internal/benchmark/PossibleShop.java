package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.Hints;
import io.swarmshop.io.Hints.Rows;
import io.swarmshop.io.internal.format.Readings;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A shop that a table of numbers may stand for. */
record PossibleShop(Problem problem, Rows rows, Function<String, Instance> builder) {
    /** A flow shop, a job shop or an open shop of these jobs. */
    static PossibleShop of(Problem problem, Rows rows, int machines, List<Job> jobs) {
        List<String> names = Names.numbered("M", machines);
        return new PossibleShop(problem, rows, name -> switch (problem) {
            case JOB_SHOP -> new JobShop(name, names, jobs);
            case OPEN_SHOP -> OpenShop.ignoringRoutes(name, names, jobs);
            case FLOW_SHOP -> new FlowShop(name, names, jobs);
            case FLOW_CELL, FLEXIBLE_LINE, FLEXIBLE_JOB_SHOP, SETUP_COORDINATION, CROSS_DOCK, FUNCTION ->
                throw new IllegalArgumentException("a bare matrix is never offered as " + problem.id());
        });
    }

    Instance named(String name) {
        return builder.apply(name);
    }

    boolean fits(Hints hints) {
        return hints.problem().orElse(problem) == problem && hints.rows().orElse(rows) == rows;
    }

    String description() {
        return Readings.inWords(problem) + " with a row for each " + (rows == Rows.JOBS ? "job" : "machine");
    }

    /** A flow shop with setups from job to job, as a cell with a family for each job. */
    static PossibleShop cell(List<Job> jobs, List<Setups> setups) {
        return new PossibleShop(
                Problem.FLOW_CELL,
                Rows.JOBS,
                name -> new FlowCell(
                        name,
                        Names.numbered("M", setups.size()),
                        jobs,
                        Names.numbered("F", jobs.size()),
                        IntStream.range(0, jobs.size()).toArray(),
                        setups));
    }
}
