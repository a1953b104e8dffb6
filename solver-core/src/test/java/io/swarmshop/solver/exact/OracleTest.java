package io.swarmshop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.Orders;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CP-SAT shares no code with the decoders and the bounds, so each is a test of the other. */
class OracleTest {
    private static final int DRAWS = 6;

    @ParameterizedTest
    @ScheduledProblems
    void theProvenOptimumAgreesWithTheCheckerBruteForceAndTheBound(Problem problem) {
        Dice dice = new Dice(1);
        for (int draw = 0; draw < DRAWS; draw++) {
            Instance instance = small(problem, draw, dice);
            for (Objective objective : instance.objectives()) {
                long optimum = optimum(instance, objective);
                long bruteForce = Orders.best(instance, objective);
                assertThat(optimum)
                        .as("%s of draw %d", objective, draw)
                        .isBetween(instance.lowerBound(objective), bruteForce);
                // A line's decoder and a cross-dock's choice of transfers cannot reach every schedule.
                // Nor can the earliest finish; FlexibleJobShopTest holds the choice by genes to the optimum.
                if (!Set.of(Problem.FLEXIBLE_LINE, Problem.FLEXIBLE_JOB_SHOP, Problem.CROSS_DOCK)
                        .contains(problem))
                    assertThat(optimum).as("%s of draw %d", objective, draw).isEqualTo(bruteForce);
            }
        }
    }

    @Test
    void anOperationOfLengthZeroWaitsForItsMachine() {
        assertThat(optimum(
                        jobShop(new int[][] {{1, 6, 2, 0}, {2, 1, 1, 0, 3, 4}, {2, 2, 1, 0, 3, 1}}),
                        Objective.MAKESPAN))
                .isEqualTo(Ticks.of(8));
    }

    @Test
    void aJobMayVisitAMachineTwice() {
        assertThat(optimum(jobShop(new int[][] {{1, 3, 2, 4, 1, 1}, {2, 2, 1, 4}}), Objective.MAKESPAN))
                .isEqualTo(Ticks.of(8));
    }

    @Test
    void aDueDateMayLieBetweenTwoGrains() {
        Job job = Job.withTimes("Rye", Ticks.of(4), Ticks.of(2)).withDue(4_500).withWeight(1_500);
        Shop shop = new FlowShop("late", List.of("Mix", "Bake"), List.of(job));
        assertThat(Objective.WEIGHTED_TARDINESS.format(optimum(shop, Objective.WEIGHTED_TARDINESS)))
                .isEqualTo("2.25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bakery", "joinery", "garage", "ice-cream", "car-wash", "chair-workshop", "grocery-hub"})
    void theSmallExamplesHaveTheirListedOptima(String id) {
        Instance instance = Catalogue.find(id).orElseThrow().load();
        Objective objective = instance.objectives().get(0);
        assertThat(Yardstick.of(instance, objective).bestKnown()).hasValue(optimum(instance, objective));
    }

    /** Starts from the genes as they are listed, and is told no bound. */
    private static long optimum(Instance instance, Objective objective) {
        NeedsCpSat.assume();
        Decoder decoder = instance.decoder(List.of(objective), Settings.NONE);
        Schedule hint = decoder.schedule(IntStream.range(0, decoder.size()).toArray());
        try (CpSat solver = new CpSat(instance, objective, 1, new Dice(1))) {
            CpSat.News news = solver.poll(() -> hint, 120_000);
            assertThat(news.proven()).isTrue();
            Schedule schedule = news.schedule().orElseThrow();
            assertThat(Checker.faults(instance, schedule)).isEmpty();
            assertThat(Checker.measure(instance, schedule)).containsEntry(objective, news.bound());
            return news.bound();
        }
    }

    private static Instance small(Problem problem, int draw, Dice dice) {
        int size = 1 + draw % 6;
        return switch (problem) {
            case JOB_SHOP, FLEXIBLE_JOB_SHOP, OPEN_SHOP ->
                AwkwardInstances.draw(problem, (size + 1) / 2, size == 4 ? 3 : 1 + size / 2 % 2, dice);
            case SETUP_COORDINATION -> plant(size, draw % 2 == 0, dice);
            case CROSS_DOCK -> terminal(Math.min(size, 4), dice);
            default -> AwkwardInstances.draw(problem, Math.min(size, 5), 1 + dice.below(3), dice);
        };
    }

    private static SetupCoordination plant(int batches, boolean cyclic, Dice dice) {
        return new SetupCoordination(
                "plant",
                Names.numbered("S", 2).stream()
                        .map(name -> new SetupCoordination.Stage(
                                name,
                                Names.numbered("L", 3),
                                new Setups(Setups.drawMatrix(3, () -> dice.below(9_000)), new long[0])))
                        .toList(),
                Names.numbered("B", batches).stream()
                        .map(name -> new SetupCoordination.Batch(name, List.of(dice.below(3), dice.below(3))))
                        .toList(),
                cyclic);
    }

    private static CrossDock terminal(int trucks, Dice dice) {
        Supplier<List<Long>> row = () -> List.of(Ticks.of(dice.below(4)), (long) dice.below(3_000));
        List<CrossDock.Shipment> shipments = new ArrayList<>();
        for (int pair = 0; pair < trucks * trucks; pair++) {
            if (dice.chance(0.5))
                shipments.add(new CrossDock.Shipment(
                        pair / trucks, pair % trucks, Ticks.of(dice.below(5)), dice.below(4_000)));
        }
        return new CrossDock(
                "terminal",
                Names.numbered("D", 2).stream()
                        .map(name -> new CrossDock.Dock(name, row.get(), row.get()))
                        .toList(),
                Ticks.of(dice.below(12)),
                Names.numbered("T", trucks).stream()
                        .map(name -> {
                            long arrival = Ticks.of(dice.below(6));
                            return new CrossDock.Truck(name, arrival, arrival + Ticks.of(1 + dice.below(4)));
                        })
                        .toList(),
                shipments);
    }

    /** Each route is pairs of a machine, from 1, and a time. */
    private static JobShop jobShop(int[][] routes) {
        return new JobShop(
                "case",
                Names.numbered("M", 3),
                IntStream.range(0, routes.length)
                        .mapToObj(job -> Job.of(
                                "J" + job,
                                IntStream.range(0, routes[job].length / 2)
                                        .mapToObj(step -> new Job.Step(
                                                routes[job][2 * step] - 1, Ticks.of(routes[job][2 * step + 1])))
                                        .toList()))
                        .toList());
    }
}
