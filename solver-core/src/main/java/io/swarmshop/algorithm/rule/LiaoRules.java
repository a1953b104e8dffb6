package io.swarmshop.algorithm.rule;

import io.swarmshop.model.BottleneckRule;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.FlexibilityRule;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The constructive rules of Liao (2010), one for each of its three problems. The decoders do the building. */
public final class LiaoRules extends Algorithm {
    public static final Method LFS = rule(
            "lfs",
            "LFS",
            "Least flexibility and setup",
            "Appends the batch with a short setup and with few others left that share its levels. From Liao (2010), part I.",
            FlexibilityRule.class,
            (rule, checkpoint) -> List.of(rule.lfsOrder(checkpoint)));
    public static final Method DOCK_GREEDY = rule(
            "dock-greedy",
            "Greedy",
            "Greedy docking",
            "Fills dock after dock, preferring important trucks that many others can follow. From Liao (2010), part II.",
            DockNumbers.class,
            (numbers, checkpoint) -> numbers.greedyOrders());
    public static final Method BOTTLENECK = rule(
            "bottleneck",
            "Bottleneck",
            "Bottleneck first",
            "Finds the stage with the most work for each machine, and orders the jobs by how soon they can reach it. From Liao (2010), part III.",
            BottleneckRule.class,
            (rule, checkpoint) -> List.of(rule.bottleneckOrder()));

    private final Supplier<List<int[]>> orders;

    private LiaoRules(Context context, Supplier<List<int[]>> orders) {
        super(context);
        this.orders = orders;
    }

    private static <T> Method rule(
            String id,
            String shortName,
            String title,
            String summary,
            Class<T> kind,
            BiFunction<T, Runnable, List<int[]>> build) {
        Function<Context, Algorithm> factory = context -> new LiaoRules(
                context, () -> build.apply(kind.cast(context.evaluator().decoder()), context.evaluator()::checkpoint));
        return new Method(id, shortName, title, summary, Method.Family.RULE, List.of(), factory)
                .needing((instance, decoder) -> kind.isInstance(decoder));
    }

    @Override
    public void start() {
        evaluator.scoreAll(orders.get());
    }

    @Override
    public void step() {
        // The schedule is complete from the start.

    }

    @Override
    public boolean isFinished() {
        return true;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }
}
