package io.swarmshop.problem.setups;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Point;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One order of batches through all stages, with a setup wherever a stage changes level (Liao 2010, part I).
 *
 * @param cyclic whether the stages must return to the levels of the first batch
 * @param places where each batch lies on a map, or none
 */
public record SetupCoordination(
        String name, List<Stage> stages, List<Batch> batches, boolean cyclic, List<Point> places) implements Instance {
    /** A machine with its levels, such as colours, and the setups between them. */
    public record Stage(String name, List<String> levels, Setups setups) {
        public Stage {
            levels = List.copyOf(levels);
        }
    }

    /** A job, with the index of its level at each stage. */
    public record Batch(String name, List<Integer> levels) {
        public Batch {
            levels = List.copyOf(levels);
        }
    }

    public SetupCoordination(String name, List<Stage> stages, List<Batch> batches, boolean cyclic) {
        this(name, stages, batches, cyclic, List.of());
    }

    public SetupCoordination {
        places = List.copyOf(places);
        if (!places.isEmpty() && (places.size() != batches.size() || stages.size() != 1 || !cyclic))
            throw new InputException("places need a cyclic order on one machine, and one place for every job");
        stages = List.copyOf(stages);
        batches = List.copyOf(batches);
        SizeLimits.require(batches.size(), stages.size());
        SizeLimits.requireSetups(stages.stream()
                .mapToLong(
                        stage -> (long) stage.levels().size() * stage.levels().size())
                .sum());
        Names.requireDistinct("machine", stages.stream().map(Stage::name).toList());
        Names.requireDistinct("job", batches.stream().map(Batch::name).toList());
        stages.forEach(SetupCoordination::validate);
        for (Batch batch : batches) validate(batch, stages);
        SizeLimits.requireExactSums((batches.size() + 1.0)
                * stages.stream()
                        .mapToDouble(
                                stage -> (double) stage.setups().all().max().orElse(0))
                        .sum());
    }

    public SetupCoordination withPlaces(List<Point> others) {
        return new SetupCoordination(name, stages, batches, cyclic, others);
    }

    private static void validate(Stage stage) {
        String place = "machine \"" + stage.name() + "\"";
        try {
            Names.requireDistinct("level", stage.levels());
        } catch (InputException e) {
            throw e.at(place);
        }
        Setups.requireFit(
                List.of(stage.setups()), List.of(stage.name()), stage.levels().size(), "level");
        if (stage.setups().first().length > 0)
            throw new InputException(place + " cannot have a setup before its first batch");
    }

    private static void validate(Batch batch, List<Stage> stages) {
        List<Integer> levels = batch.levels();
        if (levels.size() != stages.size()
                || IntStream.range(0, levels.size())
                        .anyMatch(stage -> levels.get(stage) < 0
                                || levels.get(stage)
                                        >= stages.get(stage).levels().size())) {
            throw new InputException("job \"" + batch.name() + "\" must have one of each machine's levels");
        }
    }

    @Override
    public Problem problem() {
        return Problem.SETUP_COORDINATION;
    }

    @Override
    public List<String> jobNames() {
        return batches.stream().map(Batch::name).toList();
    }

    @Override
    public List<String> machineNames() {
        return stages.stream().map(Stage::name).toList();
    }

    public List<String> levelNames(int machine) {
        return stages.get(machine).levels();
    }

    public int level(int job, int machine) {
        return batches.get(job).levels().get(machine);
    }

    public long setup(int machine, int fromLevel, int toLevel) {
        return stages.get(machine).setups().time(fromLevel, toLevel);
    }

    public boolean isCyclic() {
        return cyclic;
    }

    /**
     * Each batch takes one unit of time, at its place in the order, and carries the setup into it. In a cycle the first
     * batch carries the return from the last.
     */
    public Schedule schedule(int[] order) {
        List<Operation> operations = new ArrayList<>();
        for (int place = 0; place < order.length; place++) {
            int job = order[place];
            int before = place > 0 ? order[place - 1] : cyclic ? order[order.length - 1] : job;
            long end = Ticks.of(place + 1L);
            for (int machine = 0; machine < stages.size(); machine++) {
                long setup = setup(machine, level(before, machine), level(job, machine));
                operations.add(new Operation(job, machine, machine, 0, setup, Ticks.of(place), end, end));
            }
        }
        return new Schedule(operations);
    }

    @Override
    public List<Objective> objectives() {
        return List.of(Objective.SETUP_TIME);
    }

    @Override
    public long lowerBound(Objective objective) {
        return SetupBounds.of(this);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        return new BatchOrderDecoder(this);
    }

    @Override
    public String sizeInWords() {
        if (!places.isEmpty()) return Names.count(places.size(), "city");
        return Names.count(batches.size(), "batch") + ", " + Names.count(stages.size(), "stage");
    }

    @Override
    public String toString() {
        return name + " (" + problem().id() + ", " + sizeInWords() + ")";
    }
}
