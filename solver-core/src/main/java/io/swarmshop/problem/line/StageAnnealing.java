package io.swarmshop.problem.line;

import io.swarmshop.common.Dice;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.moves.internal.AdaptiveTemperature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.SearchControl;
import java.util.Arrays;

/**
 * Anneals a flexible line's queues stage by stage, which reaches schedules that no order of the jobs decodes to. A move
 * changes neither the arrivals at its stage nor the tails after it, so it is judged on its two machines alone.
 */
final class StageAnnealing {
    private static final int MOVES_A_JOB = 2;
    private static final double HOT = 0.1;
    private static final double COLD = 0.01;

    private final FlexibleLine line;
    private final Decoder decoder;
    private final SearchControl control;
    private final Dice dice;
    private final AdaptiveTemperature temperature;
    private final long grain;
    private final int[] first;
    private final int[] second;
    private LineQueues state;

    StageAnnealing(FlexibleLine line, Decoder decoder, SearchControl control) {
        this.line = line;
        this.decoder = decoder;
        this.control = control;
        dice = control.dice();
        grain = line.grain();
        temperature = new AdaptiveTemperature(HOT, COLD, firstCycle(line), dice);
        first = new int[line.jobCount()];
        second = new int[line.jobCount()];
        state = new LineQueues(line, control.leader().schedule(decoder));
    }

    static long firstCycle(FlexibleLine line) {
        return 500L * line.jobCount() * line.machineCount();
    }

    void run() {
        int stages = line.machineCount();
        while (true) {
            boolean cycleOver = false;
            for (int stage = 0; stage < stages; stage++) {
                cycleOver |= anneal(stage);
                state.passForward(stage);
                report(state.makespanAt(stage + 1));
            }
            for (int stage = stages - 1; stage >= 0; stage--) {
                cycleOver |= anneal(stage);
                state.passBackward(stage);
                report(state.makespanAt(stage));
            }
            if (cycleOver) state = new LineQueues(line, control.leader().schedule(decoder));
        }
    }

    private void report(long makespan) {
        if (makespan >= control.leader().value()) return;
        Schedule schedule = state.schedule();
        control.report(Incumbent.of(makespan, () -> schedule));
    }

    private boolean anneal(int stage) {
        long goal = control.leader().value() - grain;
        int[][] queues = state.queues[stage];
        long[] overshoots = new long[queues.length];
        Arrays.setAll(overshoots, unit -> state.overshoot(stage, queues[unit], queues[unit].length, goal));
        boolean cycleOver = false;
        for (int move = 0; move < MOVES_A_JOB * first.length; move++) {
            int one = dice.below(queues.length);
            int other = dice.below(queues.length);
            if (one == other) shift(stage, one, overshoots, goal);
            else exchange(stage, one, other, overshoots, goal);
            cycleOver |= temperature.tick();
            control.spend(1);
        }
        return cycleOver;
    }

    private void shift(int stage, int unit, long[] overshoots, long goal) {
        int[] queue = state.queues[stage][unit];
        if (queue.length < 2) return;
        int from = dice.below(queue.length);
        int[] shifted = Permutations.shifted(queue, from, near(from + (dice.chance(0.5) ? 1 : -1), queue.length - 1));
        long overshoot = state.overshoot(stage, shifted, shifted.length, goal);
        if (!temperature.accepts(overshoot - overshoots[unit])) return;
        state.queues[stage][unit] = shifted;
        overshoots[unit] = overshoot;
    }

    /** Two machines trade a few jobs, or all from some place on. */
    private void exchange(int stage, int one, int other, long[] overshoots, long goal) {
        int[] giver = state.queues[stage][one];
        int[] taker = state.queues[stage][other];
        if (giver.length == 0) return;
        int from = dice.below(giver.length);
        int to = near((from * taker.length + dice.below(giver.length)) / giver.length, taker.length);
        boolean toTheEnd = dice.chance(0.2);
        int given = Math.min(giver.length - from, toTheEnd ? giver.length : dice.chance(0.8) ? 1 : 2);
        int taken = Math.min(taker.length - to, toTheEnd ? taker.length : dice.below(2));
        int firstLength = splice(giver, from, given, taker, to, taken, first);
        int secondLength = splice(taker, to, taken, giver, from, given, second);
        long firstOvershoot = state.overshoot(stage, first, firstLength, goal);
        long secondOvershoot = state.overshoot(stage, second, secondLength, goal);
        if (!temperature.accepts(firstOvershoot + secondOvershoot - overshoots[one] - overshoots[other])) return;
        state.queues[stage][one] = Arrays.copyOf(first, firstLength);
        state.queues[stage][other] = Arrays.copyOf(second, secondLength);
        overshoots[one] = firstOvershoot;
        overshoots[other] = secondOvershoot;
    }

    private int near(int place, int last) {
        return dice.chance(0.1)
                ? dice.below(last + 1)
                : Math.max(0, Math.min(last, place + dice.below(2) - dice.below(2)));
    }

    /** Writes the queue with some of its jobs replaced by some of another's, and returns its new length. */
    private static int splice(int[] queue, int at, int dropped, int[] source, int from, int added, int[] into) {
        System.arraycopy(queue, 0, into, 0, at);
        System.arraycopy(source, from, into, at, added);
        System.arraycopy(queue, at + dropped, into, at + added, queue.length - at - dropped);
        return queue.length - dropped + added;
    }
}
