package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lets the clock run, and whenever a machine can take work, has the rule choose among what waits for it. An operation with a
 * choice waits for the machine that would finish it earliest.
 */
final class OperationDispatch {
    /** An operation in the queue of a machine that can do it. */
    private record Waiting(double rank, int job, int step, int machine) {}

    private static final Comparator<Waiting> BY_RANK = Comparator.comparingDouble(Waiting::rank)
            .thenComparingInt(Waiting::job)
            .thenComparingInt(Waiting::step);

    private final Desk desk;
    private final Shop shop;
    private final DispatchRule rule;
    private final boolean open;
    private final double delay;
    private final long[] jobFree;
    private final long[] workLeft;
    private final long[] machineFree;
    private final int[] lastJob;
    private final List<BitSet> done;
    private final List<NavigableSet<Waiting>> queues;
    private final List<List<Waiting>> queuedOfJob;
    private long latest;

    OperationDispatch(Desk desk, DispatchRule rule) {
        this.desk = desk;
        this.rule = rule;
        shop = desk.shop();
        open = !shop.hasOwnRoutes();
        Parameter waiting = OperationDecoder.delayFor(shop);
        delay = desk.settings().parameters().stream().anyMatch(each -> each.id().equals(waiting.id()))
                ? desk.settings().number(waiting)
                : 0;
        jobFree = shop.jobs().stream().mapToLong(Job::release).toArray();
        workLeft = shop.jobs().stream().mapToLong(Job::totalTime).toArray();
        machineFree = new long[shop.machineCount()];
        lastJob = new int[machineFree.length];
        Arrays.fill(lastJob, -1);
        done = Stream.generate(BitSet::new).limit(jobFree.length).toList();
        queues = Stream.<NavigableSet<Waiting>>generate(() -> new TreeSet<>(BY_RANK))
                .limit(machineFree.length)
                .toList();
        queuedOfJob = Stream.<List<Waiting>>generate(ArrayList::new)
                .limit(jobFree.length)
                .toList();
        for (int job = 0; job < jobFree.length; job++) requeue(job);
    }

    Schedule schedule() {
        return new Schedule(
                Stream.generate(this::placeNext).limit(shop.operationCount()).toList());
    }

    private Operation placeNext() {
        long[] begins = firstBegins();
        long now = Arrays.stream(begins).min().orElseThrow();
        List<Candidate> waiting = conflictSet(begins, now);
        Candidate chosen = rule.choose(desk, now, waiting, () -> occasion(now, waiting));
        desk.working().placed(operation -> operation.job() == chosen.job() && operation.step() == chosen.step());
        latest = now;

        long end = end(chosen);
        jobFree[chosen.job()] = end;
        machineFree[chosen.machine()] = end;
        lastJob[chosen.machine()] = chosen.job();
        workLeft[chosen.job()] -= desk.job(chosen.job()).time(chosen.step());
        done.get(chosen.job()).set(chosen.step());
        requeue(chosen.job());
        return new Operation(
                chosen.job(), chosen.step(), chosen.machine(), 0, chosen.setup(), end - chosen.time(), end, end);
    }

    /** By machine: when work could begin there. Without a delay, only the earliest of these times are worked out. */
    private long[] firstBegins() {
        long[] begins = new long[machineFree.length];
        Arrays.fill(begins, Long.MAX_VALUE);
        long least = Long.MAX_VALUE;
        for (int machine : Ranks.ascending(begins.length, each -> (double) machineFree[each])) {
            if (delay == 0 && machineFree[machine] > least) break;
            for (Waiting each : queues.get(machine)) {
                Candidate candidate = quickest(each.job(), each.step());
                if (candidate.machine() == machine) begins[machine] = Math.min(begins[machine], begin(candidate));
                if (begins[machine] == machineFree[machine]) break;
            }
            least = Math.min(least, begins[machine]);
        }
        return begins;
    }

    /** In an open shop a job can go to any free machine, so all of them compete. */
    private List<Candidate> conflictSet(long[] begins, long now) {
        boolean firstWillDo = delay == 0 && rule.isStatic() && !desk.working().isWanted();
        List<Candidate> rivals = new ArrayList<>();
        for (int machine = 0; machine < begins.length; machine++) {
            if (begins[machine] > now && (!open || delay == 0)) continue;
            for (Waiting each : queues.get(machine)) {
                Candidate candidate = quickest(each.job(), each.step());
                if (candidate.machine() != machine || (delay == 0 && begin(candidate) > now)) continue;
                rivals.add(candidate);
                if (firstWillDo) break;
            }
            if (!open) break;
        }
        long firstEnd = rivals.stream().mapToLong(this::end).min().orElseThrow();
        return rivals.stream()
                .filter(each -> begin(each) == now
                        || (begin(each) < firstEnd
                                && (double) (begin(each) - now) <= delay * (double) (firstEnd - now)))
                .sorted(Comparator.comparingInt(Candidate::job).thenComparingInt(Candidate::step))
                .toList();
    }

    /** A job's ranks change only when it does. */
    private void requeue(int job) {
        List<Waiting> queued = queuedOfJob.get(job);
        queued.forEach(each -> queues.get(each.machine()).remove(each));
        queued.clear();
        BitSet steps = done.get(job);
        for (int step = steps.nextClearBit(0);
                step < desk.job(job).route().size();
                step = steps.nextClearBit(step + 1)) {
            for (Job.Step option : shop.options(job, step))
                queued.add(new Waiting(rule.rank(desk, candidate(job, step, option)), job, step, option.machine()));
            if (!open) break;
        }
        queued.forEach(each -> queues.get(each.machine()).add(each));
    }

    private Candidate quickest(int job, int step) {
        List<Job.Step> options = shop.options(job, step);
        Candidate best = candidate(job, step, options.get(0));
        for (int option = 1; option < options.size(); option++) {
            Candidate other = candidate(job, step, options.get(option));
            long gain = end(best) - end(other);
            if (gain > 0 || (gain == 0 && other.time() < best.time())) best = other;
        }
        return best;
    }

    private Candidate candidate(int job, int step, Job.Step option) {
        long later = workLeft[job] - desk.job(job).time(step);
        return new Candidate(
                job,
                step,
                option.machine(),
                option.time(),
                later + option.time(),
                jobFree[job],
                shop.setup(option.machine(), lastJob[option.machine()], job));
    }

    /** Leaves out the setup, so that a rule may weigh it. Waiting for the end of a break counts. */
    private long begin(Candidate candidate) {
        return shop.breaks(candidate.machine())
                .earliestStart(Math.max(candidate.ready(), machineFree[candidate.machine()]), 0, candidate.time());
    }

    private long end(Candidate candidate) {
        long wanted = Math.max(candidate.ready(), machineFree[candidate.machine()] + candidate.setup());
        return shop.breaks(candidate.machine()).earliestStart(wanted, candidate.setup(), candidate.time())
                + candidate.time();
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
