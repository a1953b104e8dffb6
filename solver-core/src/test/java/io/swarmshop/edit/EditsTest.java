package io.swarmshop.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
    private static final JobShop CROSSING = new JobShop(
            "crossing",
            List.of("Saw", "Drill"),
            List.of(
                    Job.of("A", List.of(new Job.Step(0, 3000), new Job.Step(1, 2000))),
                    Job.of("B", List.of(new Job.Step(1, 2000), new Job.Step(0, 4000)))));

    @Property(tries = 400, seed = "1")
    void everyAcceptedEditIsFeasibleAndUndoingThemAllRestoresTheStart(
            @ForAll("scheduled") Problem problem, @ForAll long seed) {
        Dice dice = new Dice(seed);
        Instance instance = AwkwardInstances.draw(problem, dice);
        Schedule start = randomSchedule(instance, dice);
        History<Schedule> history = History.of(start);
        for (int edit = 0; edit < 15; edit++) {
            Schedule now = history.now();
            if (now.operations().isEmpty()) break;
            Move move = randomMove(instance, now, dice);
            try {
                history = history.then(Edits.apply(instance, now, move));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageFindingMatch("in a cycle|split the family|times are fixed");
            }
            assertThat(Checker.faults(instance, history.now())).as("%s", move).isEmpty();
        }
        Schedule last = history.now();
        while (history.canUndo()) history = history.undo();
        assertThat(history.now()).isEqualTo(start);
        while (history.canRedo()) history = history.redo();
        assertThat(history.now()).isEqualTo(last);
    }

    @Property(tries = 400, seed = "1")
    void retimingADecodedScheduleChangesNothingAndSlackIsTheLongestHarmlessDelay(
            @ForAll("scheduled") Problem problem, @ForAll long seed) {
        Dice dice = new Dice(seed);
        if (!(AwkwardInstances.draw(problem, dice) instanceof Shop shop)) return;
        Schedule schedule = randomSchedule(shop, dice);
        assertThat(new Network(shop, Edits.byTime(schedule)).earliest().operations())
                .containsExactlyInAnyOrderElementsOf(schedule.operations());
        Analysis analysis = new Analysis(shop, schedule);
        assertThat(analysis.criticalPath()).allMatch(operation -> analysis.slackOf(operation) == 0);
        for (Operation operation : schedule.operations()) {
            assertThat(analysis.explain(operation)).doesNotContain("nothing keeps it");
            assertThat(endAfterDelaying(shop, schedule, operation, analysis.slackOf(operation)))
                    .isEqualTo(schedule.end());
            // One tick too many can push an operation past a whole break.
            assertThat(endAfterDelaying(shop, schedule, operation, analysis.slackOf(operation) + 1))
                    .isBetween(schedule.end() + 1, shop.hasBreaks() ? Long.MAX_VALUE : schedule.end() + 1);
        }
    }

    @Test
    void aMoveIntoACircleIsRefusedWithTheCircle() {
        Schedule schedule = TypedOrder.schedule(CROSSING, "A A B B");
        Move bFirstOnSaw = Edits.pastNeighbour(CROSSING, schedule, find(schedule, 1, 1), -1)
                .orElseThrow();
        assertThatThrownBy(() -> Edits.apply(CROSSING, schedule, bFirstOnSaw))
                .hasMessage(
                        "the jobs would wait in a cycle: B on Saw waits for B on Drill, which waits for A on Drill, which waits for A on Saw, which waits for B on Saw");
        Move bFirstOnDrill = Edits.pastNeighbour(CROSSING, schedule, find(schedule, 1, 0), -1)
                .orElseThrow();
        assertThat(List.of(
                        schedule.end(),
                        Edits.apply(CROSSING, schedule, bFirstOnDrill).end()))
                .containsExactly(11_000L, 7000L);
    }

    @Test
    void eachCauseOfAStartIsPutInWords() {
        assertThat(explanations(CROSSING, "1 2 1 2"))
                .contains(
                        "A on Saw starts at 0, as nothing comes before it. It is critical: any delay would delay the end.",
                        "A on Drill starts at 3, when its previous step, on Saw, ends. It has a slack of 2: it could wait that long without delaying the end.",
                        "B on Saw starts at 3, when A frees the machine. It is critical: any delay would delay the end.");
        List<Job> jobs = List.of(
                Job.withTimes("A", 1000, 5000).withRelease(1000),
                Job.withTimes("B", 1000, 1000),
                Job.withTimes("C", 4000, 1000));
        assertThat(explanations(new FlowShop("tight", CROSSING.machineNames(), jobs, OptionalInt.of(0)), "a, b, c"))
                .anyMatch(text -> text.startsWith("A on Saw starts at 1, when the job is released."))
                .anyMatch(text -> text.startsWith(
                        "C on Saw starts at 7, because a full buffer keeps B on the machine until B on Drill starts."));
        assertThat(explanations((Shop) Catalogue.find("ice-cream").orElseThrow().load(), "6 5 3 4 2 1"))
                .anyMatch(text -> text.startsWith(
                        "Sorbet on Churn starts at 12, after a setup of 2 that begins when Cone frees the machine."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 1 2 5 4",
                "3,1,2,5,4",
                " 3-1-2-5-4 ",
                "croissant > Rye > Baguette > Cake > Bun",
                "3, 1 2;5  bun"
            })
    void anOrderIsTypedByNamesOrNumbers(String text) {
        assertThat(TypedOrder.schedule(Catalogue.find("bakery").orElseThrow().load(), text)
                        .jobsByStart())
                .containsExactly(2, 0, 1, 4, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3 4 5 | Cup is missing",
                "1 1 3 4 5 6 | Choc tub is there 2 times",
                "1 2 7 | no job \"7\"",
                "1 3 2 4 5 6 | split the family Chocolate"
            })
    void aFaultyOrderIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> TypedOrder.schedule(
                        Catalogue.find("ice-cream").orElseThrow().load(), text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFamilyMovesWholeAndItsOrderReadsBack() {
        FlowCell cell = (FlowCell) Catalogue.find("ice-cream").orElseThrow().load();
        Schedule schedule = TypedOrder.schedule(cell, "1 2 3 4 5 6");
        Schedule moved = Edits.apply(
                cell,
                schedule,
                Edits.pastNeighbouringFamily(cell, schedule, 0, 1).orElseThrow());
        assertThat(moved.jobsByStart()).containsExactly(2, 3, 0, 1, 4, 5);
        assertThat(TypedOrder.schedule(cell, TypedOrder.of(cell, moved))).isEqualTo(moved);
    }

    private static List<String> explanations(Shop shop, String order) {
        Schedule schedule = TypedOrder.schedule(shop, order);
        return schedule.operations().stream()
                .map(new Analysis(shop, schedule)::explain)
                .toList();
    }

    private static long endAfterDelaying(Shop shop, Schedule schedule, Operation operation, long delay) {
        return Edits.earliest(
                        shop, Edits.byTime(schedule), each -> each.equals(operation) ? operation.start() + delay : 0)
                .end();
    }

    private static Operation find(Schedule schedule, int job, int step) {
        return schedule.operations().stream()
                .filter(operation -> operation.job() == job && operation.step() == step)
                .findFirst()
                .orElseThrow();
    }

    private static Schedule randomSchedule(Instance instance, Dice dice) {
        Decoder decoder = instance.decoder(instance.objectives(), Settings.NONE);
        return decoder.schedule(dice.permutation(decoder.size()));
    }

    private static Move randomMove(Instance instance, Schedule schedule, Dice dice) {
        Operation held = dice.pick(schedule.operations());
        long centre = dice.between(-1000, schedule.end() + 1000);
        if (instance instanceof FlowCell cell && dice.chance(0.3))
            return new Move.OfFamily(cell.family(held.job()), centre);
        if (dice.chance(0.3)) return new Move.OfJob(held, centre);
        int lane = instance instanceof CrossDock
                ? dice.below(instance.machineNames().size() + 1) - 1
                : instance instanceof FlexibleJobShop shop
                        ? dice.pick(shop.options(held.job(), held.step())).machine()
                        : dice.below(instance.units(held.machine()));
        return new Move.OfOperation(held, lane, centre);
    }

    @Provide
    Arbitrary<Problem> scheduled() {
        return Arbitraries.of(Problem.class)
                .filter(problem -> Traits.of(problem).isScheduled());
    }
}
