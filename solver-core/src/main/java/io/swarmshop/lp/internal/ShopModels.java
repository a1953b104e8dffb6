package io.swarmshop.lp.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.timing.internal.Resources;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the model of a shop, or says what no model here can express. */
public final class ShopModels {
    private static final long MOST_PAIRS = 250_000;
    private static final Map<Feature, String> BEYOND = new EnumMap<>(Map.of(
            Feature.SETUPS,
            "setups",
            Feature.BREAKS,
            "breaks",
            Feature.BUFFERS,
            "a limited buffer",
            Feature.SHIFTS,
            "shifts",
            Feature.FIXED_STEPS,
            "locked steps",
            Feature.NOW,
            "a past that is fixed"));

    private ShopModels() {}

    public static IntegerModel of(Instance instance, Objective objective) {
        boolean parallel = ProblemKind.of(instance).equals(ProblemKind.PARALLEL_MACHINES);
        boolean covered = parallel
                || ProblemKind.of(instance).equals(ProblemKind.SINGLE_MACHINE)
                || EnumSet.of(Problem.FLOW_SHOP, Problem.JOB_SHOP, Problem.FLEXIBLE_JOB_SHOP)
                        .contains(instance.problem());
        if (!covered || !(instance instanceof Shop shop))
            throw new InputException(
                    "the integer model covers one machine, parallel machines, flow shops and job shops, and not the problem "
                            + instance.problem().id());
        BEYOND.forEach((feature, words) -> {
            if (feature.isIn(shop))
                throw new InputException(
                        "the integer model cannot express " + words + ", which " + shop.name() + " has");
        });
        if (objective == Objective.IDLE_TIME || !shop.objectives().contains(objective))
            throw new InputException("the integer model cannot express the objective " + objective.id());
        if (shop.isAlwaysZero(objective))
            throw new InputException(shop.name() + " has no due dates, so there is no " + objective.id() + " to model");
        Resources resources = new Resources(shop);
        boolean onlyAssigns = parallel && objective == Objective.MAKESPAN && Feature.cover(Set.of(), shop);
        long[] loads = new long[resources.count()];
        Stream.of(resources.options).flatMapToInt(Arrays::stream).forEach(machine -> loads[machine]++);
        long pairs = Arrays.stream(loads).map(count -> count * (count - 1) / 2).sum();
        if (!onlyAssigns && pairs > MOST_PAIRS)
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the integer model of %s would order %,d pairs of operations; the limit is %,d",
                    shop.name(),
                    pairs,
                    MOST_PAIRS));
        ModelWriter writer = new ModelWriter(resources, objective);
        return onlyAssigns ? writer.assignment() : writer.disjunctive();
    }
}
