package io.swarmshop.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
}
