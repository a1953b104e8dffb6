package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.ProblemKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The algorithm of Moore and Hodgson (Moore 1968), for the number of tardy jobs on one machine. */
public final class Moore {
    private Moore() {}

    public static boolean suits(Instance instance) {
        return ProblemKind.of(instance).equals(ProblemKind.SINGLE_MACHINE)
                && !instance.isAlwaysZero(Objective.TARDY_JOBS);
    }

    public static Schedule apply(Desk desk) {
        List<Integer> kept = new ArrayList<>();
        List<Integer> removed = new ArrayList<>();
        for (int job : Ranks.ascending(
                desk.shop().jobCount(), each -> (double) desk.job(each).due())) {
            desk.checkpoint().run();
            kept.add(job);
            long[] finishes = finishes(desk, kept);
            boolean late = finishes[kept.size() - 1] > desk.job(job).due();
            int longest = kept.indexOf(Collections.max(
                    kept, Comparator.comparingLong(each -> desk.job(each).totalTime())));
            desk.working()
                    .add(() -> new Working.Step(
                            desk.job(job).name() + " is due next, and finishes at "
                                    + Ticks.format(finishes[kept.size() - 1])
                                    + (late
                                            ? ", which is late. So the longest job so far, "
                                                    + desk.job(kept.get(longest))
                                                            .name() + ", is removed."
                                            : ", in time."),
                            List.of("Job", "p", "finish", "d"),
                            IntStream.range(0, kept.size())
                                    .mapToObj(place -> row(desk.job(kept.get(place)), finishes[place]))
                                    .toList(),
                            late ? longest : kept.size() - 1));
            if (late) removed.add(kept.remove(longest));
            desk.working().ordered(() -> kept.stream().mapToInt(Integer::intValue));
        }
        List<Integer> order = Stream.concat(kept.stream(), removed.stream()).toList();
        long[] finishes = finishes(desk, order);
        desk.working()
                .add(() -> new Working.Step(
                        removed.isEmpty() ? "No job was removed, so this is the order." : "The removed jobs go last.",
                        List.of("Job", "p", "finish", "d"),
                        IntStream.range(0, order.size())
                                .mapToObj(place -> row(desk.job(order.get(place)), finishes[place]))
                                .toList(),
                        IntStream.range(kept.size(), order.size()).boxed().collect(Collectors.toSet())));
        return desk.inOrder(order.stream().mapToInt(Integer::intValue));
    }

    private static List<String> row(Job job, long finish) {
        return List.of(job.name(), Ticks.format(job.totalTime()), Ticks.format(finish), Desk.due(job));
    }

    private static long[] finishes(Desk desk, List<Integer> order) {
        long[] finishes = new long[order.size()];
        for (int place = 0; place < finishes.length; place++) {
            Job job = desk.job(order.get(place));
            long setup = desk.shop().setup(0, place == 0 ? -1 : order.get(place - 1), order.get(place));
            finishes[place] = Math.max(job.release(), (place == 0 ? 0 : finishes[place - 1]) + setup) + job.totalTime();
        }
        return finishes;
    }
}
