package io.swarmshop.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.operator.Keys;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limited buffers, cells and flexible lines, on awkward data and under every encoding. */
class FlowVariantsTest {
    enum Variant {
        FLOW_SHOP,
        FLOW_CELL,
        FLEXIBLE_LINE
    }

    @Property(tries = 600, seed = "1")
    void everyOrderIsFeasibleAndTheCheckerMeasuresTheSameValues(
            @ForAll Variant variant,
            @ForAll @IntRange(min = 1, max = 7) int jobs,
            @ForAll @IntRange(min = 1, max = 4) int machines,
            @ForAll boolean otherEncoding,
            @ForAll long seed) {
        Shop shop = draw(variant, jobs, machines, seed);
        Settings settings = Settings.of(shop.decoderParameters());
        for (Parameter encoding : shop.decoderParameters()) settings = settings.with(encoding, otherEncoding ? 1 : 0);
        Decoder decoder = shop.decoder(shop.objectives(), settings);
        int[] order = new Dice(seed).permutation(decoder.size());
        long[] values = new long[shop.objectives().size()];
        decoder.evaluate(order, order.length, values);

        Schedule schedule = decoder.schedule(order);
        assertThat(Checker.faults(shop, schedule)).isEmpty();
        assertThat(Checker.measure(shop, schedule).values())
                .containsExactlyElementsOf(LongStream.of(values).boxed().toList());
    }

    @Property(tries = 200, seed = "1")
    void noBoundExceedsTheOptimum(
            @ForAll Variant variant,
            @ForAll @IntRange(min = 1, max = 5) int jobs,
            @ForAll @IntRange(min = 1, max = 4) int machines,
            @ForAll long seed) {
        Shop shop = draw(variant, jobs, machines, seed);
        for (Objective objective : shop.objectives())
            assertThat(shop.lowerBound(objective)).as(objective.id()).isLessThanOrEqualTo(Orders.best(shop, objective));
    }

    @Property(tries = 250, seed = "1")
    void writingAndReadingChangesNothing(@ForAll Variant variant, @ForAll long seed) {
        Shop shop = draw(variant, 3, 5, seed);
        assertThat(InstanceJson.read(InstanceJson.write(shop))).isEqualTo(shop);
    }

    @Test
    void chensKeysOfTableThreeOneGiveThePrintedOrder() {
        FlowCell cell = cellOf(RandomFlowShops.withEqualTimes(6, 1, 1000), new int[] {0, 0, 1, 1, 2, 2}, 0);
        int[] order = Keys.toOrder(DoubleStream.of(1.8, 0.9, 3.1, 1.7, 0.2, 2.6)
                .map(key -> key / 4)
                .toArray());
        assertThat(decode(cell, order).operations())
                .extracting(operation -> operation.job() + 1)
                .containsExactly(5, 6, 2, 1, 4, 3);
    }

    @Test
    void aCellsSetupRunsAheadOfItsJobButALinesWaitsForIt() {
        FlowShop shop = RandomFlowShops.withEqualTimes(2, 2, 1000);
        assertThat(decode(cellOf(shop, new int[] {0, 1}, 3000), 0, 1).end()).isEqualTo(6000);
        Setups three = new Setups(Setups.drawMatrix(2, () -> 3000), new long[0]);
        assertThat(decode(
                                new FlexibleLine(
                                        "line", shop.machineNames(), List.of(1, 1), shop.jobs(), List.of(three, three)),
                                0,
                                1)
                        .end())
                .isEqualTo(9000);
    }

    @Test
    void withNoBufferAFinishedJobBlocksItsMachine() {
        List<Job> jobs =
                List.of(Job.withTimes("A", 1000, 5000), Job.withTimes("B", 1000, 1000), Job.withTimes("C", 4000, 1000));
        FlowShop roomy = new FlowShop("roomy", List.of("Saw", "Drill"), jobs);
        FlowShop tight = new FlowShop("tight", roomy.machineNames(), jobs, OptionalInt.of(0));
        assertThat(decode(tight, 0, 1, 2).operations().get(2))
                .isEqualTo(new Operation(1, 0, 0, 0, 0, 1000, 2000, 6000));
        assertThat(decode(tight, 0, 1, 2).end()).isEqualTo(11_000);
        assertThat(Checker.faults(tight, decode(roomy, 0, 1, 2)))
                .containsExactly(
                        "C on Saw starts at 2, but B cannot leave that machine until 6, as there is no room in the buffer");
    }

