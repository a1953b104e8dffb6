package io.swarmshop.problem.flexible;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ranks;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.GeneNames;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.WalkingDecoder;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.timing.internal.Resources;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places operation after operation in the first gap that holds it. A job's genes are alike, as in a job shop: the k-th of
 * them places its k-th step. Either a gene is an operation, which takes the machine that suits it best at that moment, or there is a gene
 * for each of its machines, and the first of those in the order counts.
 */
final class FlexibleDecoder implements Decoder, AntGuide, WalkingDecoder, GeneNames {
    enum Machines {
        EARLIEST_FINISH,
        BY_GENES
    }

    private static final Parameter MACHINES = Parameter.choice(
                    "machines", "Choice of machine", Machines.EARLIEST_FINISH)
            .withHelp(
                    "An operation takes the machine that finishes it earliest, or the one that the genes give it, which lets them spell every schedule.")
            .needingRestart()
            .foldedAway();
    private static final Parameter THRIFT = Parameter.number("thrift", "Thrift", 0, 10, 2)
            .withHelp(
                    "With the earliest finish, higher makes an operation wait for a quick machine rather than tie up a slow one.")
            .needingRestart()
            .foldedAway();

    /** Up to this many genes, a search can afford to choose the machines too. */
    private static final int FEW_OPTIONS = 50;

    private final FlexibleJobShop shop;
    private final GraphMoves own;
    private final ShopScorer scorer;
    private final Resources resources;
    private final Reservations reservations;
    private final MachineQueues queues;
    private final boolean byGenes;
    private final double thrift;
    private final boolean wantsIdleTime;
    private final int[] jobs;
    private final int[] firstOfJob;

    /** By operation. */
    private final int[] jobOf;

    private final Job.Step[][] options;
    private final int[] firstGene;
    private final int[] chosen;

    private final int[] operationOf;
    private final double[] desirability;
    private final int[] sequence;
    private final int[] stepsDone;
    private final long[] finish;

    /** By job: how many jobs it still waits for, and how many of its genes wait with it. */
    private final int[] awaited;

    private final int[] deferred;
    private final int[] freed;
    private int sequenced;

    FlexibleDecoder(FlexibleJobShop shop, List<Objective> objectives, Settings settings) {
        this.shop = shop;
        own = new GraphMoves(shop, objectives.get(0), this, false);
        scorer = new ShopScorer(shop, objectives);
        byGenes = settings.choice(MACHINES, Machines.class) == Machines.BY_GENES;
        thrift = settings.number(THRIFT);
        wantsIdleTime = objectives.contains(Objective.IDLE_TIME);
        jobs = IntStream.range(0, shop.jobCount()).toArray();
        jobOf = Arrays.stream(jobs)
                .flatMap(job -> shop.jobs().get(job).route().stream().mapToInt(step -> job))
                .toArray();
        firstOfJob = new int[jobs.length];
        for (int operation = jobOf.length - 1; operation >= 0; operation--) firstOfJob[jobOf[operation]] = operation;
        options = shop.flexibleJobs().stream()
                .flatMap(job -> job.steps().stream())
                .map(step -> step.toArray(Job.Step[]::new))
                .toArray(Job.Step[][]::new);
        operationOf = IntStream.range(0, jobOf.length)
                .flatMap(
                        operation -> IntStream.generate(() -> operation).limit(byGenes ? options[operation].length : 1))
                .toArray();
        firstGene = new int[jobOf.length];
        for (int gene = operationOf.length - 1; gene >= 0; gene--) firstGene[operationOf[gene]] = gene;
        // With setups, filling a gap changes the next setup, and some schedules could not be spelt.
        queues = new MachineQueues(
                shop.resources(), shop::family, !byGenes || shop.longestSetup() == 0 || Feature.FIXED_STEPS.isIn(shop));
        resources = shop.resources();
        reservations = shop.reservations();
        awaited = new int[jobs.length];
        deferred = new int[jobs.length];
        freed = new int[jobs.length];
        chosen = new int[jobOf.length];
        sequence = new int[jobOf.length];
        stepsDone = new int[jobs.length];
        finish = new long[jobs.length];
        desirability = desirabilities(objectives.get(0));
    }

    static List<Parameter> parametersFor(FlexibleJobShop shop) {
        return List.of(
                shop.optionCount() <= FEW_OPTIONS
                        ? MACHINES.withDefault(MACHINES.parse(Ids.of(Machines.BY_GENES)))
                        : MACHINES,
                THRIFT);
    }

    @Override
    public int size() {
        return operationOf.length;
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        decode(order);
        scorer.score(jobs, jobs.length, finish, wantsIdleTime ? queues.idleTime() : 0, values);
    }

    @Override
    public Schedule schedule(int[] order) {
        decode(order);
        return new Schedule(Arrays.stream(sequence)
                .mapToObj(queues::operation)
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .toList());
    }

    @Override
    public int geneOf(Operation operation) {
        int number = firstOfJob[operation.job()] + operation.step();
        int option = 0;
        while (byGenes && options[number][option].machine() != operation.machine()) option++;
        return firstGene[number] + option;
    }

