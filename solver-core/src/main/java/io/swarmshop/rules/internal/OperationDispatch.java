package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.timing.internal.ListTimer;
import io.swarmshop.timing.internal.Resources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lets the clock run, and whenever a machine can take work, has the rule choose among what waits for it. An operation with
 * a choice waits for the machine that would finish it earliest.
 */
final class OperationDispatch {
    /** An operation in the queue of a machine that can do it. */
    private record Waiting(double rank, int job, int step, int option) {}

    /** A candidate with its times if it went next. {@code begin} leaves out the setup, so that a rule may weigh that. */
    private record Offer(Candidate candidate, int option, long begin, long end) {}

    private static final Comparator<Waiting> BY_RANK = Comparator.comparingDouble(Waiting::rank)
            .thenComparingInt(Waiting::job)
            .thenComparingInt(Waiting::step);

    private final Desk desk;
    private final Shop shop;
    private final DispatchRule rule;
    private final Resources resources;
    private final ListTimer timer;
    private final boolean open;
    private final double delay;
    private final long[] workLeft;
    private final long[] tails;
    private final long[] dues;

    /** By job: how many jobs it still waits for. */
    private final int[] awaited;

    private final List<BitSet> done;
    private final List<NavigableSet<Waiting>> queues;
    private final List<List<Waiting>> queuedOfJob;
    private int placed;
    private long latest;

    OperationDispatch(Desk desk, DispatchRule rule) {
        this.desk = desk;
        this.rule = rule;
        shop = desk.shop();
        resources = new Resources(shop);
        timer = new ListTimer(resources);
        open = !shop.hasOwnRoutes();
        Parameter waiting = OperationDecoder.delayFor(shop);
        delay = desk.settings().parameters().stream().anyMatch(each -> each.id().equals(waiting.id()))
                ? desk.settings().number(waiting)
                : 0;
        workLeft = shop.jobs().stream().mapToLong(Job::totalTime).toArray();
        tails = resources.precedence.tails(shop);
        dues = resources.precedence.dues(shop);
        awaited = Arrays.stream(resources.jobs)
                .map(job -> resources.precedence.before(job).length)
                .toArray();
        done = Stream.generate(BitSet::new).limit(workLeft.length).toList();
        queues = Stream.<NavigableSet<Waiting>>generate(() -> new TreeSet<>(BY_RANK))
                .limit(shop.machineCount())
                .toList();
        queuedOfJob = Stream.<List<Waiting>>generate(ArrayList::new)
                .limit(workLeft.length)
                .toList();
    }

    Schedule schedule() {
        timer.clear();
        advance(Arrays.stream(resources.jobs)
                .filter(job -> awaited[job] == 0)
                .boxed()
                .toList());
        while (placed < resources.size()) placeNext();
        if (timer.finish()) return timer.schedule();
        desk.working()
                .add(() -> new Working.Step(
                        "That would be too late for " + resources.name(timer.failure())
                                + ", which is locked. So the steps before it go first, and the others keep their order.",
                        List.of("Locked"),
                        List.of(List.of(resources.name(timer.failure()))),
                        0));
        Decoder decoder = shop.decoder(List.of(desk.objective()), Settings.NONE);
        return decoder.schedule(decoder.encode(timer.schedule()));
    }

    private void placeNext() {
        long[] begins = firstBegins();
        long now = Arrays.stream(begins).min().orElseThrow();
        List<Offer> offers = conflictSet(begins, now);
        List<Candidate> waiting = offers.stream().map(Offer::candidate).toList();
        Candidate chosen = rule.choose(desk, now, waiting, () -> occasion(now, waiting));
        desk.working().placed(operation -> operation.job() == chosen.job() && operation.step() == chosen.step());
        latest = now;
        timer.place(
                resources.numberOf(chosen.job(), chosen.step()),
                offers.get(waiting.indexOf(chosen)).option(),
                0);
        markDone(chosen.job(), chosen.step());
        advance(List.of(chosen.job()));
    }

    private void markDone(int job, int step) {
        timer.list[placed++] = resources.numberOf(job, step);
        workLeft[job] -= desk.job(job).time(step);
        done.get(job).set(step);
    }

    /** Takes jobs past their fixed steps and queues them. One that ends frees those that wait for it. */
    private void advance(List<Integer> jobs) {
        for (Deque<Integer> moving = new ArrayDeque<>(jobs); !moving.isEmpty(); ) {
            int job = moving.remove();
            int steps = desk.job(job).route().size();
            int next = done.get(job).nextClearBit(0);
            for (; next < steps && resources.isFixed(resources.numberOf(job, next)); next++) {
                timer.keep(resources.numberOf(job, next));
                markDone(job, next);
            }
            requeue(job);
            if (next < steps) continue;
            for (int follower : resources.precedence.followers(job)) {
                if (--awaited[follower] == 0) moving.add(follower);
            }
        }
    }

