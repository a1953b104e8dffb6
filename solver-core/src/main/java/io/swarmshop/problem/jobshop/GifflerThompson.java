package io.swarmshop.problem.jobshop;

import io.swarmshop.model.ConflictSets;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.internal.RankedQueues;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.WalkingDecoder;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The algorithm of Giffler and Thompson (1960), with the delay of Bierwirth and Mattfeld (1999). A job's genes are
 * alike: the first of them in the order gives its first operation's priority, the second its second's, and so on.
 */
final class GifflerThompson extends OperationDecoder implements ConflictSets, WalkingDecoder {
    private static final int NONE = RankedQueues.NONE;

    private final GraphMoves own;

    /** By operation: its place in the order, so lower wins. */
    private final int[] priority;

    private final int[] genesSeen;

    private final int[] byPriority;

    /** The operations that are next in their jobs, and only wait for their machine. Of these only the first few matter. */
    private final RankedQueues ready;

    private final RankedQueues readyByTime;

    /** By machine: those that are next in their jobs, but whose jobs are busy for longer than it is. */
    private final int[][] coming;

    private final int[] comingCount;

    /** By machine: the earliest that any operation in its queue could end. */
    private final long[] firstEnd;

    private final List<Rival> watched = new ArrayList<>();
    private int watchedTurn = -1;

    GifflerThompson(JobShop shop, List<Objective> objectives, Settings settings) {
        super(shop, objectives, settings, workRemaining(shop));
        own = new GraphMoves(shop, objectives.get(0), this, false);
        priority = new int[size()];
        genesSeen = new int[shop.jobCount()];
        byPriority = new int[size()];
        ready = newQueues();
        readyByTime = newQueuesByTime();
        coming = new int[shop.machineCount()][shop.jobCount()];
        comingCount = new int[shop.machineCount()];
        firstEnd = new long[shop.machineCount()];
    }

    @Override
    public Repertoire repertoire() {
        return own;
    }

    @Override
    public int[] canonical(int[] order) {

        int[] seen = new int[genesSeen.length];
        return Arrays.stream(order)
                .map(gene -> firstOfJob(jobOf(gene)) + seen[jobOf(gene)]++)
                .toArray();
    }

    @Override
    protected boolean hasRoutes() {
        return true;
    }

    @Override
    public List<Rival> rivalsAt(int[] order, int turn) {
        watched.clear();
        watchedTurn = turn;
        schedule(order);
        watchedTurn = -1;
        return takesAsListed(order) ? List.of() : List.copyOf(watched);
    }

    @Override
    protected void placeAll(int[] order) {
        readPriorities(order);
        Arrays.fill(firstEnd, Long.MAX_VALUE);
        for (int job = 0; job < genesSeen.length; job++) enqueue(firstOfJob(job));
        for (int step = 0; step < order.length; step++) {
            int machine = machineThatCanEndFirst();
            int winner = winnerOfConflict(machine, step == watchedTurn);
            place(winner);
            dequeue(winner);
            if (!isLastOfJob(winner)) enqueue(winner + 1);
        }
    }

    private void readPriorities(int[] order) {
        Arrays.fill(genesSeen, 0);
        for (int place = 0; place < order.length; place++) {
            int job = jobOf(order[place]);
            byPriority[place] = firstOfJob(job) + genesSeen[job]++;
            priority[byPriority[place]] = place;
        }
        ready.rank(byPriority);
    }

    private int machineThatCanEndFirst() {
        int first = 0;
        for (int machine = 1; machine < firstEnd.length; machine++) {
            if (firstEnd[machine] < firstEnd[first]) first = machine;
        }
        return first;
    }

    /** The conflict set is the part of the machine's queue that {@link #competes}. */
    private int winnerOfConflict(int machine, boolean isWatched) {
        int firstReady = ready.first(machine);
        long firstStart = firstReady == NONE ? Long.MAX_VALUE : earliestStart(firstReady);
        for (int i = 0; i < comingCount[machine]; i++)
            firstStart = Math.min(firstStart, earliestStart(coming[machine][i]));
        int winner = NONE;
        for (int rival = firstReady; rival != NONE; rival = ready.after(rival)) {
            winner = contest(winner, rival, firstStart, isWatched);
            if (winner != NONE && !isWatched && !isRuled()) break;
        }
        for (int i = 0; i < comingCount[machine]; i++)
            winner = contest(winner, coming[machine][i], firstStart, isWatched);
        return winner;
    }

    private int contest(int winner, int rival, long firstStart, boolean isWatched) {
        boolean competes = competes(rival, firstStart, firstEnd[machineOf(rival)]);
        if (isWatched) watched.add(new Rival(atEarliest(rival), priority[rival], competes));
        return competes && (winner == NONE || beats(rival, winner, priority)) ? rival : winner;
    }

    private void enqueue(int operation) {
        int machine = machineOf(operation);
        if (isReady(operation)) {
            ready.add(operation);
            readyByTime.add(operation);
        } else {
            coming[machine][comingCount[machine]++] = operation;
        }
        firstEnd[machine] = Math.min(firstEnd[machine], earliestEnd(operation));
    }

    /** Those that were coming queue again, since their machine is now free later. */
    private void dequeue(int operation) {
        int machine = machineOf(operation);
        ready.remove(operation);
        readyByTime.remove(operation);
        int shortest = readyByTime.first(machine);
        firstEnd[machine] = shortest == NONE ? Long.MAX_VALUE : earliestEnd(shortest);
        int count = comingCount[machine];
        comingCount[machine] = 0;
        for (int i = 0; i < count; i++) {
            if (coming[machine][i] != operation) enqueue(coming[machine][i]);
        }
    }

    private static long[] workRemaining(JobShop shop) {
        LongStream.Builder remaining = LongStream.builder();
        for (Job job : shop.jobs()) {
            long work = job.totalTime();
            for (Job.Step step : job.route()) {
                remaining.add(work);
                work -= step.time();
            }
        }
        return remaining.build().toArray();
    }
}
