package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.List;
import java.util.stream.IntStream;

/** Iterated greedy on a line run backwards, which has the same makespans but decodes to other schedules (Pan et al. 2014). */
final class MirroredLine {
    private MirroredLine() {}

    /** Release dates and setups have no mirror image. */
    static boolean exists(FlexibleLine line) {
        return line.jobs().stream().allMatch(job -> job.release() == 0)
                && IntStream.range(0, line.machineCount())
                        .allMatch(stage -> line.setups(stage).all().allMatch(time -> time == 0));
    }

    static void search(FlexibleLine line, Worker worker) {
        int last = line.machineCount() - 1;
        FlexibleLine mirror = FlexibleLine.hybrid(
                line.name(),
                line.machineNames(),
                IntStream.rangeClosed(0, last)
                        .mapToObj(stage -> line.units(last - stage))
                        .toList(),
                line.jobs().stream()
                        .map(job -> Job.withTimes(
                                job.name(),
                                IntStream.rangeClosed(0, last)
                                        .mapToLong(stage -> job.time(last - stage))
                                        .toArray()))
                        .toList());
        Decoder decoder = decoderOf(mirror);
        new GreedyRebuilding(
                        new DecodedLineup(decoder),
                        decoder,
                        (makespan, order) -> Find.of(
                                makespan, () -> reflect(decoderOf(mirror).schedule(order), line)),
                        worker)
                .run();
    }

    private static Decoder decoderOf(FlexibleLine line) {
        return line.decoder(List.of(Objective.MAKESPAN), Settings.NONE);
    }

    private static Schedule reflect(Schedule mirrored, FlexibleLine line) {
        long end = mirrored.end();
        List<Operation> operations = mirrored.operations().stream()
                .map(each -> {
                    int stage = line.machineCount() - 1 - each.machine();
                    return Operation.plain(each.job(), stage, stage, end - each.end(), end - each.start())
                            .onUnit(each.unit());
                })
                .toList();
        return new LineQueues(line, new Schedule(operations)).schedule();
    }
}
