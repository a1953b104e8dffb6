package io.swarmshop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aRoundWithNoRunYetLeavesTheLeaderAsItWas() {
        Round raced = new Round(List.of(new Round.Entrant(Setting.DEFAULTS, 5, false)), 5);
        Round fresh = new Round(List.of(new Round.Entrant(Setting.DEFAULTS, 0, true)), 0);
        assertThat(new Tuner.Progress(List.of(), List.of(raced, fresh), 3, 5, false).leader())
                .isEmpty();
    }
}
