package io.swarmshop.problem.flowshop;

import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times one order of jobs on all machines, with the shop's setups and limits on waiting. Setups may run ahead of the job. */
public final class FlowTimer {
    private final Shop shop;
    private final ShopScorer scorer;
    private final long[][] times;
    private final int machines;
    private final int buffer;
    private final boolean noWait;

    /** By place and machine. */
    private final long[][] starts;

    private final long[] machineFree;
    private final long[] finish;

    public FlowTimer(Shop shop, List<Objective> objectives) {
        this.shop = shop;
        scorer = new ShopScorer(shop, objectives);
        times = shop.times();
        machines = shop.machineCount();
        buffer = Math.min(shop.buffer().orElse(Integer.MAX_VALUE), shop.jobCount());
        noWait = shop.isNoWait();
        starts = new long[shop.jobCount()][machines];
        machineFree = new long[machines];
        finish = new long[shop.jobCount()];
    }

    public void evaluate(int[] jobs, int length, long[] values) {
        scorer.score(jobs, length, finish, time(jobs, length), values);
    }

    public Schedule schedule(int[] jobs) {
        time(jobs, jobs.length);
        List<Operation> operations = new ArrayList<>();
        for (int place = 0; place < jobs.length; place++) {
            for (int machine = 0; machine < machines; machine++) {
                long start = starts[place][machine];
                long end = start + times[jobs[place]][machine];
                operations.add(new Operation(
                        jobs[place],
                        machine,
                        machine,
                        0,
                        setup(jobs, place, machine),
                        start,
                        end,
                        Math.max(end, roomAfter(place, machine))));
            }
        }
        return new Schedule(operations);
    }

    /** Fills in the starts and finishes, and returns the idle time. */
    private long time(int[] jobs, int length) {
        Arrays.fill(machineFree, 0);
        long idleTime = 0;
        for (int place = 0; place < length; place++) {
            int job = jobs[place];
            long ready = noWait ? unhinderedStart(job) : scorer.release(job);
            for (int machine = 0; machine < machines; machine++) {
                long setUp = machineFree[machine] + setup(jobs, place, machine);
                long start = Math.max(Math.max(ready, setUp), roomAfter(place - 1, machine));
                idleTime += start - setUp;
                starts[place][machine] = start;
                ready = start + times[job][machine];
                machineFree[machine] = ready;
            }
            finish[job] = ready;
        }
        return idleTime;
    }

    /** The first start from which the job finds every machine free as it arrives. */
    private long unhinderedStart(int job) {
        long start = scorer.release(job);
        long arrival = 0;
        for (int machine = 0; machine < machines; machine++) {
            start = Math.max(start, machineFree[machine] - arrival);
            arrival += times[job][machine];
        }
        return start;
    }

    /** When the job at a place can leave a machine: once the job a whole buffer ahead has started on the next. */
    private long roomAfter(int place, int machine) {
        return place < buffer || machine == machines - 1 ? 0 : starts[place - buffer][machine + 1];
    }

    private long setup(int[] jobs, int place, int machine) {
        return shop.setup(machine, place == 0 ? -1 : jobs[place - 1], jobs[place]);
    }
}