    @Test
    void theCheckerRefusesASplitFamilyAndAMissingSetup() {
        FlowShop shop = RandomFlowShops.withEqualTimes(3, 1, 1000);
        Schedule unbroken = decode(shop, 0, 1, 2);
        assertThat(Checker.faults(cellOf(shop, new int[] {0, 1, 0}, 0), unbroken))
                .containsExactly("J3 is parted from the rest of the family F1");
        assertThat(Checker.faults(cellOf(shop, new int[] {0, 0, 1}, 500), unbroken))
                .containsExactly("J3 on M1 starts at 2, but its setup of 0.5 cannot end before 2.5");
    }

    @Test
    void aLineSharesJobsAmongItsMachinesAndLetsThemSkipAStage() {
        FlexibleLine line = FlexibleLine.hybrid(
                "line",
                List.of("Wash", "Dry"),
                List.of(2, 1),
                List.of(Job.withTimes("A", 4000, 1000), Job.withTimes("B", 2000, 1000), Job.withTimes("C", 1000, 0)));
        assertThat(decode(line, 0, 1, 2).operations())
                .extracting(Operation::job, Operation::machine, Operation::unit, Operation::start)
                .containsExactly(
                        tuple(0, 0, 0, 0L),
                        tuple(1, 0, 1, 0L),
                        tuple(2, 0, 1, 2000L),
                        tuple(1, 1, 0, 2000L),
                        tuple(0, 1, 0, 4000L));
    }

    @Test
    void thePapersScenariosArePresets() {
        Generator cells = Generators.of(Problem.FLOW_CELL);
        assertThat(cells.presets()).hasSize(30).containsKeys("SSU33", "MSU65", "LSU1010");
        assertThat(cells.generate(cells.preset("lsu108"), 1).sizeInWords()).endsWith("in 10 families, 8 machines");
        Generator lines = Generators.of(Problem.FLEXIBLE_LINE);
        assertThat(lines.presets().keySet())
                .filteredOn(name -> name.startsWith("amiri"))
                .hasSize(180);
        Shop middle = (Shop) lines.generate(lines.preset("j10c5c"), 1);
        assertThat(IntStream.range(0, 5).map(middle::units)).containsExactly(3, 3, 2, 3, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ice-cream", "car-wash"})
    void theTinyExamplesOptimaAreTheBestOfAllOrders(String id) {
        Instance example = Catalogue.find(id).orElseThrow().load();
        long best = Orders.best(example, Objective.MAKESPAN);
        assertThat(Yardstick.of(example, Objective.MAKESPAN)).isEqualTo(new Yardstick(best, OptionalLong.of(best)));
        // A line's decoder cannot reach every schedule, so there only the bound proves the optimum.
        if (example instanceof FlexibleLine)
            assertThat(example.lowerBound(Objective.MAKESPAN)).isEqualTo(best);
    }

    private static Schedule decode(Shop shop, int... order) {
        return shop.decoder(shop.objectives(), Settings.NONE).schedule(order);
    }

    private static FlowCell cellOf(FlowShop shop, int[] families, long setup) {
        int count = Arrays.stream(families).max().orElseThrow() + 1;
        return new FlowCell(
                "cell",
                shop.machineNames(),
                shop.jobs(),
                Names.numbered("F", count),
                families,
                Collections.nCopies(
                        shop.machineCount(), new Setups(Setups.drawMatrix(count, () -> setup), new long[0])));
    }

    private static Shop draw(Variant variant, int jobs, int machines, long seed) {
        return (Shop) AwkwardInstances.draw(Problem.valueOf(variant.name()), jobs, machines, new Dice(seed));
    }
}
