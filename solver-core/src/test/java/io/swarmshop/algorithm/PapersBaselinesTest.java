package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.common.Ticks;
import io.swarmshop.experiment.Source;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Member;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PapersBaselinesTest {
    @ParameterizedTest
    @CsvSource({"ga-lfs, lfs, kitchen-fronts", "ts-h, dock-greedy, parcel-hub"})
    void aHeadStartBeginsWhereItsRuleEnds(String search, String rule, String name) {
        assertThat(solve(name, search, Limits.NONE.withEvaluations(1)).value())
                .isEqualTo(solve(name, rule, Limits.NONE).value());
    }

    /** The best known flow time of ta001 is 14033, and LR(n / m) is published at about 2 % above such values. */
    @Test
    void lrComesNearTheBestFlowTime() {
        Plan plan = Plan.of(Catalogue.find("ta001").orElseThrow().load(), Methods.byId("lr"))
                .withObjectives(List.of(Objective.FLOW_TIME));

        assertThat(Search.solve(plan).best().value()).isBetween(Ticks.of(14_033), Ticks.of(14_450));
    }

    /** On 20 jobs and 10 machines, NEH tries 20 complete orders and CDS 9. */
    @ParameterizedTest
    @CsvSource({"neh, 20", "cds, 9"})
    void aModifiedRuleKeepsTheUsualMakespanAndOtherOrdersBesideIt(String rule, int orders) {
        Snapshot last =
                Search.solve(Plan.of(Catalogue.find("ta011").orElseThrow().load(), Methods.byId(rule + "-front")));

        assertThat(last.best().value())
                .isEqualTo(solve("ta011", rule, Limits.NONE).value());
        assertThat(last.front()).hasSizeBetween(2, orders).allMatch(point -> point.values().length == 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spso", "dpso-ls", "pso-s-new"})
    void aTieReplacesAPersonalBestOnlyInARunOfTheFirstRelease(String id) {
        Plan today = Plan.of(Catalogue.find("ice-cream").orElseThrow().load(), Methods.byId(id));

        assertThat(tiesTaken(today)).isZero();
        assertThat(tiesTaken(today.withSettings(ReleasedDefaults.of(today.method(), today.instance()))))
                .isPositive();
    }

    private static long tiesTaken(Plan plan) {
        List<Member> before =
                Search.solve(plan.withLimits(Limits.NONE.withSteps(10))).members();
        List<Member> after =
                Search.solve(plan.withLimits(Limits.NONE.withSteps(20))).members();
        return IntStream.range(0, before.size())
                .filter(each -> before.get(each).personalBest().value()
                                == after.get(each).personalBest().value()
                        && !before.get(each)
                                .personalBest()
                                .equals(after.get(each).personalBest()))
                .count();
    }

    private static Solution solve(String name, String method, Limits limits) {
        return Search.solve(Plan.of(Catalogue.find(name).orElseThrow().load(), Methods.byId(method))
                        .withLimits(limits))
                .best();
    }

    @Test
    void aHeadStartDoesNotUseUpTheClock() {
        Instance docks = Generators.of(Problem.CROSS_DOCK).presets().keySet().stream()
                .flatMap(preset -> Source.Generated.draws(Problem.CROSS_DOCK, preset, Map.of(), 1).stream())
                .findFirst()
                .orElseThrow()
                .load();
        Snapshot last = Search.solve(Plan.of(docks, Methods.byId("ts-h"))
                .withLimits(Limits.NONE.withSteps(2).withTime(Duration.ofMinutes(1))));
        assertThat(last.ending()).isEqualTo(Ending.STEPS);
    }
}
