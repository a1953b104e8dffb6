package io.swarmshop.app.race;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Replay;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceChartTest {
    @Test
    void aLevelRaceIsNotShownInHundredthsOfAUnit() {
        Plan plan = Document.of(Catalogue.find("bakery").orElseThrow().load())
                .plan()
                .withLimits(Limits.NONE.withEvaluations(1000));
        Frame first = Replay.upTo(plan, 0, 2).get(0);
        RaceModel.Standing only = new RaceModel.Standing(0, Contender.of(plan.method(), plan.settings()), first);
        assertThat(RaceChart.of(List.of(only), Theme.LIGHT)
                        .getXYPlot()
                        .getRangeAxis()
                        .getRange()
                        .getLength())
                .isGreaterThan(1);
    }
}
