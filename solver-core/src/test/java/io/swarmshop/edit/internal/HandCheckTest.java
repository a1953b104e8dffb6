package io.swarmshop.edit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandCheckTest {
    @ParameterizedTest
    @CsvSource({
        "Largest, Finish, makespan",
        "Total, Flow, flow-time",
        "Weighted, Finish, weighted-completion",
        "Largest, Lateness, max-lateness",
        "Total, Tardiness, tardiness",
        "Weighted, Tardiness, weighted-tardiness",
        "Total, Tardy, tardy-jobs",
        "Weighted, Tardy, weighted-tardy-jobs"
    })
    void aTotalIsItsObjective(String total, String column, String id) {
        Instance shop = Catalogue.find("print-shop").orElseThrow().load();
        Schedule schedule = shop.decoder(shop.objectives(), Settings.NONE)
                .schedule(new Dice(3).permutation(shop.jobNames().size()));
        HandCheck table = HandCheck.ofJobs(shop, schedule);
        Objective objective = Objective.byId(id);

        assertThat(table.lines().stream()
                        .filter(line -> line.name().equals(total))
                        .findFirst()
                        .orElseThrow()
                        .figures()
                        .get(table.headings().indexOf(column) - 1))
                .contains(objective.toDecimal(Checker.measure(shop, schedule).get(objective)));
    }

    @Test
    void onlyTheJobThatChangedItsTurnHasMoved() {
        Instance shop = Catalogue.find("tailor").orElseThrow().load();
        assertThat(Moved.between(
                        TypedOrder.schedule(shop, "1 2 3 4 5 6 7"), TypedOrder.schedule(shop, "2 3 4 5 1 6 7")))
                .extracting(Operation::job)
                .containsExactly(0);
    }
}
