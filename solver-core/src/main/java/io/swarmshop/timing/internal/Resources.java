package io.swarmshop.timing.internal;

import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Precedence;
import io.swarmshop.model.internal.WorkingTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Any shop as flat tables: what each operation can run on, for how long, and what it waits for. A resource is a machine,
 * or one unit of a stage. Operations are numbered job by job, without the steps that a job skips. It never changes, so
 * threads may share it, and nobody may write to its arrays.
 */
public final class Resources {
    public static final int NONE = -1;

    public final Shop shop;
    public final int[] jobs;
    public final long[] releases;
    public final int[] jobOf;
    public final Precedence precedence;

    /** By operation and option. A fixed step has only the one that it is fixed to. */
    public final int[][] options;

    public final long[][] times;

    /** By operation, or {@link #NONE} if it is free. */
    public final long[] fixedStarts;

    /** By resource, in the order of time. */
    public final int[][] fixedOn;

    final int[] stepOf;
    final WorkingTime[] workingTimes;
    final long now;

    private final int[][] numbers;
    private final int[] machineOf;
    private final int[] firstOfMachine;
    private final boolean hasSetups;
    private final boolean setupAwaitsJob;

    public Resources(Shop shop) {
        this.shop = shop;
        hasSetups = shop.longestSetup() > 0;
        setupAwaitsJob = shop.setupAwaitsJob();
        now = shop.workshop().now();
        precedence = Precedence.of(shop);
        jobs = IntStream.range(0, shop.jobCount()).toArray();
        releases = shop.jobs().stream().mapToLong(Job::release).toArray();
        machineOf = IntStream.range(0, shop.machineCount())
                .flatMap(machine -> IntStream.generate(() -> machine).limit(shop.units(machine)))
                .toArray();
        firstOfMachine = IntStream.range(0, shop.machineCount())
                .map(machine -> Permutations.placeOf(machine, machineOf))
                .toArray();
        workingTimes = Arrays.stream(machineOf).mapToObj(shop::workingTime).toArray(WorkingTime[]::new);
        jobOf = Arrays.stream(jobs)
                .flatMap(job -> visitedSteps(job).map(step -> job))
                .toArray();
        stepOf = Arrays.stream(jobs).flatMap(this::visitedSteps).toArray();
        numbers = shop.jobs().stream().map(job -> new int[job.route().size()]).toArray(int[][]::new);
        options = new int[jobOf.length][];
        times = new long[jobOf.length][];
        fixedStarts = new long[jobOf.length];
        for (int operation = 0; operation < jobOf.length; operation++) describe(operation);
        int[] fixed = IntStream.range(0, size())
                .filter(this::isFixed)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(each -> fixedStarts[each])
                        .thenComparingLong(each -> times[each][0])
                        .thenComparingInt(each -> precedence.depth(jobOf[each])))
                .mapToInt(Integer::intValue)
                .toArray();
        fixedOn = IntStream.range(0, count())
                .mapToObj(resource -> Arrays.stream(fixed)
                        .filter(each -> options[each][0] == resource)
                        .toArray())
                .toArray(int[][]::new);
    }

    public int size() {
        return jobOf.length;
    }

    public int count() {
        return machineOf.length;
    }

    public boolean isFixed(int operation) {
        return fixedStarts[operation] != NONE;
    }

    public boolean isFirstOfJob(int operation) {
        return operation == 0 || jobOf[operation - 1] != jobOf[operation];
    }

    public boolean isLastOfJob(int operation) {
        return operation + 1 == size() || jobOf[operation + 1] != jobOf[operation];
    }

    public int numberOf(int job, int step) {
        return numbers[job][step];
    }

    public int numberOf(Operation operation) {
        return numbers[operation.job()][operation.step()];
    }

    /** The index of the option that runs it where it is. A fixed step has no other. */
    public int optionOf(Operation operation) {
        int number = numberOf(operation);
        return isFixed(number)
                ? 0
                : Permutations.placeOf(firstOfMachine[operation.machine()] + operation.unit(), options[number]);
    }

    public WorkingTime workingTime(int resource) {
        return workingTimes[resource];
    }

    public long setup(int resource, int operationBefore, int job) {
        return hasSetups
                ? shop.setup(machineOf[resource], operationBefore == NONE ? -1 : jobOf[operationBefore], job)
                : 0;
    }

    /** The first start of a free step, given when its resource and its job are free. */
    public long earliestStart(int resource, long resourceFree, long jobFree, long setup, long time) {
        return workingTimes[resource].start(Math.max(now, setupFrom(resourceFree, jobFree)), jobFree, setup, time);
    }

    /** Whether a step can keep its start, given the same. Unlike a free one it may lie in the past. */
    public boolean canStartAt(long start, int resource, long resourceFree, long jobFree, long setup, long time) {
        return workingTimes[resource].start(setupFrom(resourceFree, jobFree), Math.max(start, jobFree), setup, time)
                == start;
    }

    /** By how much its resource holds a step up longer than its job does, apart from time off. */
    public long leadOfResource(long resourceFree, long jobFree, long setup) {
        return resourceFree - jobFree + (setupAwaitsJob ? 0 : setup);
    }

    public Operation operation(int number, int resource, int operationBefore, long start, long end) {
        int machine = machineOf[resource];
        return new Operation(
                jobOf[number],
                stepOf[number],
                machine,
                resource - firstOfMachine[machine],
                setup(resource, operationBefore, jobOf[number]),
                start,
                end,
                end);
    }

    /** "step 2 of Pump". */
    public String name(int operation) {
        return "step " + (stepOf[operation] + 1) + " of " + shop.jobNames().get(jobOf[operation]);
    }

    private long setupFrom(long resourceFree, long jobFree) {
        return setupAwaitsJob ? Math.max(resourceFree, jobFree) : resourceFree;
    }

    private IntStream visitedSteps(int job) {
        return IntStream.range(0, shop.jobs().get(job).route().size()).filter(step -> shop.visits(job, step));
    }

    private void describe(int operation) {
        numbers[jobOf[operation]][stepOf[operation]] = operation;
        Optional<Fix> fix = shop.workshop().fixOf(jobOf[operation], stepOf[operation]);
        fixedStarts[operation] = fix.isPresent() ? fix.get().start() : NONE;
        List<Job.Step> ways = shop.options(jobOf[operation], stepOf[operation]);
        int most = 0;
        for (Job.Step way : ways) most += shop.units(way.machine());
        int[] resources = new int[most];
        long[] lengths = new long[most];
        int count = 0;
        for (Job.Step way : ways) {
            if (fix.isPresent() && fix.get().machine() != way.machine()) continue;
            for (int unit = 0; unit < shop.units(way.machine()); unit++, count++) {
                resources[count] = firstOfMachine[way.machine()] + unit;
                lengths[count] = way.time();
            }
        }
        options[operation] = Arrays.copyOf(resources, count);
        times[operation] = Arrays.copyOf(lengths, count);
    }
}
