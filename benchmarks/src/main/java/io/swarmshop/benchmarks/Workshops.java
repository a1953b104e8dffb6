package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.Move;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Real shops: a month's work, the same over ten times the horizon, and the public assemblies. */
final class Workshops {
    private static final int ORDERS = 300;
    private static final int MACHINES = 30;
    private static final long NANOS_A_ROUND = 500_000_000;
    private static final int ROUNDS = 4;

    private Workshops() {}

    /** With a file, it also saves the month there. */
    static void printMonth(String[] args) throws IOException {
        Shop month = month(1);
        if (args.length > 0) Files.writeString(Path.of(args[0]), InstanceJson.write(month));
        long began = System.nanoTime();
        Schedule first = planned(month, "pso");
        System.out.printf(
                Locale.ROOT,
                "%d steps until %s; the first population, in a cold JVM: %.2f s%n",
                month.operationCount(),
                TimeText.of(month).moment(first.end()),
                (double) (System.nanoTime() - began) / 1e9);
        Shop longer = month(10);
        Map<String, Function<Shop, Runnable>> tasks = new LinkedHashMap<>();
        tasks.put("a decoding", shop -> {
            Decoder decoder = shop.decoder(List.of(Objective.TARDINESS), Settings.NONE);
            int[] order = new Dice(1).permutation(decoder.size());
            return () -> decoder.evaluate(order, order.length, new long[1]);
        });
        tasks.put("edd", shop -> () -> planned(shop, "edd"));
        tasks.put("a move of a drag", shop -> {
            Schedule plan = planned(shop, "edd");
            Operation held = plan.operations().get(plan.operations().size() / 2);
            return () -> {
                Schedule moved = Edits.apply(shop, plan, new Move.OfOperation(held, held.machine(), held.centre() + 1));
                Checker.measure(shop, moved);
                GanttChart.of(shop, moved);
            };
        });
        tasks.forEach((name, task) -> {
            double millis = millisOf(task.apply(month));
            System.out.printf(
                    Locale.ROOT,
                    "%-18s %7.2f ms; over ten times the horizon, %.1f times that%n",
                    name,
                    millis,
                    millisOf(task.apply(longer)) / millis);
        });
    }

    /** The total makespan of the files in a folder. */
    static void printAssemblies(Path folder, String time) throws IOException {
        Map<String, Long> totals = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                Instance instance =
                        InstanceFiles.readings(file).get(0).instances().get(0);
                for (String method : List.of("best", "exact")) {
                    long makespan = Quality.solve(Plan.of(instance, Methods.byId(method))
                                            .withLimits(Limits.NONE.withTime(Limits.parseTime(time))))
                                    .best()
                                    .value()
                            / Ticks.PER_UNIT;
                    totals.merge(method, makespan, Long::sum);
                    System.out.println(instance.name() + " " + method + " " + makespan);
                }
            }
        }
        System.out.println("in all " + totals);
    }

    /** Every fifth order is assembled from the two before it. */
    private static Shop month(int stretch) {
        Dice dice = new Dice(1);
        List<FlexibleJob> jobs = new ArrayList<>();
        Map<Integer, List<Integer>> after = new HashMap<>();
        for (String name : Names.numbered("WO-", ORDERS)) {
            if (jobs.size() % 5 == 4) after.put(jobs.size(), List.of(jobs.size() - 1, jobs.size() - 2));
            List<List<Job.Step>> steps = Stream.generate(() -> Arrays.stream(dice.permutation(MACHINES))
                            .limit(dice.between(1, 3))
                            .mapToObj(machine -> new Job.Step(machine, Ticks.of(stretch * dice.between(30, 480))))
                            .toList())
                    .limit(jobs.size() % 3 == 0 ? 6 : 7)
                    .toList();
            jobs.add(new FlexibleJob(
                    Job.of(name, List.of()).withDue(Ticks.of(stretch * dice.between(7_000, 43_000))), steps, 0));
        }
        List<Shift> shifts = Stream.of(6, 14)
                .map(hour -> new Shift(Shift.WEEKDAYS, LocalTime.of(hour, 0), LocalTime.of(hour + 8, 0)))
                .toList();
        WorkCalendar calendar = new WorkCalendar(
                Optional.of(new Clock(LocalDateTime.of(2027, 3, 1, 6, 0), Clock.Unit.MINUTE)),
                shifts,
                Map.of(),
                Set.of(),
                true);
        return new FlexibleJobShop("month", Names.numbered("M", MACHINES), jobs)
                .with(Workshop.NONE.with(calendar, false).withJobs(after, Map.of()));
    }

    private static Schedule planned(Shop shop, String method) {
        Plan plan = Plan.of(shop, Methods.byId(method)).withLimits(Limits.NONE.withSteps(0));
        return Search.solve(plan).best().schedule(plan.decoder());
    }

    /** The least of several rounds. */
    private static double millisOf(Runnable task) {
        double least = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            int count = 0;
            for (; System.nanoTime() - began < NANOS_A_ROUND; count++) task.run();
            least = Math.min(least, (double) (System.nanoTime() - began) / 1e6 / count);
        }
        return least;
    }
}
