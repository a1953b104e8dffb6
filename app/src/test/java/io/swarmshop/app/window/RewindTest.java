package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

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
