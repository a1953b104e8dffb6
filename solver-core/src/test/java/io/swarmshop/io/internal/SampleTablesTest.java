package io.swarmshop.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Hints;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Reads the collection of users' layouts that may lie beside the benchmarks, and compares it with its expected.csv. */
class SampleTablesTest {
    private final Path folder =
            Path.of(System.getProperty("swarmshop.benchmarks", "")).resolveSibling("tables");

    @TestFactory
    Stream<DynamicTest> everyFileComesOutAsExpected() throws IOException {
        Assumptions.assumeTrue(folder.getParent() != null && Files.isDirectory(folder));
        return Files.readAllLines(folder.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
    }

    private void check(String[] row) {
        Optional<Hints.Rows> rows = Optional.of(row[7])
                .filter(options -> !options.isEmpty())
                .map(options -> Hints.Rows.byId(options.replace("--rows ", "")));
        TablePreview preview =
                TablePreview.of(folder.resolve(row[0]), ReadOptions.of(new Hints(Optional.empty(), rows)));

        assertThat(preview.fault()).isEmpty();
        Shop shop = (Shop) preview.instance().orElseThrow();
        long total = shop.jobs().stream()
                .flatMap(job -> job.route().stream())
                .mapToLong(Job.Step::time)
                .sum();
        assertThat(String.join(
                        ",",
                        row[0],
                        shop.problem().id(),
                        String.valueOf(shop.jobs().size()),
                        String.valueOf(shop.machineNames().size()),
                        Ticks.format(total)))
                .isEqualTo(String.join(",", List.of(row).subList(0, 5)));
    }
}
