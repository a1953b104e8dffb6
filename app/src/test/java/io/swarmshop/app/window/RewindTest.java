package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import org.junit.jupiter.api.Test;

class RewindTest extends WindowTestBase {
    @Test
    void aRewoundRunPlaysAgainExactlyWithItsSliderChanges() {
        Snapshot original = steeredRun();
        drag("#timeline .thumb").moveBy(-300, 0).drop();
        await(() -> !session().playback().seekingProperty().getValue());
        assertThat(frame().snapshot().history())
                .containsExactly(original.history().get(0));
        assertThat(inertia()).isEqualTo("0.8");
        runFlatOutToTheEnd();
        assertThat(frame().snapshot().history()).isEqualTo(original.history());
        assertThat(inertia()).isEqualTo("0.2");
    }

    @Test
    void aSliderMovedInThePastStartsAnotherFutureAndTheOldOneStaysAsALine() {
        Snapshot original = steeredRun();
        interact(() -> session().playback().seek(2));
        menu("step-back");
        awaitFrame(frame -> frame.snapshot().step() == 1
                && !session().playback().seekingProperty().getValue());
        typeInto("#inertia-field", "1");
        runFlatOutToTheEnd();
        assertThat(frame().snapshot().changes())
                .extracting(Change::step, Change::value)
                .containsExactly(tuple(1L, 1.0));
        assertThat(frame().snapshot().history())
                .startsWith(original.history().get(0), original.history().get(1))
                .isNotEqualTo(original.history());
        assertThat(session().timeline().otherCourses(frame())).containsExactly(original.history());
    }

    private Snapshot steeredRun() {
        interact(() -> session().setLimits(Limits.NONE.withSteps(80)));
        stepTo(3);
        typeInto("#inertia-field", "0.2");
        runFlatOutToTheEnd();
        return frame().snapshot();
    }

    private String inertia() {
        return lookup("#inertia-field").queryTextInputControl().getText();
    }
}
