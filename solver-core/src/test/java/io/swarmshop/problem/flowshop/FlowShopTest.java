package io.swarmshop.problem.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.FastInsertion;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FlowShopTest {
    @Test
    void theBakeryHasTheValuesWorkedOutByHand() {
        Job rye = Job.withTimes("Rye", 3000, 5000).withDue(9000).withWeight(2000);
        Job bun = Job.withTimes("Bun", 2000, 2500).withRelease(1000);
        FlowShop shop = new FlowShop("bakery", List.of("Mix", "Bake"), List.of(rye, bun));

        // Bun runs from 1 to 3 and on to 5.5; Rye from 3 to 6 and on to 11.
        assertThat(shop.objectives())
                .map(objective ->
                        objective.id() + " " + objective.format(value(decoder(shop, objective), new int[] {1, 0})))
                .containsExactly(
                        "makespan 11",
                        "flow-time 15.5",
                        "tardiness 2",
                        "weighted-tardiness 4",
                        "weighted-completion 27.5",
                        "idle-time 4.5",
                        "max-lateness 2",
                        "tardy-jobs 1",
                        "weighted-tardy-jobs 2");
    }

    @Property(seed = "1", tries = 300)
    void everyOrderIsFeasibleAndTheCheckerMeasuresTheSameValues(
            @ForAll @IntRange(min = 1, max = 12) int jobs,
            @ForAll @IntRange(min = 1, max = 6) int machines,
            @ForAll long seed) {
        FlowShop shop = RandomFlowShops.draw(jobs, machines, seed);
        int[] order = new Dice(seed).permutation(jobs);
        for (Objective objective : shop.objectives()) {
            Decoder decoder = decoder(shop, objective);
            Schedule schedule = decoder.schedule(order);

            assertThat(Checker.faults(shop, schedule)).isEmpty();
            assertThat(Checker.measure(shop, schedule)).containsEntry(objective, value(decoder, order));
        }
    }

    @Property(seed = "1", tries = 300)
    void fastInsertionEqualsPlainEvaluation(
            @ForAll @IntRange(min = 1, max = 12) int jobs,
            @ForAll @IntRange(min = 1, max = 6) int machines,
            @ForAll long seed) {
        Decoder decoder = decoder(RandomFlowShops.draw(jobs, machines, seed), Objective.MAKESPAN);
        int[] order = new Dice(seed).permutation(jobs);
        long[] valueByPlace = new long[jobs];
        // Longest first, so that anything left in the decoder's scratch space would show.
        for (int length = jobs - 1; length >= 0; length--) {
            ((FastInsertion) decoder).scoreInsertions(order, length, order[length], valueByPlace);
            for (int place = 0; place <= length; place++) {
                int[] partial = Arrays.copyOf(Mutation.SHIFT.mutate(order, length, place), length + 1);
                assertThat(valueByPlace[place]).isEqualTo(value(decoder, partial));
            }
        }
    }

    @Property(seed = "1", tries = 200)
    void noBoundExceedsTheOptimum(
            @ForAll @IntRange(min = 1, max = 6) int jobs,
            @ForAll @IntRange(min = 1, max = 4) int machines,
            @ForAll long seed) {
        FlowShop shop = RandomFlowShops.draw(jobs, machines, seed);
        for (Objective objective : shop.objectives()) {
            long optimum = bruteForce(
                    decoder(shop, objective), IntStream.range(0, jobs).toArray(), 0);
            assertThat(shop.lowerBound(objective))
                    .as(objective.id())
                    .isBetween(objective == Objective.MAX_LATENESS ? Long.MIN_VALUE : 0, optimum);
        }
    }

    @Test
    void timesNearABillionAddUpExactly() {
        Decoder decoder =
                decoder(RandomFlowShops.withEqualTimes(20, 5, Ticks.of(999_999_999)), Objective.WEIGHTED_COMPLETION);

        // The jobs finish after 5, 6, ... 24 operations, 290 in all.
        assertThat(Objective.WEIGHTED_COMPLETION.format(value(decoder, new Dice(1).permutation(20))))
                .isEqualTo("289999999710");
    }

    @Test
    void timesWhoseSumsCouldWrapAreRefused() {
        assertThatThrownBy(() -> RandomFlowShops.withEqualTimes(500, 20, Ticks.of(999_999_999)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too large");
    }

    @Test
    void threeJobsOnFiveMachinesAreNotGeneratedTransposed() {
        FlowShopGenerator generator = new FlowShopGenerator();
        FlowShop shop =
                generator.generate(Settings.of(generator.parameters()).with(Map.of("jobs", 3, "machines", 5)), 1);

        assertThat(shop.times()).hasDimensions(3, 5);
    }

    private static long bruteForce(Decoder decoder, int[] order, int fixed) {
        if (fixed == order.length) return value(decoder, order);
        return IntStream.range(fixed, order.length)
                .mapToLong(next -> bruteForce(decoder, Mutation.SWAP.mutate(order, fixed, next), fixed + 1))
                .min()
                .orElseThrow();
    }

    private static Decoder decoder(FlowShop shop, Objective objective) {
        return shop.decoder(List.of(objective), Settings.of(List.of()));
    }

    private static long value(Decoder decoder, int[] order) {
        long[] values = new long[1];
        decoder.evaluate(order, order.length, values);
        return values[0];
    }
}
