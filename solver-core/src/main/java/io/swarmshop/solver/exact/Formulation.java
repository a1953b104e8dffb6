package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * An instance and an objective in CP-SAT's terms. Every variable is made with its value in a known schedule, because
 * the solver takes up a complete hint at once but must search to repair a partial one.
 */
abstract class Formulation {
    /** Beyond this many constraints and choices, the solver needs gigabytes before it has searched anything. */
    private static final long MOST_PARTS = 1_000_000;
    /** The solver reports its bound as a double, which is exact only so far. */
    private static final double LARGEST_EXACT = 0x1p52;

    final CpModel model = new CpModel();
    private final List<Long> hints = new ArrayList<>();
    private final long parts;
    private double allRanges;
    private long unit = 1;
    private long offset;

    /** Refuses a model of too many parts before any is made. */
    Formulation(long parts) {
        requireRoom(parts);
        this.parts = parts;
    }

    static void requireRoom(long parts) {
        if (parts > MOST_PARTS)
            throw new InputException(String.format(
                    Locale.ROOT,
                    "this instance is too large for CP-SAT: its model would have %,d parts, and the limit is %,d",
                    parts,
                    MOST_PARTS));
    }

    static Formulation of(Instance instance, Objective objective, Schedule hint) {
        return switch (instance.problem()) {
            case FLOW_SHOP ->
                ((Shop) instance).buffer().isPresent()
                        ? new BufferedFlowModel((Shop) instance, objective, hint)
                        : new FlowModel((Shop) instance, objective, hint);
            case FLOW_CELL -> new CellModel((FlowCell) instance, objective, hint);
            case FLEXIBLE_LINE -> new LineModel((FlexibleLine) instance, objective, hint);
            case JOB_SHOP, OPEN_SHOP -> new DisjunctiveModel((Shop) instance, objective, hint);
            case FLEXIBLE_JOB_SHOP -> new ChoiceModel((Shop) instance, objective, hint);
            case SETUP_COORDINATION -> new BatchTourModel((SetupCoordination) instance, hint);
            case CROSS_DOCK -> new DockModel((CrossDock) instance, hint);
            case FUNCTION -> throw new InputException("CP-SAT cannot minimise a typed function");
        };
    }

    /** The schedule that the values stand for, with nothing later than it need be. */
    abstract Schedule schedule(Values values);

    final long parts() {
        return parts;
    }

    final int variableCount() {
        return hints.size();
    }

    /** A bound on the model's objective, as one on the instance's. */
    final long boundOf(double modelBound) {
        return offset + unit * (long) Math.ceil(modelBound - 1e-6);
    }

    final IntVar number(long least, long most, long hint) {
        allRanges += (double) most;
        requireExact(most <= LARGEST_EXACT && allRanges < Long.MAX_VALUE / 4.0);
        IntVar number = model.newIntVar(least, most, "");
        model.addHint(number, hint);
        hints.add(hint);
        return number;
    }

    final BoolVar choice(boolean hint) {
        BoolVar choice = model.newBoolVar("");
        model.addHint(choice, hint);
        hints.add(hint ? 1L : 0L);
        return choice;
    }

    final long hinted(LinearArgument expression) {
        Values values = hints::get;
        return values.of(expression);
    }

    /** The solver counts in the largest unit that all terms share, which lets it round its bounds up. */
    final void minimise(LinearArgument objective) {
        LinearExpr terms = objective.build();
        offset = terms.getOffset();
        unit = Math.max(
                1,
                IntStream.range(0, terms.numElements())
                        .mapToLong(terms::getCoefficient)
                        .reduce(0, Formulation::gcd));
        LinearExprBuilder scaled = LinearExpr.newBuilder();
        double largest = 0;
        for (int term = 0; term < terms.numElements(); term++) {
            IntVar variable = model.getIntVarFromProtoIndex(terms.getVariableIndex(term));
            long factor = terms.getCoefficient(term) / unit;
            scaled.addTerm(variable, factor);
            largest +=
                    Math.abs((double) factor) * (double) variable.getBuilder().getDomain(1);
        }
        requireExact(largest <= LARGEST_EXACT);
        model.minimize(scaled);
    }

    static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    static LinearExpr plus(LinearArgument expression, long constant) {
        return LinearExpr.affine(expression, 1, constant);
    }

    private static void requireExact(boolean fits) {
        if (!fits)
            throw new InputException("the numbers are too large for CP-SAT; use fewer decimals or a coarser unit");
    }
}
