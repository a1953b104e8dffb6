package io.swarmshop.solver.best;

import static java.util.Objects.requireNonNull;

import io.swarmshop.check.Checker;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.BottleneckRule;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.FlexibilityRule;
import io.swarmshop.model.FlowTimes;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.operator.Insertions;
import io.swarmshop.parameter.Settings;
import io.swarmshop.rules.internal.Desk;
import io.swarmshop.rules.internal.DispatchRule;
import io.swarmshop.rules.internal.JohnsonOrder;
import io.swarmshop.rules.internal.Lawler;
import io.swarmshop.rules.internal.LiuReeves;
import io.swarmshop.rules.internal.Moore;
import io.swarmshop.rules.internal.Palmer;
import io.swarmshop.rules.internal.ShiftingBottleneck;
import io.swarmshop.search.Evaluator;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The schedules of the rules, so that {@link Best} starts from the best of them and never ends behind one. */
final class RuleStarts {
    /** Beyond this many jobs, a rule that weighs all of them at each turn would hold up the start. */
    private static final int FEW_JOBS = 500;

    private final Instance instance;
    private final Objective objective;
    private final Decoder decoder;
    private final Desk desk;
    private final Consumer<Incumbent> finds;

    /** {@code checkpoint} is called during long work. */
    RuleStarts(
            Instance instance, Objective objective, Decoder decoder, Runnable checkpoint, Consumer<Incumbent> finds) {
        this.instance = instance;
        this.objective = objective;
        this.decoder = decoder;
        this.finds = finds;
        desk = new Desk(instance, objective, Settings.NONE, new Working(), checkpoint);
    }

    /** The rules that take a blink. */
    void tryQuick() {
        dispatch(this::isQuick);
        if (Moore.suits(instance)) offer(Moore.apply(desk));
        if (Lawler.suits(instance)) offer(Lawler.apply(desk));
        if (decoder instanceof BottleneckRule rule) offer(rule.bottleneckOrder());
        if (decoder instanceof DockNumbers docks) docks.greedyOrders().forEach(this::offer);
        if (!(decoder instanceof FlowTimes line) || instance.machineNames().size() < 2) return;
        offer(Palmer.apply(desk));
        long[][] times = line.times();
        for (int merged = 1; merged < times[0].length; merged++) {
            desk.checkpoint().run();
            offer(JohnsonOrder.merging(merged, times));
        }
    }

    /** The others, which take their turns with the searches. */
    void trySlow() {
        dispatch(rule -> !isQuick(rule));
        if (decoder instanceof FlexibilityRule rule) offer(rule.lfsOrder(desk.checkpoint()));
        if (decoder instanceof InsertionOrder jobs && decoder.acceptsPartialOrders()) insert(jobs.insertionOrder());
        if (decoder instanceof FlowTimes && instance.machineNames().size() > 1) offer(LiuReeves.apply(desk));
        if (ShiftingBottleneck.suits(instance)) offer(ShiftingBottleneck.apply(desk));
    }

    private boolean isQuick(DispatchRule rule) {
        return rule.isStatic() || instance.jobNames().size() <= FEW_JOBS;
    }

    private void dispatch(Predicate<DispatchRule> wanted) {
        if (!DispatchRule.suits(instance)) return;
        for (DispatchRule rule : DispatchRule.values()) {
            if (wanted.test(rule) && rule.meansAnythingIn((Shop) instance)) offer(rule.apply(desk));
        }
    }

    private void insert(int[] turns) {
        Evaluator.Supervisor endless = evaluations -> {
            desk.checkpoint().run();
            return Long.MAX_VALUE;
        };
        try (Evaluator evaluator = new Evaluator(() -> decoder, 1, 1, endless)) {
            offer(Insertions.build(turns, 0, evaluator));
        }
    }

    private void offer(int[] order) {
        long[] values = new long[1];
        decoder.evaluate(order, order.length, values);
        finds.accept(Incumbent.of(values[0], order));
    }

    private void offer(Schedule schedule) {
        finds.accept(
                Incumbent.of(requireNonNull(Checker.measure(instance, schedule).get(objective)), () -> schedule));
    }
}
