package io.swarmshop.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;

class ReplayTest {
    private static final Plan PLAN = Plan.of(
                    Catalogue.find("ta011").orElseThrow().load(), Methods.byId("pso"))
            .withLimits(Limits.NONE.withSteps(40));
    private static final Parameter INERTIA = PLAN.settings().parameter("inertia");

    @Test
    void aRunsChangesReplayItExactly() {
        Snapshot steered = steered();
        Snapshot replayed = Search.solve(PLAN.withSteering(Steering.NONE.withChanges(steered.changes())));
        assertThat(replayed.history())
                .isEqualTo(steered.history())
                .isNotEqualTo(Search.solve(PLAN).history());
        assertThat(replayed.changes()).isEqualTo(steered.changes());
    }

    @Test
    @Timeout(60)
    void aRunPreparedAtAStepWaitsThereAndANewChangeDropsTheLaterOnes() {
        Snapshot steered = steered();
        try (Run run = Run.prepare(PLAN.withSteering(Steering.NONE.withChanges(steered.changes())), 15)) {
            Waiting.until(() -> run.latest().isPresent());
            assertThat(run.latest().orElseThrow().history())
                    .isEqualTo(steered.history().subList(0, 16));
            run.change(INERTIA, 1);
            run.play();
            assertThat(run.await().changes()).containsExactly(new Change(10, INERTIA, 0.1), new Change(15, INERTIA, 1));
        }
    }

    @ParameterizedTest
    @ScheduledProblems
    void aStartingScheduleJoinsTheFirstPopulationOfEveryFamily(Problem problem) {
        Generator generator = Generators.of(problem);
        Instance instance = generator.generate(Settings.of(generator.parameters()), 1);
        Plan search = Plan.of(instance, Methods.byId("dpso")).withLimits(Limits.NONE.withSteps(40));
        Solution good = Search.solve(search).best();
        Steering fromThere = new Steering(Optional.of(search.decoder().schedule(good.order())), List.of());
        for (String id : List.of("pso", "dpso", "ga", "aco")) {
            Snapshot first = Search.solve(
                    Plan.of(instance, Methods.byId(id)).withSteering(fromThere).withLimits(Limits.NONE.withSteps(0)));
            assertThat(first.members().get(0).current().value()).as(id).isEqualTo(good.value());
        }
    }

    private static Snapshot steered() {
        try (Search search = new Search(PLAN)) {
            for (int step = 0; !search.isOver(); step++) {
                search.advance();
                if (step == 10 || step == 20) search.change(INERTIA, step / 100.0);
            }
            return search.snapshot();
        }
    }
}
