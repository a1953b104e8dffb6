package io.swarmshop.edit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.table.Book;
import io.swarmshop.table.Draft;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CarryoverTest {
    static Stream<String> examples() {
        return Stream.of(
                "bakery",
                "ice-cream",
                "chair-workshop",
                "car-wash",
                "circuit-boards",
                "machine-shop",
                "garage",
                "dye-works",
                "grocery-hub",
                "freight-terminal");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anUnchangedInstanceKeepsItsSchedule(String id) {
        Instance instance = Catalogue.find(id).orElseThrow().load();
        Schedule mine = random(instance);

        Carryover carried = Carryover.of(instance, mine, instance);

        assertThat(carried.loss()).isEmpty();
        assertThat(carried.schedule().orElseThrow().operations())
                .containsExactlyInAnyOrderElementsOf(mine.operations());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anyEditOfTheTablesThatIsValidGivesAFeasibleSchedule(String id) {
        Instance instance = Catalogue.find(id).orElseThrow().load();
        Book book = Book.of(instance);
        Dice dice = new Dice(5);
        int valid = 0;
        for (int trial = 0; trial < 120; trial++) {
            int page = dice.below(book.pages().size());
            int row = dice.below(book.pages().get(page).rows().size());
            int column = dice.below(book.pages().get(page).width());
            Draft draft = new Draft(book);
            Instance edited;
            try {
                switch (trial % 5) {
                    case 0 -> draft.removeRow(page, row);
                    case 1 -> draft.addRow(page, row);
                    case 2 -> draft.removeColumn(page, column);
                    case 3 -> draft.addColumn(page, column);
                    default -> draft.set(new Book.Spot(page, row, column), String.valueOf(dice.below(4)));
                }
                edited = draft.book().instance(note -> {});
            } catch (InputException invalid) {
                continue;
            }
            valid++;
            Schedule carried =
                    Carryover.of(instance, random(instance), edited).schedule().orElseThrow();
            assertThat(Checker.faults(edited, carried)).as("trial %d", trial).isEmpty();
        }
        assertThat(valid).isGreaterThan(20);
    }

    @Test
    void aLongerTimeKeepsTheOrdersAndANewJobGoesLast() {
        JobShop before = shop(job("A", 0, 3, 1, 2), job("B", 1, 2, 0, 4));
        JobShop after = shop(job("New", 0, 1), job("A", 0, 5, 1, 2), job("B", 1, 2, 0, 4));

        Carryover carried = Carryover.of(before, TypedOrder.schedule(before, "B B A A"), after);

        assertThat(carried.loss()).isEmpty();
        assertThat(carried.schedule().orElseThrow().jobsByStart()).containsExactly(2, 1, 0);
        assertThat(carried.schedule().orElseThrow().end()).isEqualTo(Ticks.of(13));
    }

    @Test
    void aRenamedJobKeepsItsPlace() {
        JobShop before = shop(job("A", 0, 3), job("B", 0, 2), job("C", 0, 2));
        JobShop after = shop(job("A", 0, 3), job("Bun", 0, 2), job("C", 0, 2));

        assertThat(Carryover.of(before, TypedOrder.schedule(before, "B C A"), after)
                        .schedule()
                        .orElseThrow()
                        .jobsByStart())
                .containsExactly(1, 2, 0);
    }

    @Test
    void aRouteThatTheOrdersCannotFollowIsNamedAndUntangled() {
        JobShop before = shop(job("A", 0, 3, 1, 2), job("B", 1, 2, 0, 4));
        JobShop after = shop(job("A", 1, 2, 0, 3), job("B", 0, 4, 1, 2));

        Carryover carried = Carryover.of(before, TypedOrder.schedule(before, "A B A B"), after);

        assertThat(carried.loss().orElseThrow()).contains("wait in a cycle");
        assertThat(Checker.faults(after, carried.schedule().orElseThrow())).isEmpty();
    }

    private static Schedule random(Instance instance) {
        Decoder decoder = instance.decoder(instance.objectives(), Settings.NONE);
        return decoder.schedule(new Dice(3).permutation(decoder.size()));
    }

    private static JobShop shop(Job... jobs) {
        return new JobShop("shop", List.of("Saw", "Drill"), List.of(jobs));
    }

    private static Job job(String name, int... machinesAndTimes) {
        return Job.of(
                name,
                IntStream.range(0, machinesAndTimes.length / 2)
                        .mapToObj(step ->
                                new Job.Step(machinesAndTimes[2 * step], Ticks.of(machinesAndTimes[2 * step + 1])))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"noWait\": true,"})
    void aStartThatWasPutOffStaysWhenAnotherTimeIsEdited(String kind) {
        String json = "{\"problem\": \"flow-shop\", " + kind
                + " \"machines\": [{\"name\": \"A\"}, {\"name\": \"B\"}], \"jobs\": [{\"name\": \"X\", \"times\": [2, 3]}, {\"name\": \"Y\", \"times\": [1, 1]}]}";
        Schedule waiting = new Schedule(List.of(
                Operation.plain(0, 0, 0, 0, 2000),
                Operation.plain(0, 1, 1, 2000, 5000),
                Operation.plain(1, 0, 0, 20_000, 21_000),
                Operation.plain(1, 1, 1, 21_000, 22_000)));
        Schedule carried = Carryover.of(
                        InstanceJson.read(json), waiting, InstanceJson.read(json.replace("[2, 3]", "[1, 3]")))
                .schedule()
                .orElseThrow();
        assertThat(carried.operations())
                .extracting(Operation::start)
                .containsExactlyInAnyOrder(0L, 1000L, 20_000L, 21_000L);
    }
}
