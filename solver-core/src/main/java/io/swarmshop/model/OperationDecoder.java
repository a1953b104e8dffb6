package io.swarmshop.model;

import io.swarmshop.model.internal.RankedQueues;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part that decoders share when a gene is an operation and an earlier place gives it priority. Operations are
 * numbered job by job. A subclass chooses which goes next; this class keeps the clocks.
 */
public abstract class OperationDecoder implements Decoder, AntGuide, Dispatcher {
    private static final Parameter DELAY = Parameter.number("delay", "Delay", 0, 1, 1)
            .withSymbol("δ")
            .withHelp(
                    "Higher lets a machine wait longer for a job with priority: 0 gives non-delay schedules, and 1 all active ones.")
            .needingRestart();

    private static final Parameter AS_LISTED = Parameter.toggle("as-listed", "Also as listed", false)
            .withHelp(
                    "Also starts the operations strictly in their order, and keeps that schedule if it is better, so that every schedule has an order.")
            .needingRestart()
            .foldedAway();

    /** Up to this many operations, a search can afford to look through all active schedules. */
    private static final int FEW_OPERATIONS = 40;

    private final int[] jobs;
    private final int[] jobOf;
    private final int[] machineOf;
    private final int[] firstOfJob;
    private final long[] times;
    private final long totalTime;
    private final double delay;
    private final boolean alsoAsListed;
    private final long[] dispatchedValues;
    private final long[] listedValues;
    private final int[] stepsDone;
    private final ShopScorer scorer;
    private final int[] dispatchRank;

    private final long[] jobFree;
    private final long[] machineFree;
    private final long[] starts;
    private final int[] sequence;
    private int placed;

    private final long[] due;
    private final long[] work;
    private final long[] workLeft;

    /** While a rule dispatches, it settles the conflicts and the order does not. */
    private @Nullable ToLongFunction<Task> rule;

    /** @param urgency by operation: higher for one that should go early to keep the makespan short */
    protected OperationDecoder(Shop shop, List<Objective> objectives, Settings settings, long[] urgency) {
        List<Job.Step> steps =
                shop.jobs().stream().flatMap(job -> job.route().stream()).toList();
        jobs = IntStream.range(0, shop.jobCount()).toArray();
        jobOf = Arrays.stream(jobs)
                .flatMap(job -> shop.jobs().get(job).route().stream().mapToInt(step -> job))
                .toArray();
        machineOf = steps.stream().mapToInt(Job.Step::machine).toArray();
        times = steps.stream().mapToLong(Job.Step::time).toArray();
        totalTime = Arrays.stream(times).sum();
        firstOfJob = new int[jobs.length + 1];
        for (int job : jobs)
            firstOfJob[job + 1] = firstOfJob[job] + shop.jobs().get(job).route().size();
        delay = settings.number(delayFor(shop));
        scorer = new ShopScorer(shop, objectives);
        alsoAsListed = settings.isOn(AS_LISTED);
        dispatchedValues = new long[objectives.size()];
        listedValues = new long[objectives.size()];
        stepsDone = new int[jobs.length];
        dispatchRank = Priorities.operationRanks(shop, objectives.get(0), jobOf, urgency);
        jobFree = new long[jobs.length];
        machineFree = new long[shop.machineCount()];
        starts = new long[times.length];
        sequence = new int[times.length];
        due = shop.jobs().stream().mapToLong(Job::due).toArray();
        work = shop.jobs().stream().mapToLong(Job::totalTime).toArray();
        workLeft = new long[jobs.length];
    }

    /** Only a delay of 1 is sure to leave an optimum within reach, but a large shop is searched better with less. */
    public static Parameter delayFor(Shop shop) {
        double smallness = FEW_OPERATIONS / (double) shop.operationCount();
        double tenths = Math.rint(10 * smallness * smallness);
        return DELAY.withDefault(Math.max(2, Math.min(10, tenths)) / 10);
    }

    public static List<Parameter> parametersFor(Shop shop) {
        return List.of(delayFor(shop), AS_LISTED);
    }

    /** Calls {@link #place} once for every operation, without allocating. */
    protected abstract void placeAll(int[] order);

    /** Whether a job's operations must run in the order of their numbers. */
    protected abstract boolean hasRoutes();

    public static boolean followsRoutes(Decoder decoder) {
        return decoder instanceof OperationDecoder operations && operations.hasRoutes();
    }

    /** The order is that in which the operations were placed, so it decodes to the rule's schedule. */
    @Override
    public final int[] dispatch(ToLongFunction<Task> index) {
        rule = index;
        decode(IntStream.range(0, size()).toArray());
        rule = null;
        return sequence.clone();
    }

    public final int machineCount() {
        return machineFree.length;
    }

    @Override
    public final int size() {
        return times.length;
    }

    @Override
    public final int jobOf(int gene) {
        return jobOf[gene];
    }

    @Override
    public final void evaluate(int[] order, int length, long[] values) {
        decode(order);
        score(values);
    }

    /** Whether the order's schedule is the one in which no operation overtakes another. */
    public final boolean takesAsListed(int[] order) {
        return decode(order);
    }

    private void score(long[] values) {
        long idleTime = -totalTime;
        for (long lastFinish : machineFree) idleTime += lastFinish;
        scorer.score(jobs, jobs.length, jobFree, idleTime, values);
    }

