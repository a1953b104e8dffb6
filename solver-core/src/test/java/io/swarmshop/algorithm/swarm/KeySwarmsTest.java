package io.swarmshop.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Notebook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The swarms on random keys of Chen (2011) and Amiri (2015). */
class KeySwarmsTest {
    private static final Instance TA011 = Catalogue.find("ta011").orElseThrow().load();

    @Test
    void chensKeysOfTableThreeOneGiveThePrintedOrderInBothEncodings() {
        FlowCell cell = new FlowCell(
                "chen",
                List.of("M1"),
                jobs(6),
                List.of("F1", "F2", "F3"),
                new int[] {0, 0, 1, 1, 2, 2},
                List.of(Setups.NONE));

        assertThat(jobsByMachine(cell, CellSwarm.S_NEW, 1.8, 0.9, 3.1, 1.7, 0.2, 2.6))
                .containsExactly(List.of(5, 6, 2, 1, 4, 3));
        // S_old has three more keys, which alone rank the families.
        assertThat(jobsByMachine(cell, CellSwarm.S_OLD, 1.8, 0.9, 3.1, 1.7, 0.2, 2.6, 2, 3, 1))
                .containsExactly(List.of(5, 6, 2, 1, 4, 3));
        assertThat(jobsByMachine(cell, CellSwarm.S_OLD, 1.8, 0.9, 3.1, 1.7, 0.2, 2.6, 30, 2, -10))
                .containsExactly(List.of(5, 6, 4, 3, 2, 1));
    }

    @Test
    void bothEncodingsStartFromTheSameSchedulesUnlessToldOtherwise() {
        Generator generator = Generators.of(Problem.FLOW_CELL);
        Instance cell = generator.generate(generator.preset("LSU55"), 1);
        List<Schedule> old = firstSchedules(cell, CellSwarm.S_OLD, "on");

        assertThat(old).hasSize(2 * cell.jobNames().size()).doesNotHaveDuplicates();
        assertThat(firstSchedules(cell, CellSwarm.S_NEW, "on")).isEqualTo(old);
        assertThat(firstSchedules(cell, CellSwarm.S_NEW, "off"))
                .isNotEqualTo(firstSchedules(cell, CellSwarm.S_OLD, "off"));
    }

    @Test
    void randomTiesShuffleOnlyTheKeysThatAreEqual() {
        Generator generator = Generators.of(Problem.FLOW_CELL);
        Instance cell = generator.generate(generator.preset("LSU88"), 1);
        int[] byIndex = firstFlight(cell, "clamp", "off");
        int[] shuffled = firstFlight(cell, "clamp", "on");
        // By index, the keys at the lower wall come first and in rising order.
        int rising = IntStream.range(1, byIndex.length)
                .filter(place -> byIndex[place] < byIndex[place - 1])
                .findFirst()
                .orElseThrow();

        assertThat(Arrays.copyOf(shuffled, rising))
                .containsExactlyInAnyOrder(Arrays.copyOf(byIndex, rising))
                .isNotEqualTo(Arrays.copyOf(byIndex, rising));
        assertThat(firstFlight(cell, "none", "on")).isEqualTo(firstFlight(cell, "none", "off"));
    }

    @Test
    void aKeysWholePartPicksTheFirstMachineAsInAmirisExample() {
        // The example counts machines from 1, so each key is one less here, and then a share of the three machines.
        double[] keys = DoubleStream.of(1.78, 1.65, 2.23, 3.45, 2.49)
                .map(key -> (key - 1) / 3)
                .toArray();

        assertThat(jobsByMachine(stage(5, 3), AmiriSwarms.SPSO, keys))
                .containsExactly(List.of(2, 1), List.of(3, 5), List.of(4));
    }

    @Test
    void aKeyOnABorderTakesTheHigherMachineAndOneAtTheWallTheLast() {
        assertThat(jobsByMachine(stage(3, 2), AmiriSwarms.SPSO, 1, 0.5, 0)).containsExactly(List.of(3), List.of(2, 1));
    }

    @Test
    void theKeysOfAnOrderWithSeparatorsGiveItsScheduleBack() {
        Decoder decoder = Plan.of(stage(6, 4), AmiriSwarms.SPSO).decoder();
        KeySpace space = new KeySpace(decoder);
        Dice dice = new Dice(1);
        for (int trial = 0; trial < 50; trial++) {
            int[] order = dice.permutation(decoder.size());
            assertThat(decoder.schedule(space.toOrder(space.keysOf(order)))).isEqualTo(decoder.schedule(order));
        }
    }

