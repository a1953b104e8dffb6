package io.swarmshop.problem.line;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Stages of identical parallel machines, which jobs may skip, with setups that depend on the job before (Amiri 2015).
 * A time of zero skips the stage.
 */
public final class FlexibleLine extends Shop {
    enum FirstStage {
        EARLIEST_FINISH,
        BY_GENES
    }

    private static final Parameter FIRST_STAGE = Parameter.choice(
                    "first-stage", "First machine", FirstStage.EARLIEST_FINISH)
            .withHelp(
                    "At the first stage a job either takes the machine that finishes it earliest, or the one that the genes give it.")
            .needingRestart()
            .foldedAway();

    private final List<Integer> units;
    private final List<Setups> setups;

    /** {@code units} and {@code setups} have one entry for each stage; the setups are indexed by job. */
    public FlexibleLine(
            String name, List<String> stageNames, List<Integer> units, List<Job> jobs, List<Setups> setups) {
        super(name, stageNames, jobs);
        requireOneTimePerMachine(jobs, stageNames.size());
        if (units.size() != stageNames.size() || units.stream().anyMatch(count -> count < 1))
            throw new InputException("every stage must have at least one machine");
        SizeLimits.require(jobs.size(), units.stream().mapToLong(count -> count).sum(), 0);
        this.units = List.copyOf(units);
        this.setups = Setups.requireFit(setups, stageNames, jobs.size(), "job");
        requireExactSums(
                jobs,
                units.stream().mapToInt(count -> count).sum(),
                setupTimes().max().orElse(0));
    }

    /** The hybrid flow shop: a line with no setups. */
    public static FlexibleLine hybrid(String name, List<String> stageNames, List<Integer> units, List<Job> jobs) {
        return new FlexibleLine(name, stageNames, units, jobs, Collections.nCopies(stageNames.size(), Setups.NONE));
    }

    @Override
    public Problem problem() {
        return Problem.FLEXIBLE_LINE;
    }

    @Override
    public int units(int stage) {
        return units.get(stage);
    }

    public Setups setups(int stage) {
        return setups.get(stage);
    }

    @Override
    public long setup(int stage, int previousJob, int job) {
        return setups.get(stage).time(previousJob, job);
    }

    @Override
    public boolean setupAwaitsJob() {
        return true;
    }

    @Override
    public boolean visits(int job, int stage) {
        return jobs().get(job).time(stage) > 0;
    }

    @Override
    public List<Parameter> decoderParameters() {
        return List.of(FIRST_STAGE);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        boolean byGenes = settings.choice(FIRST_STAGE, FirstStage.class) == FirstStage.BY_GENES;
        return byGenes ? new AssigningDecoder(this, objectives) : new LineDecoder(this, objectives);
    }

    @Override
    public String sizeInWords() {
        return Names.count(jobCount(), "job") + ", "
                + (machineCount() == 1 ? Names.count(units(0), "machine") : Names.count(machineCount(), "stage"));
    }

    @Override
    protected long unavoidableSetup(int job, int stage) {
        if (!visits(job, stage)) return 0;
        long asFirst = setup(stage, -1, job);
        return Math.min(
                asFirst,
                setups(stage).shortestInto(job, other -> visits(other, stage)).orElse(asFirst));
    }

    @Override
    protected LongStream setupTimes() {
        return setups.stream().flatMapToLong(Setups::all);
    }

    @Override
    protected List<Object> furtherData() {
        return List.of(units, setups);
    }
}
