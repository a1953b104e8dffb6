package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.AwkwardWorkshops;
import io.swarmshop.problem.RoutedShops;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.run.Waiting;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import io.swarmshop.solver.exact.NeedsCpSat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any method. A new line in the registry joins these tests. */
class EveryMethodTest {
    private static final Instance SHOP = RandomFlowShops.draw(12, 5, 7);

    /** A method is tried most thoroughly on the first of these that it suits. */
    private static final List<Instance> INSTANCES = Stream.of(
                    Stream.of(SHOP, RandomFlowShops.draw(12, 2, 7)),
                    Generators.all().stream()
                            .filter(generator -> generator.problem() != Problem.FLOW_SHOP)
                            .map(generator -> generator.generate(Settings.of(generator.parameters()), 1)),
                    Stream.of(AwkwardInstances.draw(Problem.OPEN_SHOP, 5, 4, new Dice(2))),
                    Stream.of(AwkwardWorkshops.oneMachine()),
                    Stream.of("tailor", "engine-parts")
                            .map(id -> Catalogue.find(id).orElseThrow().load()))
            .<Instance>flatMap(part -> part)
            .toList();

    private static final Map<String, Instance> HOMES = new HashMap<>();
    private static final List<String> FAMILIES = List.of("pso", "dpso", "ga", "aco");

    static Stream<Named<Method>> methods() {
        return Methods.all().stream().map(method -> Named.of(method.id(), method));
    }

    static Stream<Named<Method>> searches() {
        return methods().filter(method -> method.getPayload().family() != Method.Family.RULE);
    }

    /** The solvers race the clock, so their runs differ. */
    static Stream<Named<Method>> repeatableMethods() {
        return methods().filter(method -> method.getPayload().isRepeatable());
    }

    static Stream<Named<Method>> repeatableAlgorithms() {
        return algorithms().filter(method -> method.getPayload().isRepeatable());
    }

