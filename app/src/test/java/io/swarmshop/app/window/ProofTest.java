package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.NeedsCpSat;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProofTest extends WindowTestBase {
    @Test
    void theProvenOptimumMeasuresTheRunUntilTheObjectiveChanges() {
        NeedsCpSat.assume();
        open("car-wash");
        interact(() -> session().choose(List.of(Objective.IDLE_TIME)));
        awaitFrame(frame -> frame.objective() == Objective.IDLE_TIME);
        assertThat(frame().yardstick().isOptimal()).isFalse();

        clickOn("#find-optimum");
        awaitFrame(frame -> frame.yardstick().isOptimal());
        long optimum = frame().yardstick().lowerBound();
        assertThat(text("#proof-state")).isEqualTo("Proven optimal: " + Objective.IDLE_TIME.format(optimum));
        assertThat(text("#status-value")).contains("optim");

        clickOn("#show-optimum");
        Schedule shown = onFxThread(() -> window.bench().handiwork().schedule().orElseThrow());
        assertThat(Checker.measure(frame().plan().instance(), shown)).containsEntry(Objective.IDLE_TIME, optimum);

        interact(() -> session().setSeed(5));
        awaitFrame(frame -> frame.plan().seed() == 5);
        assertThat(frame().yardstick().isOptimal()).isTrue();

        interact(() -> session().choose(List.of(Objective.FLOW_TIME)));
        awaitFrame(frame -> frame.objective() == Objective.FLOW_TIME);
        assertThat(text("#proof-state")).isEmpty();
        assertThat(frame().yardstick()).isEqualTo(Yardstick.of(frame().plan().instance(), Objective.FLOW_TIME));
    }

    @Test
    void aSolverEndsOnceItMeetsAPublishedOptimum() {
        open("ta011");
        assertThat(frame().plan().instance().lowerBound(Objective.MAKESPAN))
                .isLessThan(frame().yardstick().lowerBound());
        interact(() -> {
            session().choose(Methods.byId("best"));
            session().setLimits(Limits.NONE);
            session().playback().togglePlay();
        });
        awaitFrame(frame -> frame.snapshot().ending() == Ending.TARGET);
        assertThat(frame().snapshot().best().value()).isEqualTo(Ticks.of(1582));
    }

    @Test
    void aStoppedSearchClaimsNoOptimumAndLeavesTheBestKnownAlone() {
        NeedsCpSat.assume();
        open("ta051");
        Yardstick published = frame().yardstick();
        menu("find-optimum");
        await(() -> session().proof().foundProperty().getValue().isPresent());
        menu("find-optimum");
        await(() -> !session().proof().searchingProperty().getValue());
        assertThat(text("#proof-state")).startsWith("Not proven: the exact solver has ");
        assertThat(frame().yardstick()).isEqualTo(published);
    }
}
