package io.swarmshop.rules.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.Precedence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Lawler's (1973) rule for the largest lateness on one machine, where jobs wait for others. */
public final class Lawler {
    private Lawler() {}

    public static boolean suits(Instance instance) {
        return Moore.suits(instance) && Feature.PRECEDENCE.isIn((Shop) instance);
    }

    public static Schedule apply(Desk desk) {
        Precedence precedence = Precedence.of(desk.shop());
        int[] followersLeft = IntStream.range(0, desk.shop().jobCount())
                .map(job -> precedence.followers(job).length)
                .toArray();
        TreeSet<Integer> mayGoLast = new TreeSet<>(
                Comparator.<Integer>comparingLong(job -> desk.job(job).due()).thenComparingInt(job -> job));
        IntStream.range(0, followersLeft.length)
                .filter(job -> followersLeft[job] == 0)
                .forEach(mayGoLast::add);
        long end = desk.shop().jobs().stream().mapToLong(Job::totalTime).sum();
        int[] order = new int[followersLeft.length];
        for (int place = order.length - 1; place >= 0; place--) {
            desk.checkpoint().run();
            int job = mayGoLast.last();
            show(desk, mayGoLast, end, place);
            desk.working().placed(operation -> operation.job() == job);
            mayGoLast.remove(job);
            order[place] = job;
            end -= desk.job(job).totalTime();
            for (int earlier : precedence.before(job)) {
                if (--followersLeft[earlier] == 0) mayGoLast.add(earlier);
            }
        }
        return desk.inOrder(Arrays.stream(order));
    }

    private static void show(Desk desk, NavigableSet<Integer> mayGoLast, long end, int place) {
        desk.working()
                .add(() -> new Working.Step(
                        "The jobs that are left end at " + Ticks.format(end)
                                + ". Of those that none of them waits for, "
                                + desk.job(mayGoLast.last()).name() + " would be least late, so it takes place "
                                + (place + 1) + ".",
                        List.of("Job", "p", "d", "lateness"),
                        mayGoLast.stream()
                                .map(desk::job)
                                .map(job -> List.of(
                                        job.name(),
                                        Ticks.format(job.totalTime()),
                                        Desk.due(job),
                                        job.hasDueDate() ? Ticks.format(end - job.due()) : "none"))
                                .toList(),
                        mayGoLast.size() - 1));
    }
}
