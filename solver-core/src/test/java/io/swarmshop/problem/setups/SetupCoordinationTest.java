package io.swarmshop.problem.setups;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.FastInsertion;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SetupCoordinationTest {
    private static final Objective SETUP_TIME = Objective.SETUP_TIME;

    private final SetupCoordination workshop =
            (SetupCoordination) Catalogue.find("chair-workshop").orElseThrow().load();

    /** Up to six batches, some alike, with zero and fractional setups; half of them cyclic. */
    static Stream<SetupCoordination> plants() {
        return IntStream.range(0, 80).mapToObj(seed -> {
            Dice dice = new Dice(seed);
            int levels = 1 + dice.below(6);
            List<SetupCoordination.Stage> stages = Names.numbered("M", 1 + dice.below(3)).stream()
                    .map(name -> new SetupCoordination.Stage(
                            name,
                            Names.numbered("L", levels),
                            new Setups(Setups.drawMatrix(levels, () -> 250 * dice.between(0, 30)), new long[0])))
                    .toList();
            List<SetupCoordination.Batch> batches = Names.numbered("J", 1 + dice.below(6)).stream()
                    .map(name -> new SetupCoordination.Batch(
                            name,
                            stages.stream().map(stage -> dice.below(levels)).toList()))
                    .toList();
            return new SetupCoordination("seed " + seed, stages, batches, seed % 2 == 0);
        });
    }

    @ParameterizedTest
    @MethodSource("plants")
    void aDecodedOrderIsFeasibleAndWorthWhatTheCheckerMeasures(SetupCoordination plant) {
        Decoder decoder = decoderOf(plant);
        int[] order = new Dice(1).permutation(decoder.size());
        Schedule schedule = decoder.schedule(order);
        assertThat(Checker.faults(plant, schedule)).isEmpty();
        assertThat(value(decoder, order))
                .isEqualTo(Checker.measure(plant, schedule).get(SETUP_TIME))
                .isEqualTo(schedule.operations().stream()
                        .mapToLong(Operation::setup)
                        .sum());
    }

    @ParameterizedTest
    @MethodSource("plants")
    void fastInsertionAgreesWithFullEvaluation(SetupCoordination plant) {
        Decoder decoder = decoderOf(plant);
        int[] order = new Dice(2).permutation(decoder.size());
        for (int length = 0; length < order.length; length++) {
            long[] fast = new long[length + 1];
            ((FastInsertion) decoder).scoreInsertions(order, length, order[length], fast);
            for (int place = 0; place <= length; place++)
                assertThat(fast[place])
                        .isEqualTo(
                                value(decoder, Mutation.SHIFT.mutate(Arrays.copyOf(order, length + 1), length, place)));
        }
    }

    @ParameterizedTest
    @MethodSource("plants")
    void theBoundIsAtMostTheOptimumAndJsonChangesNothing(SetupCoordination plant) {
        assertThat(plant.lowerBound(SETUP_TIME)).isBetween(0L, optimum(plant));
        assertThat(InstanceJson.read(InstanceJson.write(plant))).isEqualTo(plant);
    }

    @Test
    void theWorkshopsOptimumIsTheBestOfAllOrdersWhateverItsLevelsAreCalled() {
        long optimum = optimum(workshop);
        Instance renamed = InstanceJson.read(InstanceJson.write(workshop).replace("red", "green"));
        assertThat(List.of(Yardstick.of(workshop, SETUP_TIME), Yardstick.of(renamed, SETUP_TIME)))
                .containsOnly(new Yardstick(optimum, OptionalLong.of(optimum)));
    }

    @Test
    void theCheckerNamesMissingAndRepeatedBatches() {
        assertThat(Checker.faults(workshop, workshop.schedule(new int[] {0, 0, 2, 3, 4, 5, 6})))
                .containsExactly("Black stool is in the order 2 times", "White chair is missing from the order");
    }

    @Test
    void theFurniturePlantHasThePapersSize() {
        SetupCoordinationGenerator generator = new SetupCoordinationGenerator();
        SetupCoordination plant = generator.generate(
                Settings.of(generator.parameters())
                        .with(Objects.requireNonNull(generator.presets().get("furniture-plant"))),
                1);
        assertThat(plant.batches())
                .extracting(SetupCoordination.Batch::levels)
                .hasSize(251)
                .doesNotHaveDuplicates();
        assertThat(plant.stages())
                .extracting(stage -> stage.setups().all().max().orElseThrow())
                .containsExactly(Ticks.of(32), Ticks.of(11));
    }

    private static Decoder decoderOf(SetupCoordination plant) {
        return plant.decoder(plant.objectives(), Settings.NONE);
    }

    private static long value(Decoder decoder, int[] order) {
        long[] value = new long[1];
        decoder.evaluate(order, order.length, value);
        return value[0];
    }

    private static long optimum(SetupCoordination plant) {
        return bestCompletion(
                decoderOf(plant), IntStream.range(0, plant.batches().size()).toArray(), 0);
    }

    private static long bestCompletion(Decoder decoder, int[] order, int fixed) {
        return IntStream.range(fixed, order.length)
                .mapToLong(next -> bestCompletion(decoder, Mutation.SHIFT.mutate(order, next, fixed), fixed + 1))
                .min()
                .orElseGet(() -> value(decoder, order));
    }
}
