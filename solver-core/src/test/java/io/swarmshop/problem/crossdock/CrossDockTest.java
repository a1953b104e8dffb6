package io.swarmshop.problem.crossdock;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrossDockTest {
    private static final Objective COST = Objective.COST;
    private static final int DAIRY = 0;
    private static final int ORCHARD = 1;
    private static final int MARKET = 3;
    private static final int SCHOOL = 4;

    private final CrossDock hub =
            (CrossDock) Catalogue.find("grocery-hub").orElseThrow().load();

    /** Tight stores, touching windows, slow and dear transfers, and trucks that ship to themselves. */
    static Stream<CrossDock> crossDocks() {
        return IntStream.range(0, 60).mapToObj(seed -> {
            Dice dice = new Dice(seed);
            int dockCount = 1 + dice.below(2);
            Supplier<List<Long>> row = () -> Stream.generate(() -> 500 * dice.between(0, 6))
                    .limit(dockCount)
                    .toList();
            List<CrossDock.Dock> docks = Names.numbered("D", dockCount).stream()
                    .map(name -> new CrossDock.Dock(name, row.get(), row.get()))
                    .toList();
            List<CrossDock.Truck> trucks = Names.numbered("T", 1 + dice.below(4)).stream()
                    .map(name -> {
                        long arrival = dice.between(0, 4);
                        return new CrossDock.Truck(name, Ticks.of(arrival), Ticks.of(arrival + dice.between(1, 5)));
                    })
                    .toList();
            int count = trucks.size();
            List<CrossDock.Shipment> shipments = Arrays.stream(dice.permutation(count * count))
                    .limit(8)
                    .mapToObj(pair -> new CrossDock.Shipment(
                            pair / count, pair % count, Ticks.of(dice.between(0, 9)), 500 * dice.between(0, 12)))
                    .toList();
            return new CrossDock("seed " + seed, docks, Ticks.of(dice.between(0, 20)), trucks, shipments);
        });
    }

    static Stream<CrossDock> crowdedStores() {
        CrossDockGenerator generator = new CrossDockGenerator();
        Settings settings = Settings.of(generator.parameters()).with(Map.of("min-store", 5, "max-store", 30));
        return LongStream.range(0, 10).mapToObj(seed -> generator.generate(settings, seed));
    }

    @ParameterizedTest
    @MethodSource({"crossDocks", "crowdedStores"})
    void aDecodedOrderIsFeasibleAndWorthWhatTheCheckerMeasures(CrossDock crossDock) {
        Decoder decoder = crossDock.decoder(List.of(COST), Settings.NONE);
        Dice dice = new Dice(1);
        long[] value = new long[1];
        for (int trial = 0; trial < 10; trial++) {
            int[] order = dice.permutation(decoder.size());
            decoder.evaluate(order, order.length, value);
            assertThat(Checker.faults(crossDock, decoder.schedule(order))).isEmpty();
            assertThat(Checker.measure(crossDock, decoder.schedule(order))).containsEntry(COST, value[0]);
        }
        assertThat(InstanceJson.read(InstanceJson.write(crossDock))).isEqualTo(crossDock);
    }

    @ParameterizedTest
    @MethodSource("crossDocks")
    void theDecoderReachesTheOptimumAndTheBoundDoesNotPassIt(CrossDock crossDock) {
        long optimum = optimum(crossDock, List.of(), 0);
        Plan plan = Plan.of(crossDock, Methods.byId("random")).withLimits(Limits.NONE.withEvaluations(2_000));
        assertThat(Search.solve(plan).best().value()).isEqualTo(optimum);
        assertThat(crossDock.lowerBound(COST)).isBetween(0L, optimum);
    }

    @Test
    void theHubsOptimumIsTheBestOfAllSchedulesWhateverItsTrucksAreCalled() {
        long optimum = optimum(hub, List.of(), 0);
        Instance renamed = InstanceJson.read(
                InstanceJson.write(hub).replace("Dairy", "Farm").replace("North", "Up"));
        assertThat(List.of(Yardstick.of(hub, COST), Yardstick.of(renamed, COST)))
                .containsOnly(new Yardstick(optimum, OptionalLong.of(optimum)));
    }

    @Test
    void theCheckerNamesWhatIsWrong() {
        Operation dairy = stay(hub, DAIRY, 0);
        assertThat(faults(List.of(dairy, stay(hub, DAIRY, 1)))).containsExactly("Dairy is docked 2 times");
        assertThat(faults(List.of(Operation.plain(DAIRY, 0, 0, 0, 1)))).containsExactly("Dairy must stay from 0 to 40");
        assertThat(faults(List.of(dairy, stay(hub, ORCHARD, 0))))
                .containsExactly("Orchard arrives at North at 10, while Dairy is there until 40");
        assertThat(faults(List.of(dairy), new Schedule.Transfer(DAIRY, MARKET), new Schedule.Transfer(MARKET, DAIRY)))
                .containsExactly(
                        "the transfer from Dairy to Market needs a dock for Market",
                        "the transfer from Market to Dairy is not among the shipments");
        assertThat(faults(
                        List.of(dairy, stay(hub, ORCHARD, 1), stay(hub, MARKET, 0), stay(hub, SCHOOL, 1)),
                        new Schedule.Transfer(DAIRY, MARKET),
                        new Schedule.Transfer(DAIRY, SCHOOL),
                        new Schedule.Transfer(ORCHARD, MARKET),
                        new Schedule.Transfer(ORCHARD, SCHOOL)))
                .containsExactly("the store holds 36 pallets at 10, but has room for 30");
    }

    private List<String> faults(List<Operation> stays, Schedule.Transfer... transfers) {
        return Checker.faults(hub, new Schedule(stays, List.of(transfers)));
    }

    private static Operation stay(CrossDock crossDock, int truck, int dock) {
        CrossDock.Truck window = crossDock.trucks().get(truck);
        return Operation.plain(truck, 0, dock, window.arrival(), window.departure());
    }

    /** Tries every dock or none for each truck, then every set of transfers, with the checker as the only judge. */
    private static long optimum(CrossDock crossDock, List<Operation> stays, int truck) {
        if (!Checker.faults(crossDock, new Schedule(stays)).isEmpty()) return Long.MAX_VALUE;
        if (truck == crossDock.trucks().size()) return bestTransfers(crossDock, new Schedule(stays), 0);
        long best = optimum(crossDock, stays, truck + 1);
        for (int dock = 0; dock < crossDock.docks().size(); dock++)
            best = Math.min(best, optimum(crossDock, with(stays, stay(crossDock, truck, dock)), truck + 1));
        return best;
    }

    private static long bestTransfers(CrossDock crossDock, Schedule schedule, int first) {
        if (!Checker.faults(crossDock, schedule).isEmpty()) return Long.MAX_VALUE;
        long best = Objects.requireNonNull(Checker.measure(crossDock, schedule).get(COST));
        for (int next = first; next < crossDock.shipments().size(); next++) {
            CrossDock.Shipment shipment = crossDock.shipments().get(next);
            Schedule more = new Schedule(
                    schedule.operations(),
                    with(schedule.transfers(), new Schedule.Transfer(shipment.from(), shipment.to())));
            best = Math.min(best, bestTransfers(crossDock, more, next + 1));
        }
        return best;
    }

    private static <T> List<T> with(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
