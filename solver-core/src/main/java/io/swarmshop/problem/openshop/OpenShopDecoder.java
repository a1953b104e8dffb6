package io.swarmshop.problem.openshop;

import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.internal.RankedQueues;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.WalkingDecoder;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Giffler and Thompson's idea without routes: all operations left are rivals, and the first that competes is placed. */
final class OpenShopDecoder extends OperationDecoder implements WalkingDecoder {
    private static final int NONE = RankedQueues.NONE;

    private final GraphMoves own;

    /** The operations that are not yet placed. */
    private final RankedQueues byPriority;

    private final RankedQueues byTime;

    /** By operation: its place in the order, so lower wins. */
    private final int[] priority;

    /** By machine: the earliest start and end in its queue, and the jobs that could achieve them. */
    private final long[] firstStarts;

    private final long[] firstEnds;
    private final int[] firstToStart;
    private final int[] firstToEnd;

    OpenShopDecoder(OpenShop shop, List<Objective> objectives, Settings settings) {
        super(shop, objectives, settings, loads(shop));
        byPriority = newQueues();
        byTime = newQueuesByTime();
        own = new GraphMoves(shop, objectives.get(0), this, true);
        priority = new int[size()];
        firstStarts = new long[shop.machineCount()];
        firstEnds = new long[shop.machineCount()];
        firstToStart = new int[shop.machineCount()];
        firstToEnd = new int[shop.machineCount()];
    }

    @Override
    public Repertoire repertoire() {
        return own;
    }

    @Override
    protected boolean hasRoutes() {
        return false;
    }

    @Override
    protected void placeAll(int[] order) {
        byPriority.rank(order);
        for (int place = 0; place < order.length; place++) {
            priority[order[place]] = place;
            byPriority.add(order[place]);
            byTime.add(order[place]);
        }
        for (int machine = 0; machine < firstEnds.length; machine++) survey(machine);
        for (int step = 0; step < order.length; step++) {
            int winner = winnerOfConflict();
            place(winner);
            dequeue(winner);
        }
    }

    private int winnerOfConflict() {
        long firstStart = Long.MAX_VALUE;
        long firstEnd = Long.MAX_VALUE;
        for (int machine = 0; machine < firstEnds.length; machine++) {
            firstStart = Math.min(firstStart, firstStarts[machine]);
            firstEnd = Math.min(firstEnd, firstEnds[machine]);
        }
        int winner = -1;
        for (int machine = 0; machine < firstEnds.length; machine++) {
            if (!isWithinDelay(firstStarts[machine], firstStart, firstEnd)) continue;
            for (int rival = byPriority.first(machine); rival != NONE; rival = byPriority.after(rival)) {
                if (winner >= 0 && !isRuled() && priority[rival] > priority[winner]) break;
                if (competes(rival, firstStart, firstEnd) && (winner < 0 || beats(rival, winner, priority)))
                    winner = rival;
            }
        }
        return winner;
    }

    /** Only its own machine and job are now free later, so the other machines' firsts mostly stand. */
    private void dequeue(int operation) {
        int own = machineOf(operation);
        byPriority.remove(operation);
        byTime.remove(operation);
        int job = jobOf(operation);
        for (int machine = 0; machine < firstEnds.length; machine++) {
            if (machine == own || firstToStart[machine] == job || firstToEnd[machine] == job) survey(machine);
        }
    }

    private void survey(int machine) {
        long firstStart = Long.MAX_VALUE;
        long firstEnd = Long.MAX_VALUE;
        for (int operation = byTime.first(machine); operation != NONE; operation = byTime.after(operation)) {
            if (earliestStart(operation) < firstStart) {
                firstStart = earliestStart(operation);
                firstToStart[machine] = jobOf(operation);
            }
            if (earliestEnd(operation) < firstEnd) {
                firstEnd = earliestEnd(operation);
                firstToEnd[machine] = jobOf(operation);
            }
            // None can start sooner than one that is ready, and the rest are longer.
            if (isReady(operation)) break;
        }
        firstStarts[machine] = firstStart;
        firstEnds[machine] = firstEnd;
    }

    /** By operation: the work of its job plus that of its machine, since the busiest of these decide the makespan. */
    private static long[] loads(OpenShop shop) {
        long[] machineLoads = IntStream.range(0, shop.machineCount())
                .mapToLong(machine ->
                        shop.jobs().stream().mapToLong(job -> job.time(machine)).sum())
                .toArray();
        return shop.jobs().stream()
                .mapToLong(Job::totalTime)
                .flatMap(work -> Arrays.stream(machineLoads).map(load -> work + load))
                .toArray();
    }
}
