package io.swarmshop.problem.flowshop;

import io.swarmshop.model.FlowTimes;
import io.swarmshop.model.Job;
import io.swarmshop.model.JobOrderDecoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.JobOrderMoves;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.ProblemMoves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A gene is a job. Each operation starts once its machine is free and its job has left the machine before. */
class FlowShopDecoder extends JobOrderDecoder implements FlowTimes, ProblemMoves {
    /** With fewer orders, the vector loops spend their time starting and stopping. */
    private static final int FEWEST_LANES = 24;

    final FlowShop shop;
    final long[][] times;
    final ShopScorer scorer;
    private final long[] totalTime;
    private final long[] machineFree;
    private final long[] finish;
    private final Optional<LaneScorer> lanes;

    FlowShopDecoder(FlowShop shop, List<Objective> objectives) {
        super(shop, objectives);
        this.shop = shop;
        times = shop.times();
        scorer = new ShopScorer(shop, objectives);
        totalTime = shop.jobs().stream().mapToLong(Job::totalTime).toArray();
        machineFree = new long[shop.machineCount()];
        finish = new long[shop.jobCount()];
        lanes = LaneScorer.of(shop, objectives);
    }

    @Override
    public final void evaluate(int[] order, int length, long[] values) {
        Arrays.fill(machineFree, 0);
        long idleTime = 0;
        for (int place = 0; place < length; place++) {
            int job = order[place];
            finish[job] = append(job, machineFree);
            idleTime -= totalTime[job];
        }
        for (long lastFinish : machineFree) idleTime += lastFinish;
        scorer.score(order, length, finish, idleTime, values);
    }

    @Override
    public final void evaluateAll(int[][] orders, long[][] values) {

        int done = 0;
        for (; lanes.isPresent() && orders.length - done >= FEWEST_LANES; done += LaneScorer.LANES)
            lanes.get().score(orders, done, Math.min(orders.length, done + LaneScorer.LANES), values);
        for (; done < orders.length; done++) evaluate(orders[done], orders[done].length, values[done]);
    }

    @Override
    public final int preferredBatch() {
        return LaneScorer.LANES;
    }

    @Override
    public final Schedule schedule(int[] order) {
        Arrays.fill(machineFree, 0);
        List<Operation> operations = new ArrayList<>();
        for (int job : order) {
            append(job, machineFree);
            for (int machine = 0; machine < machineFree.length; machine++) {
                long end = machineFree[machine];
                operations.add(Operation.plain(job, machine, machine, end - times[job][machine], end));
            }
        }
        return new Schedule(operations);
    }

    /** Runs the job through every machine, moves on the times at which they are free, and returns its finish. */
    final long append(int job, long[] free) {
        long[] time = times[job];
        long ready = scorer.release(job);
        for (int machine = 0; machine < time.length; machine++) {
            ready = Math.max(ready, free[machine]) + time[machine];
            free[machine] = ready;
        }
        return ready;
    }

    @Override
    public final long[][] times() {
        return times;
    }

    @Override
    public List<Heuristic> heuristics() {
        return JobOrderMoves.heuristics(shop, this, Mutator::blindly);
    }
}
