package io.swarmshop.problem.flowshop;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Awkward shops for tests: zero and fractional times, release dates, zero weights and jobs with no due date. */
public final class RandomFlowShops {
    private RandomFlowShops() {}

    public static FlowShop draw(int jobs, int machines, long seed) {
        Dice dice = new Dice(seed);
        List<Job> drawn = new ArrayList<>();
        for (String name : Names.numbered("J", jobs)) {
            long[] times = LongStream.generate(() -> sometimesZero(20_000, dice))
                    .limit(machines)
                    .toArray();
            drawn.add(Job.withTimes(name, times)
                    .withRelease(sometimesZero(60_000, dice))
                    .withWeight(sometimesZero(5_000, dice))
                    .withDue(dice.chance(0.2) ? Job.NEVER_DUE : dice.between(0, 100_000)));
        }
        return new FlowShop("random", Names.numbered("M", machines), drawn);
    }

    public static FlowShop withEqualTimes(int jobs, int machines, long ticks) {
        long[] times = LongStream.generate(() -> ticks).limit(machines).toArray();
        return new FlowShop(
                "equal",
                Names.numbered("M", machines),
                Names.numbered("J", jobs).stream()
                        .map(name -> Job.withTimes(name, times))
                        .toList());
    }

    private static long sometimesZero(long max, Dice dice) {
        return dice.chance(0.2) ? 0 : dice.between(1, max);
    }
}
