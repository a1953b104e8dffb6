package io.swarmshop.rules.internal;

import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lets the clock run, and whenever a machine can take work, has the rule choose among what waits for it. An operation with a
 * choice waits for the machine that would finish it earliest.
 */
final class OperationDispatch {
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
    }

    Schedule schedule() {
        return new Schedule(
                Stream.generate(this::placeNext).limit(shop.operationCount()).toList());
    }

    private Operation placeNext() {
        List<Candidate> all = candidates();
        Candidate first =
                Collections.min(all, Comparator.comparingLong(this::begin).thenComparingInt(Candidate::machine));
        long now = begin(first);
        // In an open shop a job can go to any free machine, so all of them compete.
        List<Candidate> rivals = all.stream()
                .filter(each -> open || each.machine() == first.machine())
                .toList();
        long firstEnd = rivals.stream().mapToLong(this::end).min().orElseThrow();
        List<Candidate> waiting = rivals.stream()
                .filter(each -> begin(each) == now
                        || (begin(each) < firstEnd
                                && (double) (begin(each) - now) <= delay * (double) (firstEnd - now)))
                .toList();
        Candidate chosen = rule.choose(desk, now, waiting, () -> occasion(now, waiting));
        desk.working().placed(operation -> operation.job() == chosen.job() && operation.step() == chosen.step());
        latest = now;

        long end = end(chosen);
        jobFree[chosen.job()] = end;
        machineFree[chosen.machine()] = end;
        lastJob[chosen.machine()] = chosen.job();
        workLeft[chosen.job()] -= desk.job(chosen.job()).time(chosen.step());
        done.get(chosen.job()).set(chosen.step());
        return new Operation(
                chosen.job(), chosen.step(), chosen.machine(), 0, chosen.setup(), end - chosen.time(), end, end);
    }

    private List<Candidate> candidates() {
        List<Candidate> all = new ArrayList<>();
        for (int job = 0; job < jobFree.length; job++) {
            BitSet steps = done.get(job);
            for (int step = steps.nextClearBit(0);
                    step < desk.job(job).route().size();
                    step = steps.nextClearBit(step + 1)) {
                all.add(quickest(job, step));
                if (!open) break;
            }
        }
        return all;
    }

    private Candidate quickest(int job, int step) {
        long later = workLeft[job] - desk.job(job).time(step);
        return shop.options(job, step).stream()
                .map(option -> new Candidate(
                        job,
                        step,
                        option.machine(),
                        option.time(),
                        later + option.time(),
                        jobFree[job],
                        shop.setup(option.machine(), lastJob[option.machine()], job)))
                .min(Comparator.comparingLong(this::end).thenComparingLong(Candidate::time))
                .orElseThrow();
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
