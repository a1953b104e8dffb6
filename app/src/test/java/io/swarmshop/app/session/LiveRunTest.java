package io.swarmshop.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LiveRunTest {
    @Test
    @Timeout(60)
    void everyScheduleThatASolverFindsIsShownHoweverLateTheWindowLooks() {
        Plan plan = Plan.of(Catalogue.find("ta021").orElseThrow().load(), Methods.byId("best"))
                .withLimits(Limits.NONE.withSteps(5));
        try (LiveRun live = new LiveRun(plan)) {
            live.run().play();
            Snapshot last = live.run().await();
            List<Snapshot> shown = new ArrayList<>();
            while (!shown.contains(last)) live.poll().map(Frame::snapshot).ifPresent(shown::add);
            assertThat(shown.stream().map(moment -> moment.best().value()).distinct())
                    .hasSizeGreaterThan(1)
                    .containsExactlyElementsOf(last.history().stream()
                            .map(Progress::best)
                            .distinct()
                            .toList());
        }
    }

    @Test
    void theLoggedAlgorithmForwardsAllThatAnAlgorithmCanOverride() {
        assertThat(LoggedAlgorithm.class)
                .hasDeclaredMethods(Stream.of(Algorithm.class.getDeclaredMethods())
                        .filter(each -> (each.getModifiers()
                                        & (java.lang.reflect.Modifier.FINAL | java.lang.reflect.Modifier.PRIVATE))
                                == 0)
                        .map(each -> each.getName())
                        .toArray(String[]::new));
    }
}
