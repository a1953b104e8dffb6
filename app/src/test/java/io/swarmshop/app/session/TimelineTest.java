package io.swarmshop.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Test
    void aLongRunOfLargeFramesStaysWithinTheBudgetAndKeepsFramesFromAllOfIt() {
        Plan plan = Plan.of(Catalogue.find("ta111").orElseThrow().load(), Methods.byId("pso"))
                .withLimits(Limits.NONE.withSteps(0));
        Snapshot first = Search.solve(plan);
        Frame frame = new FrameMaker(plan, Optional.empty()).frameOf(first);
        Timeline timeline = new Timeline();
        for (long step = 0; step <= 20_000; step++) {
            Snapshot later = new Snapshot(
                    step,
                    0,
                    0,
                    first.best(),
                    first.provenBound(),
                    first.front(),
                    first.members(),
                    null,
                    first.history(),
                    List.of(),
                    null,
                    null);
            timeline.add(new Frame(
                    plan,
                    frame.yardstick(),
                    frame.legend(),
                    later,
                    frame.bestSchedule(),
                    frame.bestSpot(),
                    frame.dots()));
            assertThat(timeline.bytes()).isLessThanOrEqualTo(Timeline.BUDGET_BYTES);
        }
        for (long step = 0; step <= 20_000; step += 1000)
            assertThat(timeline.at(step).orElseThrow().snapshot().step()).isBetween(step - 1000, step);
    }
}
