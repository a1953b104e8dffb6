package io.swarmshop.model;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.model.internal.Workshop;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the shop problems share: jobs that follow routes over machines, judged by when they finish. */
public abstract class Shop implements Instance {
    private static final List<Objective> OBJECTIVES = List.of(
            Objective.MAKESPAN,
            Objective.FLOW_TIME,
            Objective.TARDINESS,
            Objective.WEIGHTED_TARDINESS,
            Objective.WEIGHTED_COMPLETION,
            Objective.IDLE_TIME,
            Objective.MAX_LATENESS,
            Objective.TARDY_JOBS,
            Objective.WEIGHTED_TARDY_JOBS);

    private final String name;
    private final List<String> machineNames;
    private final List<String> jobNames;
    private final List<Job> jobs;

    private final Workshop workshop;

    protected Shop(String name, List<String> machineNames, List<Job> jobs) {
        this(name, machineNames, jobs, Workshop.NONE);
    }

    /**
     * For a real shop.
     */
    protected Shop(String name, List<String> machineNames, List<Job> jobs, Workshop workshop) {
        this.workshop = workshop;
        SizeLimits.require(
                jobs.size(),
                machineNames.size(),
                jobs.stream().mapToLong(job -> job.route().size()).sum());
        this.name = name;
        this.machineNames = Names.requireDistinct("machine", machineNames);
        this.jobNames =
                Names.requireDistinct("job", jobs.stream().map(Job::name).toList());
        this.jobs = List.copyOf(jobs);
        for (Job job : jobs) validate(workshop.clock().isPresent() ? job.withDue(0) : job, machineNames);
        requireExactSums(jobs, machineNames.size(), 0);
    }

    private static void validate(Job job, List<String> machineNames) {
        String place = "job \"" + job.name() + "\"";
        if (job.route().isEmpty()) throw new InputException(place + " has no operations");
        requireNotNegative(job.release(), place, "release date");
        requireNotNegative(job.due(), place, "due date");
        requireNotNegative(job.weight(), place, "weight");
        for (Job.Step step : job.route()) {
            if (step.machine() < 0 || step.machine() >= machineNames.size()) {
                throw new InputException(
                        place + " visits machine " + (step.machine() + 1) + " of only " + machineNames.size());
            }
            if (step.time() < 0) requireNotNegative(step.time(), place, "time on " + machineNames.get(step.machine()));
        }
    }

    private static void requireNotNegative(long ticks, String place, String what) {
        if (ticks < 0) throw new InputException(place + " has a negative " + what + ": " + Ticks.format(ticks));
    }

    /** Refuses numbers whose sums could overflow, were every operation to run alone after the longest setup. */
    protected static void requireExactSums(List<Job> jobs, int machines, long longestSetup) {
        double horizon = (double) jobs.stream().mapToLong(Job::release).max().orElse(0);
        double weights = 0;
        for (Job job : jobs) {
            for (Job.Step step : job.route()) horizon += (double) (step.time() + longestSetup);
            weights += (double) job.weight();
        }
        SizeLimits.requireExactSums(horizon * Math.max(weights, Math.max(jobs.size(), machines)));
    }

