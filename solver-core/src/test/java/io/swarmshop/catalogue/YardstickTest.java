package io.swarmshop.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class YardstickTest {
    @Test
    void withoutWeightsOrReleasesWeightedCompletionHasTheBestKnownFlowTime() {
        Instance shop = Catalogue.find("ta081").orElseThrow().load();
        long flowTime = Yardstick.of(shop, Objective.FLOW_TIME).bestKnown().orElseThrow();
        assertThat(Yardstick.of(shop, Objective.WEIGHTED_COMPLETION).bestKnown())
                .hasValue(Objective.WEIGHTED_COMPLETION.fromDecimal(Objective.FLOW_TIME.toDecimal(flowTime)));
    }

    @Test
    void aGapOverAValueNearZeroIsADifference() {
        assertThat(new Yardstick(1600, OptionalLong.empty()).compare(168_700, Objective.TARDINESS))
                .isEqualTo("167.1 above the lower bound");
        assertThat(new Yardstick(0, OptionalLong.of(0)).compare(5000, Objective.TARDINESS))
                .isEqualTo("5 above the optimum");
        assertThat(new Yardstick(1000, OptionalLong.empty()).compare(1500, Objective.TARDINESS))
                .isEqualTo("50.0 % above the lower bound");
    }
}
