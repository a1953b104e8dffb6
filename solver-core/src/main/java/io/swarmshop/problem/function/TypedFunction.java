package io.swarmshop.problem.function;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Point;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function f(x, y), to be minimised over a square. It has no jobs and no machines, and its answer is a point. */
public final class TypedFunction implements Instance {
    private static final double FURTHEST = 1e9;
    private static final double NARROWEST = 1e-6;
    private static final int TRIED_A_SIDE = 64;

    private final String name;
    private final String formula;
    private final double from;
    private final double to;
    private final DoubleBinaryOperator function;

    /** Both x and y run from {@code from} to {@code to}. */
    public TypedFunction(String name, String formula, double from, double to) {
        this.name = name;
        this.formula = formula;
        this.from = from;
        this.to = to;
        function = Formula.parse(formula);
        if (!(from >= -FURTHEST && to <= FURTHEST))
            throw new InputException("the square must lie between -10^9 and 10^9");
        if (!(to - from >= NARROWEST)) throw new InputException("\"to\" must be above \"from\", by 0.000001 at least");
        if (IntStream.range(0, (TRIED_A_SIDE + 1) * (TRIED_A_SIDE + 1))
                .noneMatch(node -> Double.isFinite(valueAt(pointOf(
                        node % (TRIED_A_SIDE + 1) / (double) TRIED_A_SIDE,
                        Math.floorDiv(node, TRIED_A_SIDE + 1) / (double) TRIED_A_SIDE)))))
            throw new InputException("the formula has no finite value at any point that was tried in the square");
    }

    public String formula() {
        return formula;
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    /** Not finite where the formula has no value, as in a division by zero. */
    public double valueAt(Point point) {
        return function.applyAsDouble(point.x(), point.y());
    }

    /** The point that lies these shares of the way across and up the square. */
    public Point pointOf(double across, double up) {
        return new Point(coordinate(across), coordinate(up));
    }

    /** The value at {@link #pointOf}, without allocating. */
    double valueAtShares(double across, double up) {
        return function.applyAsDouble(coordinate(across), coordinate(up));
    }

    private double coordinate(double share) {
        return Math.min(to, from + share * (to - from));
    }

    /** The way back from {@link #pointOf}. */
    public double[] sharesOf(Point point) {
        return new double[] {(point.x() - from) / (to - from), (point.y() - from) / (to - from)};
    }

    public boolean holds(Point point) {
        return point.x() >= from && point.x() <= to && point.y() >= from && point.y() <= to;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Problem problem() {
        return Problem.FUNCTION;
    }

    @Override
    public List<String> jobNames() {
        return List.of();
    }

    @Override
    public List<String> machineNames() {
        return List.of();
    }

    @Override
    public List<Objective> objectives() {
        return List.of(Objective.VALUE);
    }

    @Override
    public long lowerBound(Objective objective) {
        return Long.MIN_VALUE;
    }

    @Override
    public List<Parameter> decoderParameters() {
        return List.of(BitStrings.FLIP, BitStrings.BITS, BitStrings.CUTS);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        return new PointDecoder(this, new BitStrings(settings.whole(BitStrings.BITS)));
    }

    @Override
    public String sizeInWords() {
        return "x and y from " + plain(from) + " to " + plain(to);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedFunction that
                && name.equals(that.name)
                && formula.equals(that.formula)
                && from == that.from
                && to == that.to;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, formula);
    }

    @Override
    public String toString() {
        return name + " (" + problem().id() + ", " + sizeInWords() + ")";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
