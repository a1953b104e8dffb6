package io.swarmshop.operator;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Dice;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LocalSearchTest {
    @Property(seed = "1", tries = 200)
    void noSingleShiftImprovesItsResult(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int jobs) {
        FlowShop shop = RandomFlowShops.draw(jobs, 4, seed);
        Dice dice = new Dice(seed);
        Plan plan = Plan.of(shop, Methods.byId("random")).withObjectives(List.of(dice.pick(shop.objectives())));
        try (Evaluator evaluator = new Evaluator(plan::decoder, 1, 1, spent -> Limits.UNLIMITED)) {
            Solution start = evaluator.score(dice.permutation(jobs));
            Solution result = LocalSearch.byInsertion(start, evaluator, dice);

            assertThat(result.value()).isLessThanOrEqualTo(start.value());
            for (int from = 0; from < jobs; from++) {
                for (int to = 0; to < jobs; to++) {
                    assertThat(evaluator
                                    .score(Mutation.SHIFT.mutate(result.order(), from, to))
                                    .value())
                            .isGreaterThanOrEqualTo(result.value());
                }
            }
        }
    }
}
