package io.swarmshop.app.compare;

import io.swarmshop.check.Checker;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A row of the comparison.
 *
 * @param remark where it comes from, or why it is optimal
 */
record Entry(Pin pin, Origin origin, Map<Objective, Long> values, String remark) {
    enum Origin {
        PINNED,
        OPEN,
        RULE
    }

    /** A rule that takes longer than this on a large instance is left out. */
    private static final Limits PATIENCE = Limits.NONE.withTime(Limits.SOLVER_TIME);

    static Entry of(Instance instance, Pin pin, Origin origin, String remark) {
        return new Entry(pin, origin, Checker.measure(instance, pin.schedule()), remark);
    }

    static Optional<Entry> ofRule(Plan plan) {
        Snapshot last = Search.solve(plan.withLimits(PATIENCE));
        if (last.failure() != null) throw new IllegalStateException(last.failure());
        if (last.ending() == Ending.TIME) return Optional.empty();
        String remark = plan.instance().objectives().stream()
                .flatMap(objective -> Theorems.whyOptimal(plan.method().id(), plan.instance(), objective).stream())
                .findFirst()
                .map(reason -> "Optimal: " + reason)
                .orElse(plan.method().summary());
        return Optional.of(of(
                plan.instance(),
                new Pin(plan.method().shortName(), last.best().schedule(plan.decoder())),
                Origin.RULE,
                remark));
    }

    long value(Objective objective) {
        return Objects.requireNonNull(values.get(objective));
    }

    String label() {
        return pin.name() + (origin == Origin.PINNED ? " (pinned)" : "");
    }
}