    @Test
    void theWallsActAsInAmirisTableTwoOne() {
        // The thesis stops at 1.99, the last key below 2 that has two decimals.
        assertThat(flyAmongTwoMachines(KeyParticle.Walls.CLAMP))
                .containsExactly(new double[] {0, 1.65, 2, 0.45}, within(1e-9));
        assertThat(flyAmongTwoMachines(KeyParticle.Walls.BOUNCE))
                .containsExactly(new double[] {1.78, 1.65, 1.77, 0.45}, within(1e-9));
        assertThat(flyAmongTwoMachines(KeyParticle.Walls.NONE))
                .containsExactly(new double[] {-1.78, 1.65, 2.23, 0.45}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"clamp", "bounce"})
    void arpsoFliesLikeSpsoUntilItIsCrowdedAndThenStaysApart(String walls) {
        Map<String, ?> values = Map.of("walls", walls, "population", 30, "ties", "on");

        assertThat(fly(AmiriSwarms.ARPSO, values, 5).members())
                .isEqualTo(fly(AmiriSwarms.SPSO, values, 5).members());
        assertThat(fly(AmiriSwarms.ARPSO, values, 400).progress().diversity())
                .isGreaterThan(fly(AmiriSwarms.SPSO, values, 400).progress().diversity());
    }

    @Test
    void aGatheredSwarmIsDrivenApartOnlyBelowTheCriticalDiversity() {
        assertThat(diversityAfterSetting(0)).isLessThan(0.3);
        assertThat(diversityAfterSetting(1)).isGreaterThan(0.5);
    }

    @Test
    void pcpsoIsSpsoButForItsThirdPull() {
        List<Member> standard = fly(AmiriSwarms.SPSO, Map.of(), 3).members();

        assertThat(fly(AmiriSwarms.PCPSO, Map.of("congregation", 0), 3).members())
                .isEqualTo(standard);
        assertThat(fly(AmiriSwarms.PCPSO, Map.of(), 3).members()).isNotEqualTo(standard);
    }

    /** Lets a swarm gather for 60 steps, and then gives it a critical diversity for 60 more. */
    private static double diversityAfterSetting(double critical) {
        Map<String, ?> values = Map.of("critical-diversity", 0, "inertia", 0.4, "cognitive", 1, "walls", "bounce");
        try (Search search = new Search(plan(TA011, AmiriSwarms.ARPSO, values, 120))) {
            while (search.step() < 60) search.advance();
            search.change(RepellingSwarm.CRITICAL_DIVERSITY, critical);
            while (!search.isOver()) search.advance();
            return search.snapshot().progress().diversity();
        }
    }

    private static double[] flyAmongTwoMachines(KeyParticle.Walls walls) {
        double[] from = {0.1, 1, 1, 1};
        double[] to = {-1.78, 1.65, 2.23, 0.45};
        KeyParticle particle = new KeyParticle(4, 1, new Dice(1));
        Arrays.setAll(particle.keys, job -> from[job] / 2);
        Arrays.setAll(particle.velocity, job -> (to[job] - from[job]) / 2);
        particle.move(1, walls, new Notebook());
        return Arrays.stream(particle.keys).map(key -> 2 * key).toArray();
    }

    private static Snapshot fly(Method method, Map<String, ?> values, int steps) {
        return Search.solve(plan(TA011, method, values, steps));
    }

    private static Plan plan(Instance instance, Method method, Map<String, ?> values, int steps) {
        return Plan.of(instance, method)
                .withSettings(method.defaults(instance).with(values))
                .withLimits(Limits.NONE.withSteps(steps));
    }

    /** The first particle's order after one step, which it reaches before any tie has drawn a random number. */
    private static int[] firstFlight(Instance cell, String walls, String randomTies) {
        return Search.solve(plan(cell, CellSwarm.S_NEW, Map.of("walls", walls, "random-ties", randomTies), 1))
                .members()
                .get(0)
                .current()
                .order();
    }

    private static List<Schedule> firstSchedules(Instance cell, Method method, String sameStart) {
        Plan plan = plan(cell, method, Map.of("same-start", sameStart), 0);
        Decoder decoder = plan.decoder();
        return Search.solve(plan).members().stream()
                .map(member -> decoder.schedule(member.current().order()))
                .toList();
    }

    private static Collection<List<Integer>> jobsByMachine(Instance instance, Method method, double... keys) {
        Decoder decoder = Plan.of(instance, method).decoder();
        Map<Integer, List<Integer>> jobs = new TreeMap<>();
        for (Operation operation :
                decoder.schedule(new KeySpace(decoder).toOrder(keys)).operations())
            jobs.computeIfAbsent(operation.unit(), unit -> new ArrayList<>()).add(operation.job() + 1);
        return jobs.values();
    }

    private static FlexibleLine stage(int jobs, int machines) {
        return FlexibleLine.hybrid("amiri", List.of("S1"), List.of(machines), jobs(jobs));
    }

    private static List<Job> jobs(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(job -> Job.withTimes("J" + job, 1000))
                .toList();
    }
}
