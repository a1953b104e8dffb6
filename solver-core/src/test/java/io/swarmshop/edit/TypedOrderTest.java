package io.swarmshop.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedOrderTest {
    @Test
    void aNumberMeansTheJobSoNamedAndOtherwiseAPlace() {
        assertThat(TypedOrder.schedule(shopOf("J1", "J4", "J2", "J3"), "1 2 3 4")
                        .jobsByStart())
                .containsExactly(0, 2, 3, 1);
        assertThat(TypedOrder.schedule(shopOf("Job 20", "Rye", "J007"), "7 2 20")
                        .jobsByStart())
                .containsExactly(2, 1, 0);
        assertThat(TypedOrder.schedule(shopOf("A2", "B2", "C2"), "3 1 2").jobsByStart())
                .containsExactly(2, 0, 1);
    }

    @Test
    void inALessonANumberStaysAPlace() {
        assertThat(TypedOrder.scheduleByPlaces(shopOf("J1", "J4", "J2", "J3"), "1 2 3 4")
                        .jobsByStart())
                .containsExactly(0, 1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine-shop", "joinery", "print-shop", "circuit-boards", "kitchen-fronts"})
    void theOfferedTextGivesTheScheduleThatItWasMadeFrom(String id) {
        Instance instance = Catalogue.find(id).orElseThrow().load();
        for (int seed = 1; seed <= 10; seed++) {
            Plan plan =
                    Plan.of(instance, Methods.byId("ga")).withSeed(seed).withLimits(Limits.NONE.withEvaluations(200));
            Schedule shown = Search.solve(plan).best().schedule(plan.decoder());
            assertThat(TypedOrder.schedule(instance, TypedOrder.of(instance, shown))
                            .operations())
                    .containsExactlyInAnyOrderElementsOf(shown.operations());
        }
    }

    private static Instance shopOf(String... names) {
        return new FlowShop(
                "shop",
                List.of("M1"),
                Stream.of(names).map(name -> Job.withTimes(name, 1000)).toList());
    }

    private static final String THREE_BY_TWO = """
        {"problem": "job-shop", "machines": [{"name": "Saw"}, {"name": "Drill"}], "jobs": [
        {"name": "J1", "route": [{"machine": "Saw", "time": 3}, {"machine": "Drill", "time": 2}]},
        {"name": "J2", "route": [{"machine": "Drill", "time": 2}, {"machine": "Saw", "time": 4}]},
        {"name": "J3", "route": [{"machine": "Saw", "time": 1}, {"machine": "Drill", "time": 5}]}]}""";

    @ParameterizedTest
    @ValueSource(
            strings = {"3 1 2; 2 3 1", "3 1 2\n2 3 1\n", "M2: 2 3 1; M1: 3 1 2", "drill: J2, J3, J1\r\nSaw: J3-J1-J2;"})
    void eachMachineTakesTheSequenceThatIsTypedForIt(String text) {
        Schedule schedule = TypedOrder.schedule(InstanceJson.read(THREE_BY_TWO), text);
        assertThat(sequenceOn(schedule, 0, 0)).containsExactly(2, 0, 1);
        assertThat(sequenceOn(schedule, 1, 0)).containsExactly(1, 2, 0);
        assertThat(schedule.end()).isEqualTo(9000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 1 3; 1 2 3 | the jobs would wait in a cycle: J2 on Saw waits for J2 on Drill, which waits for J1 on Drill",
                "3 1 2; 2 3 | J1 is missing on Drill",
                "3 1 2 1; 2 3 1 | J1 is there 2 times on Saw",
                "3 1 2; 2 3 1; 1 2 3 | there are 3 sequences for 2 machines",
                "M1: 3 1 2; 2 3 1 | names no machine",
                "M1: 3 1 2; Saw: 2 3 1 | Saw has two sequences",
                "Lathe: 3 1 2 | there is no machine \"Lathe\""
            })
    void sequencesThatGiveNoScheduleAreRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> TypedOrder.schedule(InstanceJson.read(THREE_BY_TWO), text))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bakery",
                "ice-cream",
                "car-wash",
                "dye-works",
                "machine-shop",
                "sign-maker",
                "garage",
                "kitchen-fronts",
                "grocery-hub"
            })
    void theSequencesOfAnyScheduleGiveAFeasibleOneWithThoseSequences(String id) {
        Instance instance = Catalogue.find(id).orElseThrow().load();
        for (int seed = 1; seed <= 10; seed++) {
            Plan plan =
                    Plan.of(instance, Methods.byId("random")).withSeed(seed).withLimits(Limits.NONE.withEvaluations(1));
            Schedule given = Search.solve(plan).best().schedule(plan.decoder());
            Schedule typed = TypedOrder.schedule(instance, TypedOrder.byMachine(instance, given));
            assertThat(Checker.faults(instance, typed)).isEmpty();
            assertThat(TypedOrder.byMachine(instance, typed)).isEqualTo(TypedOrder.byMachine(instance, given));
        }
    }

    private static List<Integer> sequenceOn(Schedule schedule, int machine, int unit) {
        return schedule.operations().stream()
                .filter(each -> each.machine() == machine && each.unit() == unit)
                .map(Operation::job)
                .toList();
    }
}
