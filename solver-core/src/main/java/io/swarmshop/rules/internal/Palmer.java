package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Palmer's (1965) slope index: jobs whose times grow along the line go first. */
public final class Palmer {
    private Palmer() {}

    public static Schedule apply(Desk desk) {
        int machines = desk.shop().machineCount();
        long[] slopes = desk.shop().jobs().stream()
                .mapToLong(job -> IntStream.range(0, machines)
                        .mapToLong(step -> weight(step, machines) * job.time(step))
                        .sum())
                .toArray();
        int[] order = Ranks.ascending(slopes.length, job -> (double) -slopes[job]);
        List<String> headings = Stream.of(
                        Stream.of("Job"),
                        IntStream.range(0, machines)
                                .mapToObj(step -> weight(step, machines) + " × "
                                        + desk.instance().machineNames().get(step)),
                        Stream.of("slope"))
                .flatMap(part -> part)
                .toList();
        IntFunction<List<String>> row = job -> Stream.of(
                        Stream.of(desk.job(job).name()),
                        IntStream.range(0, machines)
                                .mapToObj(step -> Ticks.format(
                                        weight(step, machines) * desk.job(job).time(step))),
                        Stream.of(Ticks.format(slopes[job])))
                .flatMap(part -> part)
                .toList();
        desk.working()
                .add(() -> new Working.Step(
                        "Each time is weighted by its machine's place, from " + (1 - machines) + " to " + (machines - 1)
                                + ". The sum is the job's slope.",
                        headings,
                        IntStream.range(0, slopes.length).mapToObj(row).toList(),
                        Set.of()));
        desk.working()
                .add(() -> new Working.Step(
                        "The greatest slope goes first.",
                        List.of("Job", "slope"),
                        Arrays.stream(order)
                                .mapToObj(job -> List.of(desk.job(job).name(), Ticks.format(slopes[job])))
                                .toList(),
                        Set.of()));
        return desk.inOrder(Arrays.stream(order));
    }

    private static long weight(int step, int machines) {
        return 2L * step + 1 - machines;
    }
}
