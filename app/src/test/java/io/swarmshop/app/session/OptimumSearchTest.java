package io.swarmshop.app.session;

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
import io.swarmshop.run.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptimumSearchTest extends SessionTestBase {
    @Test
    void aProofMeasuresEveryRunOfItsObjectiveAndOutlastsAnotherObjectiveARenamingAndSaving() {
        NeedsCpSat.assume();
        open("tailor");
        session.choose(List.of(Objective.TARDINESS));
        awaitRun();
        assertThat(frame().yardstick().isOptimal()).isFalse();
        session.optimum().toggle();
        awaitFrame(frame -> frame.yardstick().isOptimal());
        long optimum = frame().yardstick().lowerBound();
        String proven = "Proven optimal: " + Objective.TARDINESS.format(optimum);
        assertThat(session.optimum().inWords()).isEqualTo(proven);
        Schedule found = session.optimum()
                .knownProperty()
                .getValue()
                .found()
                .orElseThrow()
                .schedule();
        assertThat(Checker.measure(frame().plan().instance(), found)).containsEntry(Objective.TARDINESS, optimum);

        session.setSeed(5);
        awaitRun();
        assertThat(frame().yardstick().isOptimal()).isTrue();

        session.choose(List.of(Objective.FLOW_TIME));
        awaitRun();
        assertThat(session.optimum().inWords()).isEmpty();
        assertThat(frame().yardstick()).isEqualTo(Yardstick.of(frame().plan().instance(), Objective.FLOW_TIME));

        session.edit(edited("\"Dress\"", "\"Gown\""));
        reopen(save());
        session.choose(List.of(Objective.TARDINESS));
        assertThat(session.optimum().inWords()).isEqualTo(proven);

        session.edit(edited("\"due\": \\d+", "\"due\": 99"));
        assertThat(session.optimum().inWords())
                .as("after an edit of a due date")
                .isEmpty();
    }

    @Test
    void aSolverEndsOnceItMeetsAPublishedOptimum() {
        awaitRun();
        assertThat(frame().plan().instance().lowerBound(Objective.MAKESPAN))
                .isLessThan(frame().yardstick().lowerBound());
        session.choose(Methods.byId("best"));
        session.setLimits(Limits.NONE);
        Snapshot last = runToTheEnd();
        assertThat(last.ending()).isEqualTo(Ending.TARGET);
        assertThat(last.best().value()).isEqualTo(Ticks.of(1582));
    }

    @Test
    void aStoppedSearchClaimsNoOptimumAndLeavesTheBestKnownAlone() {
        NeedsCpSat.assume();
        open("ta051");
        Yardstick published = frame().yardstick();
        session.optimum().toggle();
        await(() -> session.optimum().knownProperty().getValue().found().isPresent());
        session.optimum().toggle();
        await(() -> !session.optimum().searchingProperty().getValue());
        assertThat(session.optimum().inWords()).startsWith("Not proven: the exact solver has ");
        assertThat(frame().yardstick()).isEqualTo(published);
    }
}
