package io.swarmshop.moves.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MovesTest {
    @Test
    void theQuickInsertionFindsTheValueThatFullDecodingDoesWithinAnyStretch() {
        Dice dice = new Dice(5);
        FlowShop shop = new FlowShop("plain", Names.numbered("M", 4), RandomJobs.draw(12, 4, () -> dice.between(0, 9)));
        PartialSequence quick = new TaillardSequence(shop);
        PartialSequence full = new DecodedSequence(shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE));
        quick.load(dice.permutation(12), 12);
        for (int round = 0; round < 500; round++) {
            full.load(quick.jobs, 12);
            quick.fixedInFront = dice.below(5);
            quick.fixedBehind = dice.below(5);
            full.fixedInFront = quick.fixedInFront;
            full.fixedBehind = quick.fixedBehind;
            long before = full.value();
            assertThat(quick.value()).isEqualTo(before);
            int place = quick.fixedInFront + dice.below(quick.movable());
            assertThat(quick.insertBest(quick.removeAt(place), before, new Tireless(dice)))
                    .isEqualTo(full.insertBest(full.removeAt(place), before, new Tireless(dice)));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Problem.class,
            names = {"JOB_SHOP", "OPEN_SHOP"})
    void theGraphStaysFeasibleAndASwapIsEstimatedAsTheLongestPathThroughIt(Problem problem) {
        Dice dice = new Dice(6);
        Shop shop = (Shop) AwkwardInstances.draw(problem, 6, 4, dice);
        Decoder decoder = shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE);
        DisjunctiveGraph graph = new DisjunctiveGraph(shop);
        graph.load(decoder.schedule(dice.permutation(decoder.size())));
        BlockMoves moves = new BlockMoves(graph, decoder, true);
        int made = 0;
        for (int round = 0; round < 300; round++) {
            int direction = dice.below(2);
            int chain = problem == Problem.OPEN_SHOP ? dice.below(2) : DisjunctiveGraph.MACHINE;
            int moved = dice.below(graph.none);
            int target = graph.link[direction][chain][moved];
            if (target == graph.none) continue;
            int estimate = moves.estimate(new BlockMoves.Move(direction, chain, moved, target));
            if (!graph.move(direction, chain, moved, target)) continue;
            made++;
            Schedule schedule = graph.current().schedule(decoder);
            assertThat(Checker.faults(shop, schedule)).isEmpty();
            assertThat(schedule.end()).isEqualTo(graph.current().value());
            assertThat(estimate)
                    .isEqualTo(IntStream.of(moved, target)
                            .map(each -> graph.reach[0][each] + graph.reach[1][each] - graph.time[each])
                            .max()
                            .orElseThrow());
        }
        assertThat(made).isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(
            value = Problem.class,
            names = {"FLOW_SHOP", "FUNCTION"},
            mode = EnumSource.Mode.EXCLUDE)
    void everyMoveLeadsToAFeasibleScheduleOfTheValueThatItClaims(Problem problem) {
        Dice dice = new Dice(7);
        Set<Long> values = new HashSet<>();
        for (int round = 0; round < 8; round++) {
            Instance instance = AwkwardInstances.draw(problem, 1 + round, 1 + dice.below(4), dice);
            for (Objective objective : instance.objectives()) {
                Decoder decoder = instance.decoder(List.of(objective), Settings.NONE);
                Moves moves = ((ProblemMoves) decoder).moves().orElseThrow();
                moves.load(Incumbent.of(0, dice.permutation(decoder.size())));
                Walk walk = new Walk(moves, dice, evaluations -> {});
                for (int step = 0; step < 40; step++) {
                    if (step % 4 == 0) walk.takeBest(5, 3, Long.MIN_VALUE);
                    else walk.tryRandom(loss -> true);
                    Schedule schedule = moves.current().schedule(decoder);
                    assertThat(Checker.faults(instance, schedule)).isEmpty();
                    assertThat(Checker.measure(instance, schedule)).containsEntry(objective, moves.value());
                    values.add(moves.value());
                }
            }
        }
        assertThat(values).as("the values met").hasSizeGreaterThan(12);
    }

    private record Tireless(Dice dice) implements SearchControl {
        @Override
        public void spend(long evaluations) {}

        @Override
        public Incumbent leader() {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isNews(long value) {
            return false;
        }

        @Override
        public void report(Incumbent found) {}

        @Override
        public boolean startsAfresh() {
            return false;
        }
    }
}
