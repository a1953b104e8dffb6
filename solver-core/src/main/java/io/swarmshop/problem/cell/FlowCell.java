package io.swarmshop.problem.cell;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Families;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A flow shop whose jobs come in families that are never split, with a setup at each change of family (Chen 2011). */
public final class FlowCell extends Shop implements Families {
    /** Chen's S_new and S_old. */
    enum Encoding {
        JOBS,
        FAMILIES_AND_JOBS
    }

    private static final Parameter ENCODING = Parameter.choice("encoding", "Genes", Encoding.JOBS)
            .withHelp(
                    "With jobs alone (S_new) a family ranks where its first job does; otherwise (S_old) it has a gene of its own.")
            .needingRestart()
            .foldedAway();

    private final List<String> familyNames;
    private final int[] familyByJob;
    private final List<Setups> setups;

    /** {@code setups} has one table for each machine, indexed by family. */
    public FlowCell(
            String name,
            List<String> machineNames,
            List<Job> jobs,
            List<String> familyNames,
            int[] familyByJob,
            List<Setups> setups) {
        super(name, machineNames, jobs);
        requireOneTimePerMachine(jobs, machineNames.size());
        this.familyNames = Names.requireDistinct("family", familyNames);
        this.familyByJob = familyByJob.clone();
        if (familyByJob.length != jobs.size()
                || Arrays.stream(familyByJob).anyMatch(family -> family < 0 || family >= familyNames.size())) {
            throw new InputException("every job must belong to one of the families");
        }
        this.setups = Setups.requireFit(setups, machineNames, familyNames.size(), "family");
        requireExactSums(jobs, machineNames.size(), setupTimes().max().orElse(0));
    }

    @Override
    public Problem problem() {
        return Problem.FLOW_CELL;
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
        return setups.get(machine);
    }

    @Override
    public long setup(int machine, int previousJob, int job) {
        return setups.get(machine).time(previousJob < 0 ? -1 : familyByJob[previousJob], familyByJob[job]);
    }

    @Override
    public List<Parameter> decoderParameters() {
        return List.of(ENCODING);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        JobGenes jobGenes = new JobGenes(this, objectives);
        return settings.choice(ENCODING, Encoding.class) == Encoding.JOBS ? jobGenes : new FamilyGenes(this, jobGenes);
    }

    @Override
    public String sizeInWords() {
        return Names.count(jobCount(), "job") + " in " + Names.count(familyNames.size(), "family") + ", "
                + Names.count(machineCount(), "machine");
    }

    /** Every family but the first is changed into once. */
    @Override
    protected long unavoidableChangeovers(int machine) {
        Set<Integer> used = Arrays.stream(familyByJob).boxed().collect(Collectors.toSet());
        return used.stream()
                .mapToLong(family ->
                        setups.get(machine).shortestInto(family, used::contains).orElse(0))
                .sorted()
                .limit(used.size() - 1L)
                .sum();
    }

    @Override
    protected LongStream setupTimes() {
        return setups.stream().flatMapToLong(Setups::all);
    }

    @Override
    protected List<Object> furtherData() {
        return List.of(familyNames, Arrays.stream(familyByJob).boxed().toList(), setups);
    }
}
