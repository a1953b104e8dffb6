package io.swarmshop.app.document;

import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The run in Explore, as far as it has come. It is enough to show the run again, and to replay it.
 *
 * @param number one that no other run has, by which a new run is told from the same one further on
 * @param plan as the run began, with the slider changes since
 * @param step the one that is shown
 */
public record OpenRun(long number, Plan plan, long step, Optional<Outcome> outcome) {
    private static final AtomicLong NUMBERS = new AtomicLong();

    static OpenRun of(Plan plan, long step, Optional<Outcome> outcome) {
        return new OpenRun(
                NUMBERS.incrementAndGet(), plan.withThreads(Runtime.getRuntime().availableProcessors()), step, outcome);
    }

    /** Its furthest moment, once it has more to show than a first population. */
    public Optional<Snapshot> reached() {
        return outcome.map(Outcome::reached).filter(last -> last.step() > 0 || last.isFinal());
    }

    boolean isOver() {
        return reached().filter(Snapshot::isFinal).isPresent();
    }

    /** Whether starting over would give something up. A rule builds the same schedule again at once. */
    boolean isWorthComingBackTo() {
        return reached().isPresent() && !RuleOutcome.isRule(plan);
    }

    long bestValue() {
        return reached().map(last -> last.best().value()).orElse(Long.MAX_VALUE);
    }

    /** What tells its place in one file from that in another. */
    List<Long> progress() {
        return reached()
                .map(last -> List.of(step, last.evaluations(), last.best().value()))
                .orElse(List.of());
    }
}
