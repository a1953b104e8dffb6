package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleJsonTest {
    @ParameterizedTest
    @CsvSource({
        "ice-cream,pso",
        "dye-works,ga",
        "chair-workshop,pso",
        "kitchen-fronts,dpso",
        "kitchen-fronts,ga",
        "kitchen-fronts,aco",
        "grocery-hub,pso",
        "freight-terminal,dpso",
        "freight-terminal,ga",
        "freight-terminal,aco"
    })
    void aResultReadsBackAsTheScheduleThatWasWritten(String example, String method) {
        Plan plan = plan(example, method);
        Snapshot result = Search.solve(plan);
        Schedule written = plan.decoder().schedule(result.best().order());
        Schedule read = ResultJson.readSchedule(plan.instance(), ResultJson.write(plan, result));
        assertThat(result.failure()).isNull();
        assertThat(read.operations()).containsExactlyInAnyOrderElementsOf(written.operations());
        assertThat(read.transfers()).isEqualTo(written.transfers());
        assertThat(Checker.faults(plan.instance(), read)).isEmpty();
    }

    @Test
    void aListedSetupOfTheWrongLengthIsAFault() {
        Plan plan = plan("ice-cream", "dpso");
        String json = ResultJson.write(plan, Search.solve(plan))
                .replaceFirst("(?s)(\"setups\".*?\"start\": )[\\d.]+", "$1-1");
        assertThat(Checker.faults(plan.instance(), ResultJson.readSchedule(plan.instance(), json)))
                .singleElement()
                .asString()
                .startsWith("the setup for");
    }

    private static Plan plan(String example, String method) {
        return Plan.of(Catalogue.find(example).orElseThrow().load(), Methods.byId(method))
                .withLimits(Limits.NONE.withEvaluations(300));
    }
}