    /** Lists the operations in the order in which they were placed. */
    @Override
    public final Schedule schedule(int[] order) {
        decode(order);
        return new Schedule(Arrays.stream(sequence)
                .mapToObj(gene -> Operation.plain(
                        jobOf[gene],
                        gene - firstOfJob[jobOf[gene]],
                        machineOf[gene],
                        starts[gene],
                        starts[gene] + times[gene]))
                .toList());
    }

    /** Many orders give one schedule, so it is described by its start times and not by the genes' places. */
    @Override
    public final double[] features(int[] order) {
        decode(order);
        return Arrays.stream(starts).asDoubleStream().toArray();
    }

    @Override
    public final String likeness() {
        return "start their operations at similar times";
    }

    @Override
    public final boolean trailsOnSuccessors() {
        return false;
    }

    /** From 1 for the operation that a dispatching rule would take first, down towards one half for its last. */
    @Override
    public final double desirability(int row, int gene) {
        return size() / (double) (size() + dispatchRank[gene]);
    }

    public final int machineOf(int operation) {
        return machineOf[operation];
    }

    protected final RankedQueues newQueues() {
        return new RankedQueues(machineFree.length, machineOf);
    }

    /** Queues in which the shortest operation comes first. */
    protected final RankedQueues newQueuesByTime() {
        RankedQueues queues = newQueues();
        queues.rank(IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(each -> times[each]))
                .mapToInt(Integer::intValue)
                .toArray());
        return queues;
    }

    /** Whether only its machine holds the operation up. */
    protected final boolean isReady(int operation) {
        return jobFree[jobOf[operation]] <= machineFree[machineOf[operation]];
    }

    protected final int firstOfJob(int job) {
        return firstOfJob[job];
    }

    protected final boolean isLastOfJob(int operation) {
        return operation + 1 == firstOfJob[jobOf[operation] + 1];
    }

    /** The operation as it would run if it were placed now. */
    protected final Operation atEarliest(int operation) {
        int job = jobOf[operation];
        return Operation.plain(
                job,
                operation - firstOfJob[job],
                machineOf[operation],
                earliestStart(operation),
                earliestEnd(operation));
    }

    protected final long earliestStart(int operation) {
        return Math.max(jobFree[jobOf[operation]], machineFree[machineOf[operation]]);
    }

    protected final long earliestEnd(int operation) {
        return earliestStart(operation) + times[operation];
    }

    /**
     * Whether the operation is in the conflict set, given the earliest start and end among it and its rivals. It must
     * start within the delay's share of that span, and leave no gap into which a rival would fit.
     */
    protected final boolean competes(int operation, long firstStart, long firstEnd) {
        long start = earliestStart(operation);
        return isWithinDelay(start, firstStart, firstEnd) && (start < firstEnd || start + times[operation] == firstEnd);
    }

    protected final boolean isWithinDelay(long start, long firstStart, long firstEnd) {
        return (double) (start - firstStart) <= delay * (double) (firstEnd - firstStart);
    }

    protected final boolean isRuled() {
        return rule != null;
    }

    /** Whether an operation wins a conflict with another: by the rule if there is one, and otherwise by priority. */
    protected final boolean beats(int operation, int other, int[] priority) {
        int byRule = rule == null ? 0 : Long.compare(rule.applyAsLong(task(operation)), rule.applyAsLong(task(other)));
        return byRule == 0 ? priority[operation] < priority[other] : byRule < 0;
    }

    private Task task(int operation) {
        int job = jobOf[operation];
        return new Task(operation, machineOf[operation], times[operation], workLeft[job], jobFree[job], due[job]);
    }

    /** Starts the operation as soon as its job and its machine are free. */
    protected final void place(int operation) {
        long start = earliestStart(operation);
        starts[operation] = start;
        jobFree[jobOf[operation]] = start + times[operation];
        machineFree[machineOf[operation]] = start + times[operation];
        workLeft[jobOf[operation]] -= times[operation];
        sequence[placed++] = operation;
    }

    /** Returns whether it was taken as listed. That is tried first, as it seldom wins and is cheap to do again. */
    private boolean decode(int[] order) {
        boolean mayList = alsoAsListed && rule == null;
        if (mayList) {
            placeAsListed(order);
            score(listedValues);
        }
        clearClocks();
        placeAll(order);
        if (!mayList) return false;
        score(dispatchedValues);
        if (Arrays.compare(listedValues, dispatchedValues) >= 0) return false;
        placeAsListed(order);
        return true;
    }

    private void placeAsListed(int[] order) {
        clearClocks();
        Arrays.fill(stepsDone, 0);
        boolean routed = hasRoutes();
        for (int gene : order) place(routed ? firstOfJob[jobOf[gene]] + stepsDone[jobOf[gene]]++ : gene);
    }

    private void clearClocks() {
        for (int job : jobs) jobFree[job] = scorer.release(job);
        Arrays.fill(machineFree, 0);
        System.arraycopy(work, 0, workLeft, 0, work.length);
        placed = 0;
    }

    @Override
    public final int geneOf(Operation operation) {
        return firstOfJob(operation.job()) + operation.step();
    }
}
