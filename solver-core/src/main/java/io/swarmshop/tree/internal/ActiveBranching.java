package io.swarmshop.tree.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A job shop's active schedules, as Giffler and Thompson (1960) generate them. A move is the job whose next operation is placed. */
final class ActiveBranching implements Branching {
    private final Shop shop;
    private final Objective objective;
    private final boolean strong;
    private final FinishBound finishes;

    /** The shop after some moves. */
    private final class State {
        final int[] next = new int[shop.jobCount()];
        final long[] jobFree = shop.jobs().stream().mapToLong(Job::release).toArray();
        final long[] machineFree = new long[shop.machineCount()];

        State(int[] path) {
            for (int job : path) place(job);
        }

        Operation place(int job) {
            Job.Step step = stepOf(job);
            long start = startOf(job);
            jobFree[job] = start + step.time();
            machineFree[step.machine()] = jobFree[job];
            return Operation.plain(job, next[job]++, step.machine(), start, jobFree[job]);
        }

        boolean isOpen(int job) {
            return next[job] < shop.jobs().get(job).route().size();
        }

        Job.Step stepOf(int job) {
            return shop.jobs().get(job).route().get(next[job]);
        }

        long startOf(int job) {
            return Math.max(jobFree[job], machineFree[stepOf(job).machine()]);
        }
    }

    /** An operation that is still open, with the least time before and after it. */
    private record Open(int job, long head, long time, long tail) {}

    ActiveBranching(Shop shop, Objective objective, boolean strong) {
        this.shop = shop;
        this.objective = objective;
        this.strong = strong;
        finishes = new FinishBound(shop, objective);
    }

    @Override
    public String rule() {
        return "The operation that could end first names a machine. Each operation that could start there before that end gets a branch.";
    }

    @Override
    public int depth() {
        return shop.operationCount();
    }

    @Override
    public int jobOf(int move) {
        return move;
    }

    @Override
    public int[] movesAfter(int[] path) {
        State state = new State(path);
        List<Integer> open = IntStream.range(0, shop.jobCount())
                .filter(state::isOpen)
                .boxed()
                .toList();
        ToLongFunction<Integer> end =
                job -> state.startOf(job) + state.stepOf(job).time();
        int first = Collections.min(open, Comparator.comparingLong(end));
        return open.stream()
                .filter(job -> job == first
                        || (state.stepOf(job).machine() == state.stepOf(first).machine()
                                && state.startOf(job) < end.applyAsLong(first)))
                .mapToInt(job -> job)
                .toArray();
    }

    @Override
    public long bound(int[] path, Working working) {
        State state = new State(path);
        List<List<Open>> byMachine = Stream.<List<Open>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        long[] ends = state.jobFree.clone();
        for (int job = 0; job < ends.length; job++) {
            List<Job.Step> route = shop.jobs().get(job).route();
            long tail = 0;
            for (int step = state.next[job]; step < route.size(); step++)
                tail += route.get(step).time();
            for (Job.Step step : route.subList(state.next[job], route.size())) {
                long head = Math.max(ends[job], state.machineFree[step.machine()]);
                tail -= step.time();
                byMachine.get(step.machine()).add(new Open(job, head, step.time(), tail));
                ends[job] = head + step.time();
            }
        }
        if (!strong || objective != Objective.MAKESPAN || path.length == depth())
            return finishes.of(
                    ends, "Each job is finished as if the open operations of the others were not there.", working);
        long[] values = byMachine.stream().mapToLong(ActiveBranching::alone).toArray();
        long longest = Arrays.stream(ends).max().orElseThrow();
        long bound = Math.max(longest, Arrays.stream(values).max().orElseThrow());
        working.add(() -> step(byMachine, values, longest, bound));
        return bound;
    }

    @Override
    public Schedule schedule(int[] path) {
        return new Schedule(
                Arrays.stream(path).mapToObj(new State(new int[0])::place).toList());
    }

    @Override
    public String inWords(int[] path) {
        return ListBranching.inWords(shop, schedule(path));
    }

    private static long alone(List<Open> work) {
        long[] ends = Preemptive.ends(
                work.stream().mapToLong(Open::head).toArray(),
                work.stream().mapToLong(Open::time).toArray(),
                work.stream().mapToLong(each -> -each.tail).toArray());
        return IntStream.range(0, ends.length)
                .mapToLong(index -> ends[index] + work.get(index).tail)
                .max()
                .orElse(0);
    }

    private Working.Step step(List<List<Open>> byMachine, long[] values, long longest, long bound) {
        List<List<String>> rows = new ArrayList<>();
        for (int machine = 0; machine < values.length; machine++)
            if (!byMachine.get(machine).isEmpty())
                rows.add(List.of(
                        shop.machineNames().get(machine),
                        byMachine.get(machine).stream()
                                .map(each -> shop.jobNames().get(each.job) + " (" + Ticks.format(each.head) + ", "
                                        + Ticks.format(each.time) + ", " + Ticks.format(each.tail) + ")")
                                .collect(Collectors.joining("  ")),
                        Ticks.format(values[machine])));
        rows.add(List.of("Longest job", "", Ticks.format(longest)));
        return new Working.Step(
                "Each machine is solved alone: the longest tail goes first, and may interrupt. The latest end with its tail is the bound: "
                        + Ticks.format(bound) + ".",
                List.of("Machine", "open operations (head, p, tail)", "end"),
                rows,
                IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).get(2).equals(Ticks.format(bound)))
                        .findFirst()
                        .orElseThrow());
    }
}
