package io.swarmshop.table;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.List;

/** The sheets from which a new instance is typed in. */
final class Blanks {
    private static final String NAME = "my-instance";

    private Blanks() {}

    /** The smallest instance, with its zeros wiped and a few more rows and columns. */
    static Book of(Problem problem) {
        Book smallest = Book.of(smallest(problem));
        Draft draft = new Draft(new Book(
                problem,
                smallest.pages().stream()
                        .map(page -> new Page(
                                page.part,
                                page.rows().stream()
                                        .map(row -> row.stream()
                                                .map(text -> text.equals("0") ? "" : text)
                                                .toList())
                                        .toList()))
                        .toList()));
        switch (problem) {
            case CROSS_DOCK ->
                draft.addRow(0, Integer.MAX_VALUE)
                        .addRow(0, Integer.MAX_VALUE)
                        .addRow(1, 0)
                        .addRow(2, Integer.MAX_VALUE);
            case JOB_SHOP ->
                draft.paste(
                        new Book.Spot(0, 2, 0), List.of(List.of("J1", "M2"), List.of("J2", "M2"), List.of("J2", "M1")));
            case FLEXIBLE_JOB_SHOP ->
                draft.paste(
                        new Book.Spot(0, 2, 0),
                        List.of(
                                List.of("J1", "M2", "", "1"),
                                List.of("J1", "M2", "", "2"),
                                List.of("J2", "M1", "", "1"),
                                List.of("J2", "M2", "", "1")));
            default ->
                draft.addColumn(0, Integer.MAX_VALUE)
                        .addRow(0, Integer.MAX_VALUE)
                        .addRow(0, Integer.MAX_VALUE);
        }
        return draft.book();
    }

    /** A special case is its problem's blank with one machine less, or one cell filled in. */
    static Book of(ProblemKind kind) {
        Draft draft = new Draft(of(kind.problem()));
        if (kind.equals(ProblemKind.SINGLE_MACHINE) || kind.equals(ProblemKind.PARALLEL_MACHINES))
            draft.removeColumn(0, 2);
        if (kind.equals(ProblemKind.PARALLEL_MACHINES)) draft.set(new Book.Spot(0, 1, 1), "2");
        if (kind.equals(ProblemKind.NO_WAIT)) draft.set(new Book.Spot(1, 4, 1), "yes");
        return draft.book();
    }

    private static Instance smallest(Problem problem) {
        List<String> machines = List.of("M1");
        List<Job> jobs = List.of(Job.withTimes("J1", 0));
        return switch (problem) {
            case FLOW_SHOP -> new FlowShop(NAME, machines, jobs);
            case OPEN_SHOP -> new OpenShop(NAME, machines, jobs);
            case JOB_SHOP -> new JobShop(NAME, machines, jobs);
            case FLEXIBLE_JOB_SHOP ->
                new FlexibleJobShop(
                        NAME,
                        machines,
                        List.of(FlexibleJob.of("J1", List.of(jobs.get(0).route()))));
            case FLEXIBLE_LINE -> FlexibleLine.hybrid(NAME, machines, List.of(1), jobs);
            case FLOW_CELL -> new FlowCell(NAME, machines, jobs, List.of("F1"), new int[1], List.of(Setups.NONE));
            case SETUP_COORDINATION ->
                new SetupCoordination(
                        NAME,
                        List.of(new SetupCoordination.Stage("M1", List.of("L1"), Setups.NONE)),
                        List.of(new SetupCoordination.Batch("J1", List.of(0))),
                        false);
            case CROSS_DOCK ->
                new CrossDock(
                        NAME,
                        List.of(new CrossDock.Dock("D1", List.of(0L), List.of(0L))),
                        0,
                        List.of(new CrossDock.Truck("T1", 0, Ticks.of(60))),
                        List.of());
        };
    }
}