    /** A job's ranks change only when it does. */
    private void requeue(int job) {
        List<Waiting> queued = queuedOfJob.get(job);
        queued.forEach(each -> queues.get(machineOf(each)).remove(each));
        queued.clear();
        BitSet steps = done.get(job);
        for (int step = steps.nextClearBit(0);
                step < desk.job(job).route().size();
                step = steps.nextClearBit(step + 1)) {
            for (int option = 0; option < shop.options(job, step).size(); option++)
                queued.add(new Waiting(rule.rank(desk, candidate(job, step, option)), job, step, option));
            if (!open) break;
        }
        queued.forEach(each -> queues.get(machineOf(each)).add(each));
    }

    /** By machine: when work could begin there. Without a delay, only the earliest of these times are worked out. */
    private long[] firstBegins() {
        long[] free =
                IntStream.range(0, queues.size()).mapToLong(timer::resourceFree).toArray();
        long[] begins = new long[free.length];
        Arrays.fill(begins, Long.MAX_VALUE);
        long least = Long.MAX_VALUE;
        for (int machine : Ranks.ascending(free.length, each -> (double) free[each])) {
            if (delay == 0 && free[machine] > least) break;
            for (Waiting each : queues.get(machine)) {
                long begin = beginOf(each);
                if (begin < begins[machine] && isQuickest(each)) begins[machine] = begin;
                if (begins[machine] == free[machine]) break;
            }
            least = Math.min(least, begins[machine]);
        }
        return begins;
    }

    /** In an open shop a job can go to any free machine, so all of them compete. */
    private List<Offer> conflictSet(long[] begins, long now) {
        boolean firstWillDo = delay == 0 && rule.isStatic() && !desk.working().isWanted();
        List<Offer> rivals = new ArrayList<>();
        for (int machine = 0; machine < begins.length; machine++) {
            if (begins[machine] > now && (!open || delay == 0)) continue;
            for (Waiting each : queues.get(machine)) {
                long begin = beginOf(each);
                if ((delay == 0 && begin > now) || !isQuickest(each)) continue;
                rivals.add(new Offer(
                        candidate(each.job(), each.step(), each.option()),
                        each.option(),
                        begin,
                        endOf(resources.numberOf(each.job(), each.step()), each.option())));
                if (firstWillDo) break;
            }
            if (!open) break;
        }
        long firstEnd = rivals.stream().mapToLong(Offer::end).min().orElseThrow();
        return rivals.stream()
                .filter(each -> each.begin() == now
                        || (each.begin() < firstEnd
                                && (double) (each.begin() - now) <= delay * (double) (firstEnd - now)))
                .sorted(Comparator.comparing(
                        Offer::candidate,
                        Comparator.comparingInt(Candidate::job).thenComparingInt(Candidate::step)))
                .toList();
    }

    /** Of options that end together the shorter wins, and then the one listed first. */
    private boolean isQuickest(Waiting waiting) {
        int operation = resources.numberOf(waiting.job(), waiting.step());
        long[] times = resources.times[operation];
        int best = 0;
        for (int option = 1; option < times.length; option++) {
            long gain = endOf(operation, best) - endOf(operation, option);
            if (gain > 0 || (gain == 0 && times[option] < times[best])) best = option;
        }
        return best == waiting.option();
    }

    private Candidate candidate(int job, int step, int option) {
        int operation = resources.numberOf(job, step);
        int machine = resources.options[operation][option];
        long time = resources.times[operation][option];
        long later = workLeft[job] - desk.job(job).time(step) + (rule == DispatchRule.CRITICAL_PATH ? tails[job] : 0);
        return new Candidate(
                job,
                step,
                machine,
                time,
                later + time,
                timer.jobFree(job),
                resources.setup(machine, timer.lastOnResource[machine], job),
                dues[job]);
    }

    private int machineOf(Waiting waiting) {
        return resources.options[resources.numberOf(waiting.job(), waiting.step())][waiting.option()];
    }

    private long beginOf(Waiting waiting) {
        return timer.earliestStart(resources.numberOf(waiting.job(), waiting.step()), waiting.option(), 0, false);
    }

    private long endOf(int operation, int option) {
        return resources
                .workingTime(resources.options[operation][option])
                .end(timer.earliestStart(operation, option, 0, true), resources.times[operation][option]);
    }

    private String occasion(long now, List<Candidate> waiting) {
        if (open) return "work can start";
        return shop.machineNames().get(waiting.get(0).machine()) + " is free"
                + (waiting.stream()
                                .anyMatch(each ->
                                        shop.options(each.job(), each.step()).size() > 1)
                        ? ", and no other machine would finish its candidates sooner"
                        : "")
                + (now < latest ? ". The clock goes back, since the last choice made a quicker machine busy" : "");
    }
}
