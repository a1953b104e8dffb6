package io.swarmshop.app.gantt;

import io.swarmshop.model.Breaks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.WorkingTime;
import java.util.List;
import java.util.stream.IntStream;

/** Where a time lies along a chart. Folding takes out the time in which no machine works. */
record Fold(WorkingTime kept) {
    static final Fold NONE = new Fold(WorkingTime.ALWAYS);

    static Fold of(Shop shop) {
        WorkCalendar calendar = shop.workshop().calendar();
        List<List<Shift>> shifts = IntStream.range(0, shop.machineCount())
                .mapToObj(calendar::shiftsOf)
                .toList();
        return shifts.stream().anyMatch(List::isEmpty)
                ? NONE
                : new Fold(WorkingTime.of(
                        calendar,
                        shifts.stream().flatMap(List::stream).distinct().toList(),
                        Breaks.NONE));
    }

    static boolean hidesAnythingOf(Instance instance) {
        return instance instanceof Shop shop && !of(shop).equals(NONE);
    }

    long positionOf(long time) {
        return kept.workUntil(time);
    }

    double timeAt(double position) {
        return (double) kept.momentAfter((long) Math.floor(position)) + position - Math.floor(position);
    }
}
