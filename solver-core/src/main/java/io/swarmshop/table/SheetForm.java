package io.swarmshop.table;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.table.internal.sheets.Part;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What a problem's sheets look like.
 *
 * @param setupKind what its setups lie between; empty for the levels of a machine, or for no setups
 * @param smallest an instance with one of everything
 * @param filling adds the rows and columns that a blank has beyond those
 */
record SheetForm(
        Map<Part, String> advice,
        boolean hasRoutes,
        Optional<Layout.Kind> setupKind,
        Supplier<Instance> smallest,
        Consumer<Draft> filling) {
    private static final String NAME = "my-instance";
    private static final List<String> MACHINES = List.of("M1");
    private static final List<Job> JOBS = List.of(Job.withTimes("J1", 0));
    private static final int END = Integer.MAX_VALUE;

    static SheetForm of(Problem problem) {
        return switch (problem) {
            case FLOW_SHOP ->
                byJob(
                        Map.of(
                                Part.INSTANCE,
                                "The buffer is how many jobs can wait between two machines. Empty means any number. No wait is yes if no job may wait."),
                        Optional.empty(),
                        () -> new FlowShop(NAME, MACHINES, JOBS));
            case OPEN_SHOP -> byJob(Map.of(), Optional.empty(), () -> new OpenShop(NAME, MACHINES, JOBS));
            case FLOW_CELL ->
                byJob(
                        Map.of(
                                Part.JOBS,
                                "Each job's family and its time on each machine. The families are listed in the setups."),
                        Optional.of(Layout.Kind.FAMILY),
                        () -> new FlowCell(NAME, MACHINES, JOBS, List.of("F1"), new int[1], List.of(Setups.NONE)));
            case FLEXIBLE_LINE ->
                byJob(
                        Map.of(
                                Part.JOBS,
                                "Units are the parallel machines of a stage. An empty time, or 0, skips the stage."),
                        Optional.of(Layout.Kind.JOB),
                        () -> FlexibleLine.hybrid(NAME, MACHINES, List.of(1), JOBS));
            case JOB_SHOP ->
                byStep(
                        Map.of(Part.JOBS, "Release, due date and weight may stay empty."),
                        () -> new JobShop(NAME, MACHINES, JOBS),
                        List.of(List.of("J1", "M2"), List.of("J2", "M2"), List.of("J2", "M1")));
            case FLEXIBLE_JOB_SHOP ->
                byStep(
                        Map.of(
                                Part.JOBS,
                                "All but the name may stay empty. Changeovers need a family for each job.",
                                Part.ROUTES,
                                "A row for each machine that can do a step. Rows of a job with the same step are its choices."),
                        () -> new FlexibleJobShop(
                                NAME,
                                MACHINES,
                                List.of(FlexibleJob.of("J1", List.of(JOBS.get(0).route())))),
                        List.of(
                                List.of("J1", "M2", "", "1"),
                                List.of("J1", "M2", "", "2"),
                                List.of("J2", "M1", "", "1"),
                                List.of("J2", "M2", "", "1")));
            case SETUP_COORDINATION ->
                byJob(
                        Map.of(
                                Part.JOBS,
                                "Each job's level, such as its colour, on each machine. A machine's levels are listed in its setups.",
                                Part.SETUPS,
                                "The setup from the row to the column.",
                                Part.INSTANCE,
                                "Cyclic is yes if the machines must return to the levels of the first job."),
                        Optional.empty(),
                        () -> new SetupCoordination(
                                NAME,
                                List.of(new SetupCoordination.Stage("M1", List.of("L1"), Setups.NONE)),
                                List.of(new SetupCoordination.Batch("J1", List.of(0))),
                                false));
            case CROSS_DOCK ->
                new SheetForm(
                        Map.of(Part.INSTANCE, "The capacity is how many pallets the store holds."),
                        false,
                        Optional.empty(),
                        () -> new CrossDock(
                                NAME,
                                List.of(new CrossDock.Dock("D1", List.of(0L), List.of(0L))),
                                0,
                                List.of(new CrossDock.Truck("T1", 0, Ticks.of(60))),
                                List.of()),
                        draft ->
                                draft.addRow(0, END).addRow(0, END).addRow(1, 0).addRow(2, END));
            case FUNCTION -> throw Part.noneForAFunction();
        };
    }

    private static SheetForm byJob(
            Map<Part, String> advice, Optional<Layout.Kind> setupKind, Supplier<Instance> smallest) {
        return new SheetForm(advice, false, setupKind, smallest, draft -> draft.addColumn(0, END)
                .addRow(0, END)
                .addRow(0, END));
    }

    private static SheetForm byStep(Map<Part, String> advice, Supplier<Instance> smallest, List<List<String>> steps) {
        return new SheetForm(
                advice, true, Optional.empty(), smallest, draft -> draft.paste(new Book.Spot(0, 2, 0), steps));
    }
}
