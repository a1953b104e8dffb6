package io.swarmshop.io.internal.tools;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.Routes;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.flexible.FlexibleJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.Set;

/** Brandimarte's (1993) layout: for each operation, how many machines can do it, and then each with its time. */
public final class FjsText implements InstanceFormat {
    /** {@code machine} is as the file counts it. */
    private record Option(long machine, long time) {
        Job.Step counted(int lowest, int machines, Line line) {
            if (machine - lowest >= machines)
                throw line.fault("there is no machine " + machine + "; they count from " + lowest + " to "
                        + (lowest + machines - 1));
            return new Job.Step((int) machine - lowest, time);
        }
    }

    private record Route(Line line, List<List<Option>> steps) {}

    @Override
    public boolean recognises(TextFile file) {
        if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".fjs")) return true;
        Lines lines = new Lines(file.text());
        if (!lines.nextIs(line -> line.isAllNumbers() && (line.width() == 2 || line.width() == 3))) return false;
        try {
            Line header = lines.next("the sizes");
            long machines = header.count(1, "machines");
            List<Route> routes = routes(header, lines);
            // A small plain table can look like routes by chance.
            Set<Long> plainWidths =
                    new HashSet<>(List.of(machines, 2 * machines, (long) routes.size(), (long) header.width()));
            return routes.stream().map(route -> route.line().width()).distinct().count() > 1
                    || !plainWidths.contains((long) routes.get(0).line().width());
        } catch (InputException otherLayout) {
            return false;
        }
    }

    @Override
    public List<Instance> read(TextFile file) {
        Lines lines = new Lines(file.text());
        Line header = lines.next("the numbers of jobs and machines");
        List<Route> routes = routes(header, lines);
        int machines = (int) header.count(1, "machines");
        int lowest = routes.stream()
                        .flatMap(route -> route.steps().stream())
                        .flatMap(List::stream)
                        .anyMatch(option -> option.machine() == 0)
                ? 0
                : 1;
        List<FlexibleJob> jobs = new ArrayList<>();
        for (Route route : routes) {
            List<List<Job.Step>> steps = route.steps().stream()
                    .map(options -> options.stream()
                            .map(option -> option.counted(lowest, machines, route.line()))
                            .toList())
                    .toList();
            jobs.add(route.line().placing(() -> FlexibleJob.of("J" + (jobs.size() + 1), steps)));
        }
        return List.of(Routes.named(file.name(), name -> Routes.routed(name, Names.numbered("M", machines), jobs)));
    }

    private static List<Route> routes(Line header, Lines lines) {
        long jobs = header.count(0, "jobs");
        long machines = header.count(1, "machines");
        header.placing(() -> {
            SizeLimits.require(jobs, machines, jobs);
            return true;
        });
        List<Route> routes = new ArrayList<>();
        while (routes.size() < jobs)
            routes.add(route(lines.next("job " + (routes.size() + 1) + " of " + jobs), machines));
        if (lines.hasNext())
            throw lines.next("more")
                    .fault("the first line announces " + Names.count((int) jobs, "job") + ", but more follow");
        return routes;
    }

    private static Route route(Line line, long machines) {
        PrimitiveIterator.OfLong numbers = Arrays.stream(line.ticks()).iterator();
        long operations = whole(line, numbers, "the number of operations", 1, SizeLimits.MAX_OPERATIONS);
        List<List<Option>> steps = new ArrayList<>();
        while (steps.size() < operations) {
            String operation = " of operation " + (steps.size() + 1);
            long count = whole(line, numbers, "the number of machines" + operation, 1, machines);
            List<Option> options = new ArrayList<>();
            while (options.size() < count)
                options.add(new Option(
                        whole(line, numbers, "a machine" + operation, 0, machines),
                        next(line, numbers, "a time" + operation)));
            steps.add(options);
        }
        if (numbers.hasNext())
            throw line.fault("more numbers follow the job's " + Names.count((int) operations, "operation"));
        return new Route(line, steps);
    }

    private static long whole(Line line, PrimitiveIterator.OfLong numbers, String what, long least, long most) {
        long ticks = next(line, numbers, what);
        if (ticks % Ticks.PER_UNIT != 0 || ticks < Ticks.of(least) || ticks > Ticks.of(most))
            throw line.fault(
                    what + " must be a whole number from " + least + " to " + most + ", not " + Ticks.format(ticks));
        return ticks / Ticks.PER_UNIT;
    }

    private static long next(Line line, PrimitiveIterator.OfLong numbers, String what) {
        if (!numbers.hasNext()) throw line.fault("the line ends before " + what);
        return numbers.nextLong();
    }
}