    /** For the shops in which every job lists one time for each machine, in the machines' order. */
    protected static void requireOneTimePerMachine(List<Job> jobs, int machines) {
        for (Job job : jobs) {
            List<Job.Step> route = job.route();
            if (route.size() != machines) {
                throw new InputException("job \"" + job.name() + "\" has " + Names.count(route.size(), "time") + " for "
                        + Names.count(machines, "machine"));
            }
            if (IntStream.range(0, machines).anyMatch(step -> route.get(step).machine() != step)) {
                throw new InputException("job \"" + job.name() + "\" does not visit the machines in their order");
            }
        }
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final List<String> machineNames() {
        return machineNames;
    }

    @Override
    public final List<String> jobNames() {
        return jobNames;
    }

    public final List<Job> jobs() {
        return jobs;
    }

    public final int jobCount() {
        return jobs.size();
    }

    public final int machineCount() {
        return machineNames.size();
    }

    /** The setup that a job needs on a machine after {@code previousJob}, which is -1 if it comes first there. */
    public long setup(int machine, int previousJob, int job) {
        return 0;
    }

    /** Whether a setup needs the job to be there, or may run while it is still on its way. */
    public boolean setupAwaitsJob() {
        return false;
    }

    /** Whether the job takes a turn at this step of its route. One of length zero does, unless it means a skip. */
    public boolean visits(int job, int step) {
        return true;
    }

    /** How many jobs can wait between two machines, if that is limited. */
    public OptionalInt buffer() {
        return OptionalInt.empty();
    }

    /** Whether a job must go from each machine straight to the next. */
    public boolean isNoWait() {
        return false;
    }

    /** Whether each job has a route of its own, which may omit a machine or come back to one. */
    public boolean hasOwnRoutes() {
        return false;
    }

    /** The machines that can do a step, each with its time. Of several, the job's route holds the quickest. */
    public List<Job.Step> options(int job, int step) {
        return List.of(jobs.get(job).route().get(step));
    }

    /** How long a step takes on a machine; empty if that one cannot do it. */
    public final OptionalLong timeOn(int job, int step, int machine) {
        for (Job.Step option : options(job, step)) {
            if (option.machine() == machine) return OptionalLong.of(option.time());
        }
        return OptionalLong.empty();
    }

    public Breaks breaks(int machine) {
        return Breaks.NONE;
    }

    /**
     * What only a real shop has: a calendar, jobs that wait for others, fixed steps and the like.
     */
    public final Workshop workshop() {
        return workshop;
    }

    /**
     * When the machine can work, by its shifts and its breaks.
     */
    public WorkingTime workingTime(int machine) {
        return WorkingTime.ALWAYS;
    }

    public final boolean hasBreaks() {
        return breakTimes().findAny().isPresent();
    }

    public final boolean hasReleaseDates() {
        return jobs.stream().anyMatch(job -> job.release() > 0);
    }

    public final int operationCount() {
        return jobs.stream().mapToInt(job -> job.route().size()).sum();
    }

    /** No schedule without needless waiting ends later. */
    public final long horizon() {
        return Horizon.of(this);
    }

    final Stream<WorkingTime> machineTimes() {
        return IntStream.range(0, machineCount()).mapToObj(this::workingTime);
    }

    final LongStream fixedTimes() {
        return LongStream.concat(
                LongStream.of(workshop.now()),
                workshop.fixed().values().stream().mapToLong(Fix::start));
    }

    final Stream<List<Job.Step>> allOptions() {
        return IntStream.range(0, jobs.size())
                .boxed()
                .flatMap(job -> IntStream.range(0, jobs.get(job).route().size()).mapToObj(step -> options(job, step)));
    }

    final LongStream breakTimes() {
        return IntStream.range(0, machineCount())
                .boxed()
                .flatMap(machine -> breaks(machine).spans().stream())
                .flatMapToLong(span -> LongStream.of(span.from(), span.to()));
    }

    /** A fresh table of processing times, by job and step. */
    public final long[][] times() {
        return jobs.stream()
                .map(job -> job.route().stream().mapToLong(Job.Step::time).toArray())
                .toArray(long[][]::new);
    }

    @Override
    public final List<Objective> objectives() {
        return OBJECTIVES;
    }

    @Override
    public final boolean isAlwaysZero(Objective objective) {
        return objective.needsDueDates() && jobs.stream().noneMatch(Job::hasDueDate);
    }

    @Override
    public long lowerBound(Objective objective) {
        return ShopBounds.of(this, objective);
    }

    @Override
    public String sizeInWords() {
        return Names.count(jobCount(), "job") + ", " + Names.count(machineCount(), "machine");
    }

    /** The largest number of ticks of which every time, release date, setup, break and shift is a multiple. */
    public final long grain() {
        Stream<LongStream> times = Stream.of(
                jobs.stream().mapToLong(Job::release),
                allOptions().flatMap(List::stream).mapToLong(Job.Step::time),
                setupTimes(),
                breakTimes(),
                fixedTimes(),
                machineTimes().flatMapToLong(WorkingTime::edges));
        return Math.max(
                1,
                times.mapToLong(some -> some.reduce(0, Shop::greatestCommonDivisor))
                        .reduce(0, Shop::greatestCommonDivisor));
    }

    public final long longestSetup() {
        return setupTimes().max().orElse(0);
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    protected LongStream setupTimes() {
        return LongStream.empty();
    }

    /** For bounds: the setup for which the job itself must wait at this step, whatever came before it. */
    protected long unavoidableSetup(int job, int step) {
        return 0;
    }

    /** For bounds: any further setups that must fall between the machine's first job and its last. */
    protected long unavoidableChangeovers(int machine) {
        return 0;
    }

    /** The data that a kind of shop has beyond its machines and jobs, for {@link #equals}. */
    protected List<Object> furtherData() {
        return List.of();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Shop that
                && problem() == that.problem()
                && name.equals(that.name)
                && machineNames.equals(that.machineNames)
                && jobs.equals(that.jobs)
                && workshop.equals(that.workshop)
                && furtherData().equals(that.furtherData());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(name, machineNames, jobs);
    }

    @Override
    public final String toString() {
        return name + " (" + problem().id() + ", " + sizeInWords() + ")";
    }
}
