package io.swarmshop.io.internal.benchmark;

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
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The layout of Birgin et al. (2014): operations that form a graph, each with its machines. Every chain becomes a job. */
public final class AssemblyText implements InstanceFormat {
    @Override
    public boolean recognises(TextFile file) {
        Lines lines = new Lines(file.text());
        if (!lines.nextIs(line -> line.isAllNumbers() && line.width() == 3)) return false;
        try {
            long arcs = lines.next("the sizes").count(1, "arcs");
            for (long arc = 0; arc < arcs; arc++) {
                if (!lines.nextIs(line -> line.isAllNumbers() && line.width() == 2)) return false;
                lines.next("an arc");
            }
            return lines.nextIs(line ->
                    line.isAllNumbers() && line.width() > 2 && Ticks.of(line.width() - 1L) == 2 * line.ticks()[0]);
        } catch (InputException otherLayout) {
            return false;
        }
    }

    @Override
    public List<Instance> read(TextFile file) {
        Lines lines = new Lines(file.text());
        Line header = lines.next("the numbers of operations, arcs and machines");
        long operations = header.count(0, "operations");
        long machines = header.count(2, "machines");
        header.placing(() -> {
            SizeLimits.require(1, machines, operations);
            return true;
        });
        List<Set<Integer>> before =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(operations).toList();
        List<Set<Integer>> later =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(operations).toList();
        for (long arc = header.count(1, "arcs"); arc > 0; arc--) {
            Line line = lines.next("an arc");
            int from = index(line, 0, "operation", operations);
            int to = index(line, 1, "operation", operations);
            before.get(to).add(from);
            later.get(from).add(to);
        }
        List<List<Job.Step>> steps = new ArrayList<>();
        while (steps.size() < operations) steps.add(options(lines.next("operation " + steps.size()), machines));
        if (lines.hasNext())
            throw lines.next("more")
                    .fault("the first line announces " + Names.count((int) operations, "operation")
                            + ", but more follow");
        return List.of(Routes.named(file.name(), name -> inChains(name, (int) machines, steps, before, later)));
    }

    private static FlexibleJobShop inChains(
            String name,
            int machines,
            List<List<Job.Step>> steps,
            List<Set<Integer>> before,
            List<Set<Integer>> later) {
        IntPredicate continues = each -> before.get(each).size() == 1
                && later.get(before.get(each).iterator().next()).size() == 1;
        int[] heads =
                IntStream.range(0, steps.size()).filter(continues.negate()).toArray();
        int[] jobOf = new int[steps.size()];
        List<FlexibleJob> jobs = new ArrayList<>();
        for (int head : heads) {
            List<List<Job.Step>> route = new ArrayList<>();
            for (int each = head;
                    each >= 0;
                    each = later.get(each).stream()
                            .filter(continues::test)
                            .findFirst()
                            .orElse(-1)) {
                jobOf[each] = jobs.size();
                route.add(steps.get(each));
            }
            jobs.add(FlexibleJob.of("J" + (jobs.size() + 1), route));
        }
        if (jobs.stream().mapToInt(job -> job.steps().size()).sum() < steps.size())
            throw new InputException("some operations wait for each other in a circle");
        Map<Integer, List<Integer>> after = new HashMap<>();
        for (int head : heads) {
            if (!before.get(head).isEmpty())
                after.put(
                        jobOf[head],
                        before.get(head).stream().map(each -> jobOf[each]).toList());
        }
        return new FlexibleJobShop(name, Names.numbered("M", machines), jobs)
                .with(Workshop.NONE.withJobs(after, Map.of()));
    }

    private static List<Job.Step> options(Line line, long machines) {
        long[] numbers = line.ticks();
        if (numbers.length < 3 || Ticks.of(numbers.length - 1L) != 2 * numbers[0])
            throw line.fault("expected a count, and that many pairs of a machine and a time");
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(pair -> new Job.Step(index(line, 1 + 2 * pair, "machine", machines), numbers[2 + 2 * pair]))
                .toList();
    }

    private static int index(Line line, int place, String noun, long count) {
        long ticks = line.ticks()[place];
        if (ticks % Ticks.PER_UNIT != 0 || ticks < 0 || ticks >= Ticks.of(count))
            throw line.fault(
                    "there is no " + noun + " " + Ticks.format(ticks) + "; they count from 0 to " + (count - 1));
        return (int) (ticks / Ticks.PER_UNIT);
    }
}
