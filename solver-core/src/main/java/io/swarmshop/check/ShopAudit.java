package io.swarmshop.check;

import io.swarmshop.model.Objective;
import java.util.List;
import java.util.function.Supplier;

/** A shop: each problem takes its own pick of the shared rules. */
record ShopAudit(Timetable timetable, List<Rule> shopRules) implements Audit {
    @Override
    public List<Supplier<List<String>>> rules() {
        return shopRules.stream()
                .<Supplier<List<String>>>map(rule -> () -> rule.faults(timetable))
                .toList();
    }

    @Override
    public long measure(Objective objective) {
        return ShopMeasures.of(timetable, objective);
    }
}
