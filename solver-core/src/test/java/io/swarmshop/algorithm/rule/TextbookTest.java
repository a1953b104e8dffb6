package io.swarmshop.algorithm.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Graham;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.Orders;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextbookTest {
    private static final Instance TAILOR =
            Catalogue.find("tailor").orElseThrow().load();

    @ParameterizedTest
    @CsvSource({
        "spt, flow-time, 1, 1",
        "spt, flow-time, 1, 3",
        "wspt, weighted-completion, 1, 1",
        "edd, max-lateness, 1, 1",
        "moore, tardy-jobs, 1, 1",
        "johnson, makespan, 2, 1",
        "cds, makespan, 2, 1"
    })
    void whatATheoremCallsOptimalIsTheBestOfAllOrders(String rule, String objectiveId, int stages, int units) {
        Objective objective = Objective.byId(objectiveId);
        for (int seed = 1; seed <= 25; seed++) {
            Dice dice = new Dice(seed);
            List<Job> jobs = RandomJobs.draw(6, stages, () -> 500 * dice.between(0, 12)).stream()
                    .map(job -> job.withWeight(500 * dice.between(0, 6))
                            .withDue(job.name().equals("J3") ? Job.NEVER_DUE : 500 * dice.between(0, 30)))
                    .toList();
            List<String> machines = Names.numbered("M", stages);
            Shop plain = units > 1
                    ? FlexibleLine.hybrid("p", machines, List.of(units), jobs)
                    : new FlowShop("f", machines, jobs);
            Decoder decoder = plain.decoder(List.of(objective), Settings.NONE);
            long optimum = Orders.all(6).stream()
                    .mapToLong(order ->
                            Checker.measure(plain, decoder.schedule(order)).get(objective))
                    .min()
                    .orElseThrow();

            for (Shop shop : stages > 1
                    ? List.of(plain)
                    : units > 1
                            ? List.of(plain, flexible(jobs, units))
                            : List.of(
                                    plain,
                                    flexible(jobs, 1),
                                    new JobShop("j", machines, jobs),
                                    new OpenShop("o", machines, jobs))) {
                Snapshot last = Search.solve(Plan.of(shop, Methods.byId(rule)).withObjectives(List.of(objective)));
                assertThat(Theorems.whyOptimal(rule, shop, objective)).isPresent();
                assertThat(List.of(last.best().value(), last.provenBound()))
                        .as("%s, seed %d", shop, seed)
                        .containsOnly(optimum);
            }
        }
    }

    @Test
    void aTheoremIsNotClaimedBeyondItsConditions() {
        Shop tailor = (Shop) TAILOR;
        List<Job> two = List.of(Job.withTimes("A", 1, 2), Job.withTimes("B", 2, 1));
        assertThat(List.of(
                        Theorems.whyOptimal(
                                "spt",
                                new FlowShop(
                                        "r",
                                        tailor.machineNames(),
                                        tailor.jobs().stream()
                                                .map(job -> job.withRelease(job.time(0)))
                                                .toList()),
                                Objective.FLOW_TIME),
                        Theorems.whyOptimal("spt", TAILOR, Objective.TARDINESS),
                        Theorems.whyOptimal(
                                "wspt", Catalogue.find("laundry").orElseThrow().load(), Objective.WEIGHTED_COMPLETION),
                        Theorems.whyOptimal(
                                "johnson",
                                new FlowShop("b", Names.numbered("M", 2), two, OptionalInt.of(0)),
                                Objective.MAKESPAN),
                        Theorems.whyOptimal(
                                "johnson",
                                new FlowShop("n", Names.numbered("M", 2), two, OptionalInt.empty(), true),
                                Objective.MAKESPAN)))
                .allMatch(Optional::isEmpty);
    }

    /** Worked by hand. With K = 2 and a mean p of 36 / 7, ATC's first indices are 0.225, 0.253, 0.484, 0.229, 0.043, 0.187 and 0.115. */
    @ParameterizedTest
    @CsvSource({
        "fcfs, Suit Hem Dress",
        "wspt, Dress Zip Lining",
        "ms, Cuffs Dress Suit",
        "cr, Dress Cuffs Hem",
        "atc, Dress Hem Zip",
        "moore, Cuffs Hem Zip"
    })
    void aRuleBeginsAsItDoesOnPaper(String rule, String beginning) {
        assertThat(TypedOrder.of(TAILOR, scheduleOf(Plan.of(TAILOR, Methods.byId(rule)))))
                .startsWith(beginning);
    }

    @Test
    void aRuleChoosesAmongTheReleasedJobsUnlessTheClockIsOff() {
        Shop shop = new FlowShop(
                "r",
                List.of("M"),
                List.of(
                        Job.withTimes("Long", 5000),
                        Job.withTimes("Short", 1000).withRelease(2000)));
        Plan plan = Plan.of(shop, Methods.byId("spt"));
        assertThat(scheduleOf(plan).jobsByStart()).containsExactly(0, 1);
        assertThat(scheduleOf(plan.withSettings(ReleasedDefaults.of(plan.method(), shop)))
                        .jobsByStart())
                .containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "ta01, spt",
        "ta01, mwkr",
        "machine-shop, edd",
        "tai_7x7_1, lpt",
        "aircraft-hangar, spt",
        "circuit-boards, spt",
        "ta001, lpt"
    })
    void withNothingToWaitForTheClockChangesNothing(String name, String rule) {
        Plan plan = Plan.of(Catalogue.find(name).orElseThrow().load(), Methods.byId(rule));
        assertThat(scheduleOf(plan).operations())
                .containsExactlyInAnyOrderElementsOf(
                        scheduleOf(plan.withSettings(plan.settings().with("by-clock", "off")))
                                .operations());
    }

    @Test
    void palmerPutsGrowingTimesFirst() {
        Shop shop = new FlowShop(
                "p",
                Names.numbered("M", 3),
                List.of(
                        Job.withTimes("Falls", 9, 5, 1),
                        Job.withTimes("Level", 4, 9, 4),
                        Job.withTimes("Grows", 2, 1, 6)));
        assertThat(scheduleOf(Plan.of(shop, Methods.byId("palmer"))).jobsByStart())
                .containsExactly(2, 1, 0);
    }

    @ParameterizedTest
    @CsvSource({"tool-room", "ta01", "machine-shop"})
    void theShiftingBottleneckComesWithinTwelvePerCent(String name) {
        Instance shop = Catalogue.find(name).orElseThrow().load();
        assertThat((double) scheduleOf(Plan.of(shop, Methods.byId("shifting-bottleneck")))
                        .end())
                .isLessThan(1.12
                        * Yardstick.of(shop, Objective.MAKESPAN).bestKnown().orElseThrow());
    }

    @Property(tries = 60)
    void onOneMachineTheShiftingBottleneckSolvesForTheLargestLateness(@ForAll long seed) {
        Dice dice = new Dice(seed);
        List<Job> jobs = RandomJobs.draw(6, 1, () -> dice.between(1, 9)).stream()
                .map(job -> job.withRelease(dice.between(0, 20)).withDue(dice.between(5, 40)))
                .toList();
        Shop plain = new FlowShop("f", List.of("M"), jobs);
        Decoder decoder = plain.decoder(plain.objectives(), Settings.NONE);
        assertThat(Search.solve(Plan.of(new JobShop("j", List.of("M"), jobs), Methods.byId("shifting-bottleneck"))
                                .withObjectives(List.of(Objective.MAX_LATENESS)))
                        .best()
                        .value())
                .isEqualTo(Orders.all(6).stream()
                        .mapToLong(order ->
                                Checker.measure(plain, decoder.schedule(order)).get(Objective.MAX_LATENESS))
                        .min()
                        .orElseThrow());
    }

    @Test
    void everyRuleShowsItsWorkingOnEveryExample() {
        for (Catalogue.Entry entry : Catalogue.entries().stream()
                .filter(each -> !each.id().matches("ta(i_|\\d).*"))
                .toList()) {
            Instance instance = entry.load();
            for (Plan plan : AllRules.plansFor(instance, instance.objectives().get(0)))
                assertThat(Explainer.workingOf(plan).steps())
                        .as("%s on %s", plan.method().id(), entry)
                        .isNotEmpty()
                        .allMatch(step -> step.rows().stream()
                                .allMatch(row -> row.size() == step.headings().size()));
        }
    }

    @Test
    void nehsLastMarkedTrialIsItsResult() {
        Plan plan = Plan.of(Catalogue.find("bakery").orElseThrow().load(), Methods.byId("neh"));
        Working.Step last = Explainer.workingOf(plan).steps().get(4);
        assertThat(last.rows().get(last.marked().iterator().next()))
                .endsWith(Ticks.format(scheduleOf(plan).end()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tailor; max-lateness; 1 | | Lmax",
                "laundry; flow-time; P3 | | ΣCj",
                "rolling-mill; makespan; F4 | nwt | Cmax",
                "print-shop; weighted-tardiness; F5 | rj, prmu | ΣwjTj",
                "engine-parts; tardy-jobs; FJ7 | fmls, sjk, brkdwn | ΣUj"
            })
    void anInstanceHasItsClass(String name, String objective, String notation) {
        assertThat(Graham.of(Catalogue.find(name).orElseThrow().load(), List.of(Objective.byId(objective)))
                        .orElseThrow())
                .hasToString(notation);
    }

    private static Shop flexible(List<Job> jobs, int machines) {
        return new FlexibleJobShop(
                "x",
                Names.numbered("M", machines),
                jobs.stream()
                        .map(job -> new FlexibleJob(
                                job,
                                List.of(IntStream.range(0, machines)
                                        .mapToObj(machine -> new Job.Step(machine, job.time(0)))
                                        .toList()),
                                0))
                        .toList());
    }

    private static Schedule scheduleOf(Plan plan) {
        return Search.solve(plan).best().schedule(plan.decoder());
    }

    @Test
    void theWorkingSaysWhyAMachineGetsItsCandidatesAndWhyTheClockGoesBack() {
        List<String> texts = Explainer.workingOf(
                        Plan.of(Catalogue.find("sign-maker").orElseThrow().load(), Methods.byId("atc")))
                .steps()
                .stream()
                .map(step -> step.text())
                .toList();
        assertThat(texts.get(0))
                .contains(
                        "At t = 0, Laser is free, and no other machine would finish its candidates sooner.",
                        "P is the job's remaining work");
        assertThat(texts.get(1)).startsWith("At t = 0, Paint is free. ");
        assertThat(texts.get(3)).contains("At t = 0, Router is free", "The clock goes back");
    }

    @ParameterizedTest
    @CsvSource({
        "tailor, spt",
        "bakery, neh",
        "bakery, lr",
        "joinery, spt",
        "joinery, shifting-bottleneck",
        "kitchen-fronts, lfs"
    })
    void aRulesScheduleGrowsWithItsWorking(String instance, String rule) {
        Plan plan = Plan.of(Catalogue.find(instance).orElseThrow().load(), Methods.byId(rule));
        Working working = Explainer.workingOf(plan);
        List<Operation> all = Search.solve(plan).best().schedule(plan.decoder()).operations();
        List<Long> placed = IntStream.range(0, working.steps().size())
                .mapToObj(step ->
                        all.stream().filter(working.sketchAfter(step).placed()).count())
                .toList();
        assertThat(placed).isSorted().endsWith((long) all.size());
        assertThat(Set.copyOf(placed)).hasSizeGreaterThan(2);
    }
}
