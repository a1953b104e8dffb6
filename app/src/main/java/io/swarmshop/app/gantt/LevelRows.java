package io.swarmshop.app.gantt;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.theme.Colours;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A setup coordination's chart: the batches in order, and for each stage its runs of equal level and their setups. */
final class LevelRows {
    private static final long BATCH_WIDTH = Ticks.PER_UNIT;
    /** The room that the longest setup gets. Others get less, in proportion. */
    private static final double WIDEST_SETUP = 0.9 * BATCH_WIDTH;

    private final SetupCoordination plant;
    private final List<List<Operation>> stages = new ArrayList<>();
    private final double scale;
    /** By place: where the batch begins. */
    private final long[] lefts;

    private LevelRows(SetupCoordination plant, Schedule schedule) {
        this.plant = plant;
        plant.machineNames().forEach(any -> stages.add(new ArrayList<>()));
        schedule.operations()
                .forEach(operation -> stages.get(operation.machine()).add(operation));
        scale = WIDEST_SETUP
                / (double) Math.max(
                        1,
                        schedule.operations().stream()
                                .mapToLong(Operation::setup)
                                .max()
                                .orElse(0));
        lefts = new long[stages.get(0).size()];
        long left = 0;
        for (int place = 0; place < lefts.length; place++) {
            lefts[place] = left + gapBefore(place);
            left = lefts[place] + BATCH_WIDTH;
        }
    }

    static GanttChart chart(SetupCoordination plant, Schedule schedule) {
        LevelRows layout = new LevelRows(plant, schedule);
        List<Row> rows = new ArrayList<>(List.of(layout.batches()));
        for (int stage = 0; stage < layout.stages.size(); stage++) rows.add(layout.runs(stage));
        long total = schedule.operations().stream().mapToLong(Operation::setup).sum();
        return new GanttChart(
                rows,
                new GanttChart.Axis(
                        0,
                        layout.lefts[layout.lefts.length - 1] + BATCH_WIDTH,
                        false,
                        "setups add up to " + Ticks.format(total),
                        layout::placeAt));
    }

    /** The boundary between two places that a point of the chart stands for. */
    private long placeAt(long across) {
        return Ticks.of(Arrays.stream(lefts)
                .filter(left -> left + BATCH_WIDTH / 2 < across)
                .count());
    }

    private long gapBefore(int place) {
        return stages.stream()
                .mapToLong(stage -> widthOf(stage.get(place)))
                .max()
                .orElse(0);
    }

    private long widthOf(Operation operation) {
        return (long) Math.ceil(scale * (double) operation.setup());
    }

    private Row batches() {
        List<Bar> bars = new ArrayList<>();
        for (int place = 0; place < lefts.length; place++) {
            Operation operation = stages.get(0).get(place);
            String name = plant.jobNames().get(operation.job());
            bars.add(new Bar(
                    Bar.Kind.WORK,
                    lefts[place],
                    lefts[place] + BATCH_WIDTH,
                    Colours.tintOf(name, operation.job()),
                    name,
                    operation,
                    () -> name + "\n"
                            + IntStream.range(0, stages.size())
                                    .mapToObj(stage ->
                                            plant.machineNames().get(stage) + ": " + levelName(stage, operation.job()))
                                    .collect(joining("\n"))));
        }
        return Row.of("Batch", 0.7, bars);
    }

    private Row runs(int stage) {
        List<Operation> operations = stages.get(stage);
        List<Bar> bars = new ArrayList<>();
        for (int first = 0, next = 1; first < lefts.length; first = next++) {
            Operation opening = operations.get(first);
            int level = plant.level(opening.job(), stage);
            while (next < lefts.length && plant.level(operations.get(next).job(), stage) == level) next++;
            String name = levelName(stage, opening.job());
            String before = levelName(
                    stage,
                    operations.get(Math.floorMod(first - 1, lefts.length)).job());
            String tip = name + "\n" + Names.count(next - first, "batch") + " with no setup between";
            if (opening.setup() > 0) {
                String time = Ticks.format(opening.setup());
                bars.add(new Bar(
                        Bar.Kind.SETUP,
                        lefts[first] - widthOf(opening),
                        lefts[first],
                        level,
                        time,
                        null,
                        () -> "Setup from " + before + " to " + name + "\n" + time));
            }
            bars.add(new Bar(
                    Bar.Kind.BAND,
                    lefts[first],
                    lefts[next - 1] + BATCH_WIDTH,
                    Colours.tintOf(name, level),
                    name,
                    null,
                    () -> tip));
        }
        return Row.of(plant.machineNames().get(stage), 1, bars);
    }

    private String levelName(int stage, int batch) {
        return plant.levelNames(stage).get(plant.level(batch, stage));
    }
}
