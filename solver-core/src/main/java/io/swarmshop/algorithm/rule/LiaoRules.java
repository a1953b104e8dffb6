package io.swarmshop.algorithm.rule;

import io.swarmshop.model.BottleneckRule;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.FlexibilityRule;
import io.swarmshop.search.Method;
import java.util.List;

/** The constructive rules of Liao (2010), one for each of its three problems. The decoders do the building. */
public final class LiaoRules {
    public static final Method LFS = OneShot.of(
            "lfs",
            "LFS",
            "Least flexibility and setup",
            "Appends the batch with a short setup and with few others left that share its levels. From Liao (2010), part I.",
            FlexibilityRule.class,
            (rule, checkpoint) -> List.of(rule.lfsOrder(checkpoint)));
    public static final Method DOCK_GREEDY = OneShot.of(
            "dock-greedy",
            "Greedy",
            "Greedy docking",
            "Fills dock after dock, preferring important trucks that many others can follow. From Liao (2010), part II.",
            DockNumbers.class,
            (numbers, checkpoint) -> numbers.greedyOrders());
    public static final Method BOTTLENECK = OneShot.of(
            "bottleneck",
            "Bottleneck",
            "Bottleneck first",
            "Finds the stage with the most work for each machine, and orders the jobs by how soon they can reach it. From Liao (2010), part III.",
            BottleneckRule.class,
            (rule, checkpoint) -> List.of(rule.bottleneckOrder()));

    private LiaoRules() {}
}