    @Override
    public int jobOf(int gene) {
        return jobOf[operationOf[gene]];
    }

    @Override
    public String nameOf(int gene) {
        int operation = operationOf[gene];
        String job = shop.jobNames().get(jobOf[operation]);
        return !byGenes
                ? job
                : job + " " + (operation - firstOfJob[jobOf[operation]] + 1) + " on "
                        + shop.machineNames().get(options[operation][gene - firstGene[operation]].machine());
    }

    @Override
    public double[] features(int[] order) {
        decode(order);
        return Arrays.stream(queues.starts).asDoubleStream().toArray();
    }

    @Override
    public String likeness() {
        return "start their operations at similar times";
    }

    @Override
    public boolean trailsOnSuccessors() {
        return false;
    }

    @Override
    public double desirability(int row, int gene) {
        return desirability[gene];
    }

    @Override
    public Repertoire repertoire() {
        return own;
    }

    @Override
    public int[] canonical(int[] order) {
        if (byGenes) return order;
        int[] seen = new int[jobs.length];
        return Arrays.stream(order)
                .map(gene -> firstOfJob[jobOf[gene]] + seen[jobOf[gene]]++)
                .toArray();
    }

    /** If the order would make a fixed step wait, the steps before that keep the times that were reserved for them. */
    private void decode(int[] order) {
        readGenes(order);
        if (!reservations.hasDeadlines() || !placeAroundFixed()) {
            queues.clear();
            reservations.pinAll(queues);
            for (int operation : sequence) {
                if (!reservations.isReserved(operation)) place(operation);
            }
        }
        for (int job : jobs) finish[job] = queues.finishOf(job);
    }

    private boolean placeAroundFixed() {
        queues.clear();
        reservations.pinFixed(queues);
        for (int operation : sequence) {
            if (!resources.isFixed(operation)) place(operation);
        }
        return reservations.firstMissed(queues) == Resources.NONE;
    }

    private void readGenes(int[] order) {
        Arrays.fill(chosen, -1);
        Arrays.fill(stepsDone, 0);
        for (int job : jobs) awaited[job] = resources.precedence.before(job).length;
        sequenced = 0;
        for (int gene : order) {
            int operation = operationOf[gene];
            if (chosen[operation] >= 0) continue;
            chosen[operation] = gene - firstGene[operation];
            deferred[jobOf[operation]]++;
            if (awaited[jobOf[operation]] == 0) takeDeferred(jobOf[operation]);
        }
    }

    /** The genes of a job that waits for others take their turns as soon as those are done. */
    private void takeDeferred(int first) {
        freed[0] = first;
        for (int next = 0, count = 1; next < count; next++) {
            int job = freed[next];
            if (deferred[job] == 0) continue;
            for (; deferred[job] > 0; deferred[job]--) sequence[sequenced++] = firstOfJob[job] + stepsDone[job]++;
            if (!resources.isLastOfJob(sequence[sequenced - 1])) continue;
            for (int follower : resources.precedence.followers(job)) {
                if (--awaited[follower] == 0) freed[count++] = follower;
            }
        }
    }

    private void place(int operation) {
        long ready = queues.readyFor(operation);
        long[] times = resources.times[operation];
        int best = chosen[operation];
        long bestStart = queues.findStart(operation, best, ready);
        boolean mayChoose = !byGenes || bestStart >= WorkingTime.NEVER;
        for (int other = byGenes ? 0 : 1; mayChoose && other < times.length; other++) {
            if (cost(ready, times[other]) >= cost(bestStart, times[best])) continue;
            long start = queues.findStart(operation, other, ready);
            if (cost(start, times[other]) < cost(bestStart, times[best])) {
                best = other;
                bestStart = start;
            }
        }
        queues.place(operation, best, bestStart, ready);
    }

    private double cost(long start, long time) {
        return (double) start + (1 + thrift) * (double) time;
    }

    /** Urgent operations look best, and their quick machines better than their slow ones. */
    private double[] desirabilities(Objective objective) {
        double[] latestStart = new double[jobOf.length];
        long[] tails = resources.precedence.tails(shop);
        long[] dues = resources.precedence.dues(shop);
        for (int job : jobs) {
            Job data = shop.jobs().get(job);
            double latest = objective.needsDueDates() ? (double) dues[job] : (double) -tails[job];
            for (int step = data.route().size() - 1; step >= 0; step--) {
                latest -= (double) data.time(step);
                latestStart[firstOfJob[job] + step] = latest;
            }
        }
        int[] ranks = Ranks.of(Ranks.ascending(jobOf.length, operation -> latestStart[operation]));
        return IntStream.range(0, size())
                .mapToDouble(gene -> {
                    int operation = operationOf[gene];
                    long quickest = shop.jobs().get(jobOf[operation]).time(operation - firstOfJob[jobOf[operation]]);
                    long time = byGenes ? options[operation][gene - firstGene[operation]].time() : quickest;
                    return ranks.length
                            / (double) (ranks.length + ranks[operation])
                            * (double) (quickest + 1)
                            / (double) (time + 1);
                })
                .toArray();
    }
}
