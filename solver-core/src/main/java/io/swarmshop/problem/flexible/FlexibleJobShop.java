package io.swarmshop.problem.flexible;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Families;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.timing.internal.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A job shop in which a step may have a choice of machines (Brandimarte 1993), with optional setups by family and breaks. */
public final class FlexibleJobShop extends Shop implements Families {
    /** {@code setups} are indexed by family. */
    public record Machine(String name, Setups setups, Breaks breaks) {
        /** Tables of nothing but zeros are dropped, so that equal shops are equal however they were written down. */
        public Machine {
            long[][] between = setups.between();
            for (int family = 0; family < between.length && family < between[family].length; family++)
                between[family][family] = 0;
            setups = new Setups(
                    Stream.of(between).flatMapToLong(Arrays::stream).allMatch(time -> time == 0)
                            ? new long[0][]
                            : between,
                    Arrays.stream(setups.first()).allMatch(time -> time == 0) ? new long[0] : setups.first());
        }

        public static Machine plain(String name) {
            return new Machine(name, Setups.NONE, Breaks.NONE);
        }
    }

    private final List<Machine> machines;
    private final List<FlexibleJob> flexibleJobs;
    private final List<String> familyNames;
    private final int[] familyByJob;
    private final List<WorkingTime> workingTimes;
    private final Resources resources;
    private final Reservations reservations;

    /** A shop with no setups and no breaks. */
    public FlexibleJobShop(String name, List<String> machineNames, List<FlexibleJob> jobs) {
        this(name, machineNames.stream().map(Machine::plain).toList(), jobs, List.of());
    }

    /** {@code familyNames} may be empty if there are no setups. */
    public FlexibleJobShop(String name, List<Machine> machines, List<FlexibleJob> jobs, List<String> familyNames) {
        this(name, machines, jobs, familyNames, Workshop.NONE);
    }

    /**
     * A real shop. Programs get one by reading its JSON.
     */
    public FlexibleJobShop(
            String name, List<Machine> machines, List<FlexibleJob> jobs, List<String> familyNames, Workshop workshop) {
        super(
                name,
                machines.stream().map(Machine::name).toList(),
                jobs.stream().map(FlexibleJob::job).toList(),
                workshop);
        this.machines = List.copyOf(machines);
        flexibleJobs = List.copyOf(jobs);
        this.familyNames = familyNames.isEmpty() ? List.of() : Names.requireDistinct("family", familyNames);
        familyByJob = jobs.stream().mapToInt(FlexibleJob::family).toArray();
        if (Arrays.stream(familyByJob).anyMatch(family -> family < 0 || family >= Math.max(1, familyNames.size())))
            throw new InputException("every job must belong to one of the families");
        Setups.requireFit(
                machines.stream().map(Machine::setups).toList(), machineNames(), familyNames.size(), "family");
        SizeLimits.requireAtMost(optionCount(), SizeLimits.MAX_OPERATIONS, "choices of machine");
        long longest = longestSetup();
        for (FlexibleJob job : jobs) {
            for (Job.Step option : job.steps().stream().flatMap(List::stream).toList()) {
                if (option.machine() < 0 || option.machine() >= machines.size())
                    throw new InputException("job \"" + job.job().name() + "\" visits machine " + (option.machine() + 1)
                            + " of only " + machines.size());
                longest = Math.max(longest, option.time());
            }
        }
        requireExactSums(
                jobs(),
                machines.size(),
                2 * longest
                        + machines.stream()
                                        .mapToLong(machine -> machine.breaks().end())
                                        .max()
                                        .orElseThrow()
                                / operationCount());
        workingTimes = IntStream.range(0, machines.size())
                .mapToObj(machine ->
                        WorkingTime.of(workshop.calendar(), workshop.calendar().shiftsOf(machine), breaks(machine)))
                .toList();
        if (workshop.isReal()) WorkshopRules.require(this);
        resources = new Resources(this);
        reservations = new Reservations(resources, this::family);
    }

    /**
     * The same work under other conditions.
     */
    public FlexibleJobShop with(Workshop changed) {
        return new FlexibleJobShop(name(), machines, flexibleJobs, familyNames, changed);
    }

    Resources resources() {
        return resources;
    }

    Reservations reservations() {
        return reservations;
    }

    @Override
    public WorkingTime workingTime(int machine) {
        return workingTimes.get(machine);
    }

    @Override
    public boolean setupAwaitsJob() {
        return workshop().setupsAwaitJob();
    }

    public List<FlexibleJob> flexibleJobs() {
        return flexibleJobs;
    }

    public List<Machine> machines() {
        return machines;
    }

    int optionCount() {
        return flexibleJobs.stream()
                .flatMap(job -> job.steps().stream())
                .mapToInt(List::size)
                .sum();
    }

    @Override
    public Problem problem() {
        return Problem.FLEXIBLE_JOB_SHOP;
    }

    @Override
    public boolean hasOwnRoutes() {
        return true;
    }

    @Override
    public List<Job.Step> options(int job, int step) {
        return flexibleJobs.get(job).steps().get(step);
    }

    @Override
    public Breaks breaks(int machine) {
        return machines.get(machine).breaks();
    }

    @Override
    public List<String> familyNames() {
        return familyNames;
    }

    @Override
    public int family(int job) {
        return familyByJob[job];
    }

    @Override
    public Setups setups(int machine) {
        return machines.get(machine).setups();
    }

    @Override
    public long setup(int machine, int previousJob, int job) {
        return setups(machine).time(previousJob < 0 ? -1 : familyByJob[previousJob], familyByJob[job]);
    }

    @Override
    public List<Parameter> decoderParameters() {
        return FlexibleDecoder.parametersFor(this);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        return new FlexibleDecoder(this, objectives, settings);
    }

    @Override
    protected LongStream setupTimes() {
        return machines.stream().flatMapToLong(machine -> machine.setups().all());
    }

    @Override
    protected List<Object> furtherData() {
        return List.of(machines, flexibleJobs, familyNames);
    }
}
