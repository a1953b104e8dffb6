package io.swarmshop.edit;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.crossdock.CrossDock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A schedule's figures as a table. A line is a name and then numbers.
 *
 * @param headings the first is over the names
 */
public record Breakdown(List<String> headings, List<Line> lines) {
    /** {@code first} is the job's or the machine's first operation, if it has any. */
    public record Line(String name, List<BigDecimal> figures, Optional<Operation> first) {}

    /** A line for each job, in the instance's order. */
    public static Breakdown ofJobs(Instance instance, Schedule schedule) {
        Map<Integer, List<Operation>> byJob =
                Edits.byTime(schedule).stream().collect(Collectors.groupingBy(Operation::job));
        List<Line> lines = new ArrayList<>();
        for (int job = 0; job < instance.jobNames().size(); job++) {
            List<Operation> own = byJob.getOrDefault(job, List.of());
            lines.add(line(instance.jobNames().get(job), own, jobFigures(instance, schedule, job, own)));
        }
        if (instance instanceof Shop) return new Breakdown(List.of("Job", "Finish", "Flow time", "Tardiness"), lines);
        return new Breakdown(
                instance instanceof CrossDock
                        ? List.of("Truck", "Arrives", "Departs", "Transfers")
                        : List.of("Batch", "Place", "Setup"),
                lines);
    }

    /** A line for each machine, and for each of a stage's parallel ones. Idle time counts up to the last finish there. */
    public static Breakdown ofMachines(Instance instance, Schedule schedule) {
        Map<List<Integer>, List<Operation>> byUnit = Edits.byTime(schedule).stream()
                .collect(Collectors.groupingBy(operation -> List.of(operation.machine(), operation.unit())));
        List<Line> lines = new ArrayList<>();
        for (int machine = 0; machine < instance.machineNames().size(); machine++) {
            for (int unit = 0; unit < instance.units(machine); unit++) {
                List<Operation> own = byUnit.getOrDefault(List.of(machine, unit), List.of());
                lines.add(line(instance.nameOf(machine, unit), own, machineFigures(instance, machine, own)));
            }
        }
        if (instance instanceof Shop) return new Breakdown(List.of("Machine", "Busy", "Setup", "Idle"), lines);
        return new Breakdown(
                instance instanceof CrossDock
                        ? List.of("Dock", "Busy", "Trucks")
                        : List.of("Stage", "Setup", "Changes"),
                lines);
    }

    private static long[] jobFigures(Instance instance, Schedule schedule, int job, List<Operation> own) {
        if (instance instanceof Shop shop) {
            Job data = shop.jobs().get(job);
            long finish = own.stream().mapToLong(Operation::end).max().orElse(data.release());
            return new long[] {finish, finish - data.release(), Math.max(0, finish - data.due())};
        }
        if (instance instanceof CrossDock terminal) {
            long transfers = schedule.transfers().stream()
                    .filter(transfer -> transfer.from() == job || transfer.to() == job)
                    .count();
            return new long[] {
                terminal.trucks().get(job).arrival(), terminal.trucks().get(job).departure(), Ticks.of(transfers)
            };
        }
        return new long[] {
            own.get(0).end(), own.stream().mapToLong(Operation::setup).sum()
        };
    }

    private static long[] machineFigures(Instance instance, int machine, List<Operation> own) {
        long busy = own.stream()
                .mapToLong(each -> instance instanceof Shop shop
                        ? shop.workingTime(machine).workBetween(each.start(), each.end())
                        : each.length())
                .sum();
        long setup = own.stream().mapToLong(Operation::setup).sum();
        long last = own.stream().mapToLong(Operation::end).max().orElse(0);
        if (instance instanceof Shop shop)
            return new long[] {busy, setup, shop.workingTime(machine).workUntil(last) - busy - setup};
        if (instance instanceof CrossDock) return new long[] {busy, Ticks.of(own.size())};
        return new long[] {
            setup,
            Ticks.of(own.stream().filter(operation -> operation.setup() > 0).count())
        };
    }

    private static Line line(String name, List<Operation> own, long[] ticks) {
        return new Line(
                name,
                Arrays.stream(ticks).mapToObj(Ticks::toDecimal).toList(),
                own.stream().findFirst());
    }
}
