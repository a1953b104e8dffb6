package io.swarmshop.check;

import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The objectives of a shop, straight from their definitions. */
final class ShopMeasures {
    private record Finish(Job job, long time) {
        long tardiness() {
            return time > job.due() ? time - job.due() : 0;
        }
    }

    private ShopMeasures() {}

    static long of(Timetable timetable, Objective objective) {
        Stream<Finish> finishes = IntStream.range(0, timetable.shop.jobCount())
                .mapToObj(job -> new Finish(timetable.shop.jobs().get(job), lastEnd(timetable.ofJob(job))));
        return switch (objective) {
            case MAKESPAN -> lastEnd(timetable.operations);
            case FLOW_TIME ->
                sum(finishes, finish -> finish.time() - finish.job().release());
            case TARDINESS -> sum(finishes, Finish::tardiness);
            case WEIGHTED_TARDINESS ->
                sum(finishes, finish -> Math.multiplyExact(finish.job().weight(), finish.tardiness()));
            case WEIGHTED_COMPLETION ->
                sum(finishes, finish -> Math.multiplyExact(finish.job().weight(), finish.time()));
            case IDLE_TIME ->
                sum(
                        IntStream.range(0, timetable.shop.machineCount()).mapToObj(timetable::onMachine),
                        ShopMeasures::idleTime);
        };
    }

    private static long idleTime(List<Operation> onMachine) {
        return lastEnd(onMachine) - sum(onMachine.stream(), operation -> operation.setup() + operation.length());
    }

    private static long lastEnd(List<Operation> operations) {
        return operations.stream().mapToLong(Operation::end).max().orElse(0);
    }

    private static <T> long sum(Stream<T> items, ToLongFunction<T> value) {
        return items.mapToLong(value).reduce(0, Math::addExact);
    }
}
