package io.swarmshop.problem.line;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.moves.internal.DecodedSequence;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.IteratedGreedySearch;
import io.swarmshop.moves.internal.SearchControl;
import io.swarmshop.parameter.Settings;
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

    static void search(FlexibleLine line, Decoder forward, SearchControl control) {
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
        new IteratedGreedySearch(
                        new DecodedSequence(decoder),
                        decoder,
                        new IteratedGreedySearch.Translation(
                                found -> lastToFirst(found.schedule(forward), line),
                                (makespan, order) -> Incumbent.of(
                                        makespan,
                                        () -> reflect(decoderOf(mirror).schedule(order), line))),
                        control)
                .run();
    }

    private static int[] lastToFirst(Schedule schedule, FlexibleLine line) {
        long[] finishes = new long[line.jobCount()];
        for (Operation each : schedule.operations()) finishes[each.job()] = Math.max(finishes[each.job()], each.end());
        return Ranks.ascending(finishes.length, job -> (double) -finishes[job]);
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
