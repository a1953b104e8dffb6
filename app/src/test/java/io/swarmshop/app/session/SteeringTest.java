package io.swarmshop.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.Edit;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest extends SessionTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"pso", "dpso", "ga", "aco"})
    void theSessionAndTheSolverAloneGiveTheSameScheduleForASeed(String method) {
        session.choose(Methods.byId(method));
        session.setSeed(7);
        session.setLimits(Limits.NONE.withSteps(60));
        stepTo(2);
        Plan plan = Plan.of(instance("ta011"), Methods.byId(method)).withSeed(7).withLimits(Limits.NONE.withSteps(60));
        assertThat(runToTheEnd().best())
                .isEqualTo(Search.solve(plan).best())
                .isEqualTo(Search.solve(plan.withThreads(4)).best());
    }

    @Test
    void aSliderMovedInThePastStartsAnotherFutureAndTheOldOneStaysAsALineAndAResult() {
        session.setLimits(Limits.NONE.withSteps(80));
        stepTo(3);
        session.set(inertia(), 0.2);
        Snapshot original = runToTheEnd();
        session.playback().seek(2);
        session.playback().stepBack();
        awaitFrame(frame -> frame.snapshot().step() == 1
                && !session.playback().seekingProperty().getValue());
        session.set(inertia(), 1);
        Snapshot other = runToTheEnd();
        assertThat(other.changes()).extracting(Change::step, Change::value).containsExactly(tuple(1L, 1.0));
        assertThat(other.history())
                .startsWith(original.history().get(0), original.history().get(1))
                .isNotEqualTo(original.history());
        assertThat(session.timeline().otherCourses(frame())).containsExactly(original.history());
        assertThat(keptValues())
                .containsExactly(other.best().value(), original.best().value());
    }

    @Test
    void aSliderMovedInMidRunBelongsToTheTimelineAndUndoLeavesItAndTheRunAlone() {
        stepTo(2);
        session.apply(Edit.mine("move bar", frame().bestSchedule()));
        session.set(inertia(), 0.2);
        stepTo(4);
        assertThat(store.undoName()).contains("move bar");
        store.undo();
        assertThat(session.document().mine()).isEmpty();
        assertThat(session.plan().settings().number(inertia())).isEqualTo(0.2);
        assertThat(session.step()).isEqualTo(4);
    }

    @Test
    void aDragOfASliderBeforeTheRunIsUndoneAsOne() {
        for (double value : new double[] {0.7, 0.6, 0.5}) session.set(inertia(), value);
        assertThat(store.undoName()).contains("change inertia");
        store.undo();
        assertThat(session.plan().settings().number(inertia()))
                .isEqualTo(inertia().defaultValue());
        assertThat(store.undoName()).isEmpty();
    }

    @Test
    void workThatArrivesAfterClosingStartsNoRun() {
        Plan last = session.plan();
        session.close();
        session.choose(Methods.byId("ga"));
        session.open(instance("bakery"));
        assertThat(session.plan()).isEqualTo(last);
    }

    private Parameter inertia() {
        return session.plan().settings().parameter("inertia");
    }
}
