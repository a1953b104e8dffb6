package io.swarmshop.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import org.junit.jupiter.api.Test;

class YardstickTest {
    @Test
    void withoutWeightsOrReleasesWeightedCompletionHasTheBestKnownFlowTime() {
        Instance shop = Catalogue.find("ta081").orElseThrow().load();
        long flowTime = Yardstick.of(shop, Objective.FLOW_TIME).bestKnown().orElseThrow();
        assertThat(Yardstick.of(shop, Objective.WEIGHTED_COMPLETION).bestKnown())
                .hasValue(Objective.WEIGHTED_COMPLETION.fromDecimal(Objective.FLOW_TIME.toDecimal(flowTime)));
    }
}
