package io.swarmshop.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Analysis;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.Move;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.edit.internal.Moved;
import io.swarmshop.edit.internal.RealShops;
import io.swarmshop.io.Hints;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.Steps;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.moves.internal.Calming;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Method;
import io.swarmshop.table.Book;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealShopTest {
    private static final FlexibleJobShop PUMPS =
            (FlexibleJobShop) Catalogue.find("pump-workshop").orElseThrow().load();
    private static final TimeText TIMES = TimeText.of(PUMPS);
    private static final String SMALL = """
   {"format": 3, "problem": "flexible-job-shop", "clock": {"start": "2027-03-05T06:00", "unit": "minute"},
    "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "06:00", "to": "14:00"}], "holidays": ["2027-03-08"], "pause": true,
    "machines": [{"name": "Saw"}],
    "jobs": [{"name": "Leg", "route": [{"machine": "Saw", "time": 570}]}, {"name": "Stool", "after": ["Leg"], "due": -60, "route": [{"machine": "Saw", "time": 90}]}]}
   """;

    @Test
    void aLongStepPausesOverTheWeekendAndTheHolidayAndItsAssemblyWaits() {
        Shop shop = (Shop) InstanceJson.read(SMALL);
        Schedule schedule = TypedOrder.schedule(shop, "Stool Leg");
        TimeText times = TimeText.of(shop);

        assertThat(schedule.operations())
                .map(each -> times.moment(each.start()) + " to " + times.moment(each.end()))
                .containsExactly("Fri 06:00 to Tue 07:30", "Tue 07:30 to Tue 09:00");
        assertThat(new Analysis(shop, schedule).explain(schedule.operations().get(1)))
                .contains("starts at Tue 07:30", "waits for Leg", "critical");
        assertThat(shop.lowerBound(Objective.MAKESPAN)).isEqualTo(schedule.end());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   "name": "Leg",|"name": "Leg", "after": ["Stool"],|circle: Leg after Stool after Leg
   ["Leg"]|["Arm"]|after, item 1: the instance has no job "Arm"
   "clock": {"start": "2027-03-05T06:00", "unit": "minute"},|"name": "x",|-60 is negative
   ["Mon", "Tue", "Wed", "Thu", "Fri"]|[]|no working time
   "pause": true|"pause": false|takes 9 h 30 min, and the longest shift of Saw has 8 h; turn pause on
   2027-03-08|2027-02-30|no such date
   "14:00"|"25:00"|a time of day
   "time": 90|"time": 90, "fixed": {"machine": "Saw", "start": 60}|step 1 of Stool is fixed at Fri 07:00, but the work that it waits for
   "time": 90|"time": 90, "fixed": {"machine": "Saw", "start": 600}|does not fit the working time of Saw
   0}]}|0, "fixed": {"machine": "Saw", "start": 60}}]}|clashes with step 1 of
   """)
    void badInputIsRefusedWithItsCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> InstanceJson.read(SMALL.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void shiftsNeedAClock() {
        assertThatThrownBy(() -> InstanceJson.read(
                        SMALL.replaceFirst("\"clock\": \\{.*?},", "").replace("-60", "60")))
                .hasMessageContainingAll("line 2", "need a clock");
    }

    @Test
    void everyOrderDecodesToAFeasibleScheduleThatThePlainTimerConfirms() {
        Dice dice = new Dice(1);
        for (int round = 0; round < 400; round++) {
            Shop shop = AwkwardWorkshops.draw(1 + dice.below(9), 1 + dice.below(3), dice);
            Decoder decoder = shop.decoder(shop.objectives(), Settings.of(shop.decoderParameters()));
            int[] order = dice.permutation(decoder.size());
            long[] values = new long[shop.objectives().size()];
            decoder.evaluate(order, order.length, values);
            Schedule schedule = decoder.schedule(order);

            assertThat(Checker.faults(shop, schedule))
                    .as(() -> InstanceJson.write(shop))
                    .isEmpty();
            assertThat(Checker.measure(shop, schedule).values().stream()
                            .mapToLong(Long::longValue)
                            .toArray())
                    .isEqualTo(values);
            Schedule plain = Edits.earliest(shop, schedule.operations());
            assertThat(Checker.faults(shop, plain)).isEmpty();
            for (int index = 0; index < values.length; index++) {
                Objective objective = shop.objectives().get(index);
                assertThat(Checker.measure(shop, plain).get(objective))
                        .isBetween(shop.lowerBound(objective), values[index]);
            }
            assertThat(plain.end()).isLessThanOrEqualTo(shop.horizon());
        }
    }

    @Test
    void everyMethodRespectsEveryFeature() {
        Dice dice = new Dice(2);
        for (int round = 0; round < 25; round++) {
            Shop shop = AwkwardWorkshops.draw(2 + dice.below(7), 1 + dice.below(3), dice);
            for (Method method : Methods.suiting(shop)) {
                if (method.seeksFront() || method.id().equals("exact")) continue;
                Plan plan = Plan.of(shop, method)
                        .withObjectives(List.of(dice.pick(shop.objectives())))
                        .withLimits(Limits.NONE.withEvaluations(1_500));
                if (plan.settings().parameters().contains(CommonParameters.LOCAL_SEARCH))
                    plan = plan.withSettings(plan.settings().with("local-search", "on"));
                Snapshot last = Search.solve(plan);
                Schedule best = last.best().schedule(plan.decoder());

                assertThat(last.failure()).as(method.id()).isNull();
                assertThat(Checker.faults(shop, best)).as(method.id()).isEmpty();
                assertThat(Checker.measure(shop, best))
                        .as(method.id())
                        .containsEntry(plan.objective(), last.best().value());
            }
        }
    }

    @Test
    void aMoveIsFeasibleOrRefusedAndSlackCanBeUsed() {
        Dice dice = new Dice(3);
        for (int round = 0; round < 300; round++) {
            Shop shop = AwkwardWorkshops.draw(2 + dice.below(6), 1 + dice.below(3), dice);
            Schedule schedule = solved(shop, "spt");
            Operation held = dice.pick(schedule.operations());
            Analysis analysis = new Analysis(shop, schedule);
            Schedule waiting = Edits.earliest(
                    shop, schedule.operations(), each -> each.equals(held) ? held.start() + analysis.slackOf(held) : 0);

            assertThat(waiting.end()).as(analysis.explain(held)).isLessThanOrEqualTo(schedule.end());
            assertThat(Checker.faults(shop, waiting)).isEmpty();
            Move move = new Move.OfOperation(
                    held, dice.pick(shop.options(held.job(), held.step())).machine(), dice.between(0, schedule.end()));
            try {
                assertThat(Checker.faults(shop, Edits.apply(shop, schedule, move)))
                        .isEmpty();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageMatching(".*(cycle|locked).*");
            }
        }
    }

    @Test
    void filesAndSheetsHoldAllOfAShopAndItsPlan(@TempDir Path folder) throws IOException {
        Dice dice = new Dice(4);
        for (int round = 0; round < 30; round++) {
            Shop shop = round == 0 ? PUMPS : AwkwardWorkshops.draw(1 + dice.below(6), 1 + dice.below(3), dice);
            Schedule plan = solved(shop, "edd");

            assertThat(InstanceJson.read(InstanceJson.write(shop))).isEqualTo(shop);
            assertThat(Book.of(shop).instance(note -> {})).isEqualTo(shop);
            assertThat(SaveFormat.XLSX.write(shop)).isNotEmpty();
            for (SaveFormat format : SaveFormat.values()) {
                Path file = Files.write(folder.resolve("plan" + format.extension()), format.write(shop, plan));
                assertThat(SaveFormat.readSchedule(shop, file).operations())
                        .containsExactlyInAnyOrderElementsOf(plan.operations());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBreakdownPausesTheStepThatItInterruptsOrFreesIt(boolean pause) {
        FlexibleJobShop shop =
                (FlexibleJobShop) InstanceJson.read(SMALL.replace("570", "200").replace("true", String.valueOf(pause)));
        Schedule plan = solved(shop, "fcfs");
        FlexibleJobShop broken = RealShops.replanned(
                shop, plan, Ticks.of(60), List.of(new RealShops.Down(0, Ticks.of(60), Ticks.of(120))));
        Operation leg = Carryover.of(shop, plan, broken)
                .schedule()
                .orElseThrow()
                .operations()
                .get(0);

        assertThat(List.of(leg.start(), leg.end()))
                .containsExactly(Ticks.of(pause ? 0 : 120), Ticks.of(pause ? 260 : 320));
    }

    @Test
    void replanningKeepsThePastAndOfEqualPlansTheCalmerOne() {
        Schedule plan = solved(PUMPS, "edd");
        long now = TIMES.parse("Tue 09:00");
        FlexibleJobShop changed = RealShops.withRushOrder(
                RealShops.replanned(PUMPS, plan, now, List.of(new RealShops.Down(3, now, TIMES.parse("Wed 10:00")))),
                3,
                TIMES.parse("Tue 9 Mar 14:00"));
        Schedule carried = Carryover.of(PUMPS, plan, changed).schedule().orElseThrow();
        Schedule found = solved(changed, "ga");
        Schedule calm = Calming.towards(carried, changed, Objective.MAKESPAN, found, changed.jobCount());

        assertThat(changed.jobNames()).contains("Rush Pump A", "Rush Impeller A");
        assertThat(Checker.faults(changed, carried)).isEmpty();
        assertThat(Checker.faults(changed, calm)).isEmpty();
        assertThat(calm.operations())
                .containsAll(plan.operations().stream()
                        .filter(each -> each.end() <= now)
                        .toList());
        assertThat(calm.end()).isLessThanOrEqualTo(found.end());
        assertThat(Moved.between(carried, calm))
                .hasSizeLessThan(Moved.between(carried, found).size());
    }

    @Test
    void aNewJobTakesAGapThatDelaysNothing() {
        Job.Step hour = new Job.Step(0, Ticks.of(1));
        Shop shop = new JobShop(
                "gap",
                List.of("M"),
                List.of(Job.of("Old", List.of(hour)).withRelease(Ticks.of(5)), Job.of("New", List.of(hour))));
        Schedule newLast =
                Edits.earliest(shop, List.of(Operation.plain(0, 0, 0, 0, 0), Operation.plain(1, 0, 0, 0, 0)));

        assertThat(Calming.towards(newLast, shop, Objective.TARDINESS, newLast, 1)
                        .operations())
                .map(Operation::start)
                .containsExactly(0L, Ticks.of(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bakery", "tool-room", "tile-factory"})
    void otherShopsBecomeRealOnesWithTheSameWork(String name) {
        Shop shop = (Shop) Catalogue.find(name).orElseThrow().load();
        FlexibleJobShop real = RealShops.flexible(shop);
        Schedule plan = solved(shop, "spt");
        List<Operation> same = plan.operations().stream()
                .map(each -> Operation.plain(
                        each.job(),
                        0,
                        real.machineNames().indexOf(shop.nameOf(each.machine(), each.unit())),
                        each.start(),
                        each.end()))
                .toList();

        assertThat(Checker.faults(real, new Schedule(Steps.numbered(real, same))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"lawler, max-lateness, 1", "critical-path, makespan, 2", "critical-path, makespan, 3"})
    void theRulesForPrecedenceAreOptimalWhereTheirTheoremsSay(String rule, String id, int machines) {
        Dice dice = new Dice(machines);
        Objective objective = Objective.byId(id);
        for (int round = 0; round < 20; round++) {
            Map<Integer, List<Integer>> after = new HashMap<>();
            for (int job = 0; job < 5; job++)
                after.computeIfAbsent((int) dice.between(job + 1, 5), any -> new ArrayList<>())
                        .add(job);
            List<FlexibleJob> jobs = Names.numbered("J", 6).stream()
                    .map(name -> new FlexibleJob(
                            Job.of(name, List.of()).withDue(dice.between(0, 30)),
                            List.of(IntStream.range(0, machines)
                                    .mapToObj(machine -> new Job.Step(machine, machines == 1 ? dice.between(1, 9) : 1))
                                    .toList()),
                            0))
                    .toList();
            Shop shop = new FlexibleJobShop("tree", Names.numbered("M", machines), jobs)
                    .with(Workshop.NONE.withJobs(after, Map.of()));
            Plan exhaustive = Plan.of(shop, Methods.byId("random"))
                    .withObjectives(List.of(objective))
                    .withLimits(Limits.NONE.withEvaluations(8_000));

            assertThat(Theorems.whyOptimal(rule, shop, objective)).isPresent();
            assertThat(Theorems.whyOptimal("edd", shop, objective)).isEmpty();
            assertThat(Checker.measure(shop, solved(shop, rule)).get(objective))
                    .isEqualTo(Search.solve(exhaustive).best().value());
            assertThat(Explainer.workingOf(Plan.of(shop, Methods.byId(rule))).steps())
                    .hasSize(6);
        }
    }

    @Test
    void anAssemblyFileBecomesChainsThatWaitForEachOther(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("y.txt"), "4 3 2\n0 1\n1 3\n2 3\n1 0 5\n2 0 4 1 6\n1 1 7\n1 1 2\n");
        Shop shop = (Shop) InstanceFiles.readings(file, Hints.NONE, note -> {})
                .get(0)
                .instances()
                .get(0);

        assertThat(shop.jobs()).map(job -> job.route().size()).containsExactly(2, 1, 1);
        assertThat(shop.workshop().after()).isEqualTo(Map.of(2, List.of(0, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Wed 08:55", "Wed 10 Mar 23:59", "Fri 26 Feb 06:00"})
    void whatIsShownCanBeTyped(String text) {
        assertThat(TIMES.moment(TIMES.parse(text))).isEqualTo(text);
    }

    private static Schedule solved(Shop shop, String method) {
        Plan plan = Plan.of(shop, Methods.byId(method)).withLimits(Limits.NONE.withEvaluations(5_000));
        return Search.solve(plan).best().schedule(plan.decoder());
    }
}
