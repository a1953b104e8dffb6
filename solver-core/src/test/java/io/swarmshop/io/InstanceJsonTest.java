package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceJsonTest {
    private static final Instance SHOP = new FlowShop(
            "a \"b\"",
            List.of("Mix", "烤"),
            List.of(
                    Job.withTimes("Rye", 3000, 100_000)
                            .withRelease(1)
                            .withDue(0)
                            .withWeight(500),
                    Job.withTimes("=1+1", 0, 999_999_999_999L)));
    private static final String JSON = InstanceJson.write(SHOP);

    @Test
    void writingAndReadingChangesNothing() {
        assertThat(InstanceJson.read(JSON)).isEqualTo(SHOP);
        assertThat(JSON)
                .contains(
                        "\n    {\"name\": \"Rye\", \"times\": [3, 100], \"release\": 0.001, \"due\": 0, \"weight\": 0.5},\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    "due"       | "deu"        | line 10: jobs, item 1, deu: there is no such field
    "due"       | "weight"     | line 10: not valid JSON: Duplicate field
    "format": 1 | "format": 4  | line 2: format: this file is from a newer SwarmShop
    flow-shop   | flowshop     | line 3: problem: there is no problem "flowshop"
    [3, 100]    | [3]          | line 10: jobs, item 1, times: 1 time for 2 machines
    [0,         | [-1,         | line 11: jobs, item 2, times, item 1: -1 is negative
    [0,         | ["x",        | line 11: jobs, item 2, times, item 1: expected a number
    =1+1        | Rye          | line 11: jobs, item 2: an earlier job is also named "Rye"
    """)
    void aFaultIsNamedWithItsLineAndField(String right, String wrong, String message) {
        assertThatThrownBy(() -> InstanceJson.read(JSON.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void deepNestingAndTrailingTextAreRefused() {
        assertThatThrownBy(() -> InstanceJson.read("[".repeat(100_000))).hasMessageContaining("too deeply nested");
        assertThatThrownBy(() -> InstanceJson.read(JSON + JSON)).hasMessageContaining("more text follows");
    }

    @Test
    void aDamagedFileGivesAnInstanceOrAClearFault() {
        Dice dice = new Dice(1);
        String noise = "{}[]\",:-.e0 9x\\";
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder damaged = new StringBuilder(JSON);
            damaged.setCharAt(dice.below(JSON.length()), noise.charAt(dice.below(noise.length())));
            try {
                InstanceJson.read(damaged.toString());
            } catch (InputException e) {
                assertThat(e.getMessage()).doesNotContain("Exception", "Source:", "Feature");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(2000);
    }
}
