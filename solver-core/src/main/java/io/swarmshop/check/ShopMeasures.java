package io.swarmshop.check;

import io.swarmshop.common.Ticks;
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
        /** A job that skips every stage is done when it is released. */
        static Finish of(Job job, List<Operation> operations) {
            return new Finish(job, operations.isEmpty() ? job.release() : lastEnd(operations));
        }

        long tardiness() {
            return time > job.due() ? time - job.due() : 0;
        }
    }

    private ShopMeasures() {}

    static long of(Timetable timetable, Objective objective) {
        Stream<Finish> finishes = IntStream.range(0, timetable.shop.jobCount())
                .mapToObj(job -> Finish.of(timetable.shop.jobs().get(job), timetable.ofJob(job)));
        return switch (objective) {
            case MAKESPAN -> finishes.mapToLong(Finish::time).max().orElseThrow();
            case FLOW_TIME ->
                sum(finishes, finish -> finish.time() - finish.job().release());
            case TARDINESS -> sum(finishes, Finish::tardiness);
            case WEIGHTED_TARDINESS ->
                sum(finishes, finish -> Math.multiplyExact(finish.job().weight(), finish.tardiness()));
            case WEIGHTED_COMPLETION ->
                sum(finishes, finish -> Math.multiplyExact(finish.job().weight(), finish.time()));
            case MAX_LATENESS ->
                finishes.filter(finish -> finish.job().hasDueDate())
                        .mapToLong(finish -> finish.time() - finish.job().due())
                        .max()
                        .orElse(0);
            case TARDY_JOBS -> sum(finishes, finish -> finish.tardiness() > 0 ? Ticks.PER_UNIT : 0);
            case WEIGHTED_TARDY_JOBS ->
                sum(finishes, finish -> finish.tardiness() > 0 ? finish.job().weight() : 0);
            case IDLE_TIME -> sum(timetable.queues().stream(), queue -> idleTime(timetable, queue));
            case SETUP_TIME, COST, VALUE -> throw new IllegalArgumentException("a shop has no " + objective.id());
        };
    }

    private static long idleTime(Timetable timetable, List<Operation> queue) {
        return Hours.sum(timetable.shop, queue.get(0).machine(), 0, lastEnd(queue))
                - sum(
                        IntStream.range(0, queue.size()).boxed(),
                        place -> timetable.setup(queue, place) + timetable.time(queue.get(place)));
    }

    private static long lastEnd(List<Operation> operations) {
        return operations.stream().mapToLong(Operation::end).max().orElse(0);
    }

    private static <T> long sum(Stream<T> items, ToLongFunction<T> value) {
        return items.mapToLong(value).reduce(0, Math::addExact);
    }
}
