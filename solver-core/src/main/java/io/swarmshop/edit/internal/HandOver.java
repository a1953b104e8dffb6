package io.swarmshop.edit.internal;

import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plan as the shop floor wants it: each machine's work day by day, and the orders that are late. */
public record HandOver(Shop shop, Schedule schedule) {
    /** An operation's work on one day. One that pauses overnight is on each of its days. */
    public record Entry(Operation operation, long from, long to) {
        public boolean isResumed() {
            return from > operation.start();
        }

        public boolean goesOn() {
            return to < operation.end();
        }
    }

    public record Late(int job, long finish, long lateness) {}

    /** In the order of time. Without a clock all is one day. */
    public List<List<Entry>> daysOf(int machine) {
        Map<Optional<LocalDate>, List<Entry>> days = new LinkedHashMap<>();
        for (Operation each : schedule.operations().stream()
                .filter(own -> own.machine() == machine)
                .sorted(Comparator.comparingLong(Operation::start))
                .toList()) {
            List<Window> pieces = each.length() == 0
                    ? List.of(new Window(each.start(), each.end()))
                    : shop.workingTime(machine)
                            .stretches(each.start(), each.end())
                            .toList();
            pieces.stream()
                    .collect(Collectors.groupingBy(
                            piece -> shop.workshop().clock().map(clock -> clock.timeAt(piece.from())
                                    .toLocalDate()),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((day, own) -> days.computeIfAbsent(day, any -> new ArrayList<>())
                            .add(new Entry(
                                    each,
                                    own.get(0).from(),
                                    own.get(own.size() - 1).to())));
        }
        return List.copyOf(days.values());
    }

    /** The latest first. */
    public List<Late> lateOrders() {
        long[] finishes = finishes();
        return IntStream.range(0, finishes.length)
                .filter(job -> finishes[job] > shop.jobs().get(job).due())
                .mapToObj(job -> new Late(
                        job, finishes[job], finishes[job] - shop.jobs().get(job).due()))
                .sorted(Comparator.comparingLong(late -> -late.lateness()))
                .toList();
    }

    /** By job. */
    public long[] finishes() {
        long[] finishes = new long[shop.jobCount()];
        schedule.operations().forEach(each -> finishes[each.job()] = Math.max(finishes[each.job()], each.end()));
        return finishes;
    }
}
