package io.swarmshop.catalogue;

import io.swarmshop.common.internal.NearZero;
import io.swarmshop.io.Published;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a value of one objective is measured against.
 *
 * @param lowerBound the larger of the computed and the published bound
 * @param bestKnown the best published value
 */
public record Yardstick(long lowerBound, OptionalLong bestKnown) {
    /** Reads the whole instance, so keep the result for as long as the instance and the objective stay. */
    public static Yardstick of(Instance instance, Objective objective) {
        Published.Bounds bounds = Published.bounds(instance, objective);
        return new Yardstick(bounds.lower(), bounds.upper());
    }
    /** With what a run has proven as well. */
    public Yardstick after(Snapshot snapshot) {
        long bound = Math.max(lowerBound, snapshot.provenBound());
        return new Yardstick(
                bound, snapshot.provenBound() >= snapshot.best().value() ? OptionalLong.of(bound) : bestKnown);
    }

    /** The plan with the lower bound as its target, since no search can do better. */
    public Plan endingAtBound(Plan plan) {
        // A tree is there to make its own proof.
        if (plan.method().family() == Method.Family.TREE) return plan;
        return plan.withLimits(plan.limits().withTarget(lowerBound));
    }

    /** Whether the best known value is proven to be the optimum. */
    public boolean isOptimal() {
        return bestKnown.isPresent() && bestKnown.getAsLong() == lowerBound;
    }
    /** A phrase such as "0.5 % above best known". It is empty if there is nothing above zero to compare with. */
    public String compare(long value) {
        if (value <= lowerBound) return "optimal";
        long reference = bestKnown.orElse(lowerBound);
        if (value == reference) return "matches best known";
        if (reference <= 0) return "";
        return percent(Math.abs(value - reference), reference) + " % " + (value > reference ? "above " : "below ")
                + nameOfReference();
    }
    /** The same, but over a value near zero it gives the difference, since a percentage would run into thousands. */
    public String compare(long value, Objective objective) {
        long reference = bestKnown.orElse(lowerBound);
        if (objective == Objective.VALUE && value > lowerBound)
            return isOptimal() ? "where the least is " + objective.format(lowerBound) : "";
        boolean worthTelling = reference > 0 || bestKnown.isPresent();
        if (value <= Math.max(lowerBound, reference)
                || !worthTelling
                || !NearZero.isFor((double) reference, (double) value)) return compare(value);
        return objective.format(value - reference) + " above " + nameOfReference();
    }

    private String nameOfReference() {
        return isOptimal() ? "the optimum" : bestKnown.isPresent() ? "best known" : "the lower bound";
    }

    /** See {@link Published.Bounds#loss}. */
    public Optional<BigDecimal> loss(long value) {
        return new Published.Bounds(lowerBound, bestKnown).loss(value);
    }

    /** One decimal, or as many as it takes not to show a real gap as zero. */
    private static String percent(long gap, long reference) {
        BigDecimal exact = BigDecimal.valueOf(100.0 * (double) gap / (double) reference);
        BigDecimal rounded = exact.setScale(1, RoundingMode.HALF_UP);
        return (rounded.signum() > 0 ? rounded : exact.round(new MathContext(1))).toPlainString();
    }
}
