package io.swarmshop.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.session.Replay;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanesTest {
    @ParameterizedTest
    @CsvSource({
        "pso, swarm convergence gantt, swarm convergence",
        "ga, swarm memory convergence gantt, swarm convergence",
        "neh, data explain gantt, data explain gantt",
        "best, convergence gantt, convergence gantt",
        "sa, convergence gantt, convergence gantt"
    })
    void thePanesFollowTheMethod(String method, String onDesk, String onProjector) {
        Panes panes = Panes.of(planOf(method), Optional.empty(), false, false);
        assertThat(String.join(" ", panes.onDesk())).isEqualTo(onDesk);
        assertThat(String.join(" ", panes.onProjector(Presentation.AT_FIRST))).isEqualTo(onProjector);
    }

    @Test
    void aRunThatEndedWithOnePointAndOneMemberLeavesTheChartAllTheRoom() {
        Plan plan = planOf("sa").withLimits(Limits.NONE.withSteps(0));
        assertThat(Panes.of(plan, Optional.of(Replay.toTheEnd(plan)), false, false)
                        .onDesk())
                .containsExactly(Panes.GANTT);
    }

    @Test
    void aPageShowsItsOwnPanesAsFarAsTheySuit() {
        List<String> named = List.of(Panes.MEMORY, Panes.CONVERGENCE);
        assertThat(Panes.of(planOf("ga"), Optional.empty(), false, false).onPage(named))
                .isEqualTo(named);
        assertThat(Panes.of(planOf("ga"), Optional.empty(), true, false).onPage(named))
                .containsExactly(Panes.MEMORY, Panes.EXPLAIN);
        assertThat(Panes.of(planOf("pso"), Optional.empty(), false, false).onPage(named))
                .containsExactly(Panes.CONVERGENCE);
    }

    private static Plan planOf(String method) {
        return Plan.of(Catalogue.find("bakery").orElseThrow().load(), Methods.byId(method));
    }
}