    /** Leaves out the presets, which have the code and the sliders of an earlier method. */
    static Stream<Named<Method>> algorithms() {
        Set<Object> factories = new HashSet<>();
        return methods().filter(method -> factories.add(method.getPayload().factory()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itRunsOnEveryProblemThatItSuitsAndItsFrontHoldsNoDominatedOrRepeatedPoint(Method method) {
        assumeItCanRun(method);
        assertThat(suited(method, INSTANCES)).isNotEmpty().allSatisfy(instance -> {
            Plan plan = brief(set(Plan.of(instance, method), "population", 8), 5);
            Snapshot last = Search.solve(plan);
            assertSound(plan, last);
            assertThat(last.front().isEmpty()).isNotEqualTo(plan.hasFront());
            for (Solution point : last.front()) {
                assertThat(last.front())
                        .filteredOn(other -> other.covers(point))
                        .hasSize(1);
                Map<Objective, Long> measured = Checker.measure(instance, point.schedule(plan.decoder()));
                assertThat(plan.objectives().stream().mapToLong(measured::get).toArray())
                        .isEqualTo(point.values());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("searches")
    void theUsersStartIsNeverLostByAMethodThatSearches(Method method) {

        Instance instance = home(method);
        Plan plan = steps(instance, method, 0);
        Snapshot earlier = Search.solve(plan.withSeed(2).withLimits(Limits.NONE.withEvaluations(2_000)));
        Schedule start = plan.decoder().schedule(earlier.best().order());
        assertThat(Search.solve(plan.withSteering(new Steering(Optional.of(start), List.of())))
                        .best()
                        .value())
                .isLessThanOrEqualTo(earlier.best().value());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void tinyShopsAndTinyPopulationsRunNormally(Method method) {
        assumeItCanRun(method);
        List<Instance> shops = List.of(
                RandomFlowShops.draw(1, 1, 1),
                RandomFlowShops.draw(1, 3, 1),
                RandomFlowShops.draw(2, 2, 1),
                RandomFlowShops.draw(5, 1, 1),
                RandomFlowShops.withEqualTimes(4, 3, 0),
                RoutedShops.draw(false, 1, 1, 1),
                RoutedShops.draw(false, 3, 3, 1),
                RoutedShops.draw(true, 1, 1, 1),
                RoutedShops.draw(true, 3, 2, 1));
        for (Instance shop : Stream.concat(suited(method, shops).stream(), Stream.of(home(method)))
                .toList()) {
            for (int size : new int[] {1, 2, 3, 9}) {
                Plan plan = brief(set(Plan.of(shop, method), "population", size), 20);
                assertSound(plan, Search.solve(plan));
                assertSound(plan, Search.solve(set(plan, "local-search", 1)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everySliderWorksAtEitherEnd(Method method) {
        for (Parameter parameter : method.parameters()) {
            for (double end :
                    new double[] {parameter.range().min(), parameter.range().max()}) {
                // The largest population needs that many evaluations for its first step.
                long evaluations = parameter.id().equals("population") ? 21_000 : 3_000;
                Plan plan = set(Plan.of(home(method), method), parameter.id(), end)
                        .withLimits(Limits.NONE.withSteps(200).withEvaluations(evaluations));
                assertSound(plan, Search.solve(plan));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everySliderChangesTheRunAndALiveOneDoesSoInTheMiddle(Method method) {
        for (Parameter parameter : method.parameters()) {
            assertThat(trials(method).anyMatch(plan -> changesTheRun(plan, parameter)))
                    .as(parameter.id())
                    .isTrue();
        }
    }

    /** Some parameters act only with a switch on, only late in a run, or only on some problems. */
    private static Stream<Plan> trials(Method method) {
        List<Plan> trials = new ArrayList<>();
        for (int steps : new int[] {30, 600}) {
            for (Instance instance : suited(method, INSTANCES)) {
                Plan plan = set(steps(instance, method, steps), "population", 10);
                Plan allSwitched = plan;
                trials.add(plan);
                for (Parameter parameter : method.parameters()) {
                    if (parameter.kind() == Parameter.Kind.SWITCH)
                        allSwitched = set(allSwitched, parameter.id(), otherEnd(plan, parameter));
                    if (parameter.kind() == Parameter.Kind.SWITCH || parameter.kind() == Parameter.Kind.CHOICE)
                        trials.add(set(plan, parameter.id(), otherEnd(plan, parameter)));
                }
                trials.add(allSwitched);
                trials.add(steps(instance, method, Math.min(steps, 30)));
            }
        }
        return trials.stream();
    }

    private static boolean changesTheRun(Plan plan, Parameter parameter) {
        double other = otherEnd(plan, parameter);
        try (Search search = new Search(parameter.live() ? plan : set(plan, parameter.id(), other))) {
            search.advance();
            if (parameter.live()) search.change(parameter, other);
            while (!search.isOver()) search.advance();
            assertThat(search.snapshot().failure()).isNull();
            return !search.snapshot().members().equals(Search.solve(plan).members());
        }
    }

    private static double otherEnd(Plan plan, Parameter parameter) {
        Parameter.Range range = parameter.range();
        return plan.settings().number(parameter) == range.min() ? range.max() : range.min();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theReportedBestDecodesToItsValueAtEveryStepForEveryObjective(Method method) {
        assumeItCanRun(method);
        for (Objective objective : home(method).objectives()) {
            Plan plan = brief(set(Plan.of(home(method), method), "population", 6), 10)
                    .withObjectives(List.of(objective));
            for (Plan variant : List.of(plan, set(plan, "local-search", 1))) {
                try (Search search = new Search(variant)) {
                    while (!search.isOver()) {
                        search.advance();
                        assertSound(variant, search.snapshot());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    @Tag("sweep")
    void anEvaluationLimitIsMetExactlyWhereverItFalls(Method method) {
        assumeItCanRun(method);
        for (Objective objective : home(method).objectives().stream().limit(2).toList()) {
            for (int budget = 1; budget < 150; budget += 4) {
                Plan plan = set(set(Plan.of(home(method), method), "population", 5), "local-search", 1)
                        .withObjectives(List.of(objective))
                        .withLimits(Limits.NONE.withEvaluations(budget));
                Snapshot last = Search.solve(plan);

                assertSound(plan, last);
                boolean proven = !method.isRepeatable() && last.ending() == Ending.TARGET;
                boolean constructs = method.family() == Method.Family.RULE
                        || List.of(FrontRules.NEH, FrontRules.CDS).contains(method);
                if (proven || (constructs && last.ending() == Ending.COMPLETE)) {
                    assertThat(last.evaluations()).isLessThanOrEqualTo(budget);
                    break;
                }
                assertThat(last.evaluations()).isEqualTo(budget);
                assertThat(last.ending()).isEqualTo(Ending.EVALUATIONS);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("repeatableMethods")
    @Timeout(60)
    void aPauseHalfWayChangesNothing(Method method) {
        Plan plan = set(steps(home(method), method, 100), "population", 8);
        try (Run run = Run.prepare(plan)) {
            for (int step = 0; step < 50; step++) run.step();
            Waiting.until(() -> run.latest()
                    .filter(now -> now.step() == 50 || now.isFinal())
                    .isPresent());
            run.pause();
            run.play();

            assertSameCourse(run.await(), Search.solve(plan));
        }
    }

    @ParameterizedTest
    @MethodSource("repeatableAlgorithms")
    void fourThreadsGiveWhatOneDoes(Method method) {
        // Large enough that a population is worth sharing out.
        Instance large = suited(method, List.of(RandomFlowShops.draw(60, 200, 1), home(method)))
                .get(0);
        Plan plan = Plan.of(large, method).withLimits(Limits.NONE.withSteps(15).withEvaluations(1_500));

        assertSameCourse(Search.solve(plan.withThreads(4)), Search.solve(plan));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aStopBeforeTheStartStillLeavesASchedule(Method method) {
        Plan plan = Plan.of(home(method), method);
        try (Search search = new Search(plan)) {
            search.stop();
            search.advance();

            // The one evaluation that a run always gets is all that some rules need.
            assertThat(search.snapshot().ending())
                    .isIn(
                            method.family() == Method.Family.RULE
                                    ? List.of(Ending.STOPPED, Ending.COMPLETE)
                                    : List.of(Ending.STOPPED));
            assertThat(search.snapshot().evaluations()).isEqualTo(1);
            assertSound(plan, search.snapshot());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itsParametersFitThePanel(Method method) {
        assertThat(method.parameters()).extracting(Parameter::id).doesNotHaveDuplicates();
        if (FAMILIES.contains(method.id())) {
            assertThat(method.parameters()).extracting(Parameter::id).contains("local-search");
            assertThat(suited(method, INSTANCES))
                    .containsAll(INSTANCES.stream()
                            .filter(each -> Traits.of(each).isScheduled())
                            .toList());
        }
        assertThat(method.parameters())
                .filteredOn(parameter -> !parameter.rare())
                .hasSizeLessThanOrEqualTo(6);
        assertThat(method.parameters()).allSatisfy(parameter -> {
            assertThat(parameter.label()).hasSizeLessThanOrEqualTo(18);
            assertThat(parameter.help()).endsWith(".");
            assertThat(parameter.defaultValue())
                    .isBetween(parameter.range().min(), parameter.range().max());
        });
        assertThat(Methods.suiting(home(method))).contains(Methods.byId(method.id()));
    }

    private static List<Instance> suited(Method method, List<Instance> instances) {
        return instances.stream()
                .filter(instance ->
                        method.suits(instance, Plan.of(instance, method).decoder()))
                .toList();
    }

    private static Instance home(Method method) {
        return HOMES.computeIfAbsent(
                method.id(), id -> suited(method, INSTANCES).get(0));
    }

    private static Plan brief(Plan plan, int steps) {
        return plan.withLimits(Limits.NONE.withSteps(steps).withEvaluations(5_000));
    }

    static void assertSound(Plan plan, Snapshot snapshot) {
        assertThat(snapshot.failure()).isNull();
        Schedule schedule = snapshot.best().schedule(plan.decoder());
        assertThat(Checker.faults(plan.instance(), schedule)).isEmpty();
        assertThat(Checker.measure(plan.instance(), schedule))
                .containsEntry(plan.objective(), snapshot.best().value());
        assertThat(snapshot.progress().diversity()).isFinite();
        Genome genome = Genome.of(plan.decoder());
        assertThat(snapshot.members())
                .isNotEmpty()
                .allMatch(member -> !member.current().isBetterThan(snapshot.best())
                        && genome.holds(member.current().order()));
    }

    private static void assertSameCourse(Snapshot one, Snapshot other) {
        assertThat(one.failure()).isNull();
        assertThat(one.best()).isEqualTo(other.best());
        assertThat(one.members()).isEqualTo(other.members());
        assertThat(one.history()).isEqualTo(other.history());
    }

    static Plan steps(Instance instance, Method method, int steps) {
        return Plan.of(instance, method).withLimits(Limits.NONE.withSteps(steps));
    }

    /** Does nothing if the method has no such parameter. */
    static Plan set(Plan plan, String id, double value) {
        return plan.settings().parameters().stream()
                .filter(parameter -> parameter.id().equals(id))
                .findFirst()
                .map(parameter -> plan.withSettings(plan.settings().with(parameter, value)))
                .orElse(plan);
    }

    private static void assumeItCanRun(Method method) {
        if (method.id().equals("exact")) NeedsCpSat.assume();
    }
}
