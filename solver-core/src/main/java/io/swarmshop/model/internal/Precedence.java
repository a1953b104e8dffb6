package io.swarmshop.model.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which jobs wait for which, as flat tables. */
public final class Precedence {
    private static final int LONGEST_CIRCLE_NAMED = 10;

    private final int[][] before;
    private final int[][] followers;
    private final int[] order;
    private final int[] depths;

    /** Refuses a circle by its names. */
    public Precedence(Workshop workshop, List<String> names) {
        before = IntStream.range(0, names.size())
                .mapToObj(job -> workshop.after(job).stream()
                        .mapToInt(Integer::intValue)
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        List<IntStream.Builder> waiting =
                Stream.generate(IntStream::builder).limit(names.size()).toList();
        for (int job = 0; job < before.length; job++) {
            for (int earlier : before[job]) waiting.get(earlier).add(job);
        }
        followers = waiting.stream().map(jobs -> jobs.build().toArray()).toArray(int[][]::new);
        int[] open = Arrays.stream(before).mapToInt(jobs -> jobs.length).toArray();
        order = new int[open.length];
        depths = new int[open.length];
        int count = 0;
        for (int job = 0; job < open.length; job++) {
            if (open[job] == 0) order[count++] = job;
        }
        for (int next = 0; next < count; next++) {
            for (int follower : followers[order[next]]) {
                depths[follower] = depths[order[next]] + 1;
                if (--open[follower] == 0) order[count++] = follower;
            }
        }
        if (count < open.length) throw circle(open, names);
    }

    public static Precedence of(Shop shop) {
        return new Precedence(shop.workshop(), shop.jobNames());
    }

    /** The jobs that it waits for. Nobody may change the array. */
    public int[] before(int job) {
        return before[job];
    }

    /** The jobs that wait for it. Nobody may change the array. */
    public int[] followers(int job) {
        return followers[job];
    }

    /** Every job after all that it waits for. */
    public int[] order() {
        return order.clone();
    }

    /** More than that of any job that it waits for. */
    public int depth(int job) {
        return depths[job];
    }

    /** By job: the work of the longest chain of jobs that wait for it. */
    public long[] tails(Shop shop) {
        long[] tails = new long[order.length];
        for (int place = order.length - 1; place >= 0; place--) {
            for (int follower : followers[order[place]])
                tails[order[place]] =
                        Math.max(tails[order[place]], shop.jobs().get(follower).totalTime() + tails[follower]);
        }
        return tails;
    }

    /** By job: its due date, or when it must end for a job that waits for it to meet its own, if that is sooner. */
    public long[] dues(Shop shop) {
        long[] dues = shop.jobs().stream().mapToLong(Job::due).toArray();
        for (int place = order.length - 1; place >= 0; place--) {
            for (int follower : followers[order[place]]) {
                if (dues[follower] != Job.NEVER_DUE)
                    dues[order[place]] = Math.min(
                            dues[order[place]],
                            dues[follower] - shop.jobs().get(follower).totalTime());
            }
        }
        return dues;
    }

    private InputException circle(int[] open, List<String> names) {
        Set<Integer> walk = new LinkedHashSet<>();
        int job = IntStream.range(0, open.length)
                .filter(each -> open[each] > 0)
                .findFirst()
                .orElseThrow();
        while (walk.add(job))
            job = Arrays.stream(before[job])
                    .filter(each -> open[each] > 0)
                    .findFirst()
                    .orElseThrow();
        int first = job;
        List<String> circle =
                walk.stream().dropWhile(each -> each != first).map(names::get).toList();
        return new InputException("the jobs wait in a circle: "
                + circle.stream().limit(LONGEST_CIRCLE_NAMED).collect(Collectors.joining(" after "))
                + (circle.size() > LONGEST_CIRCLE_NAMED ? ", and so on," : "") + " after " + names.get(first));
    }
}
