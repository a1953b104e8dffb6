package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(named = "swarmshop.benchmarks", matches = ".*\\S.*")
class BenchmarkFilesTest {
    private final Path folder = Path.of(System.getProperty("swarmshop.benchmarks"));

    @Test
    void everyLayoutOfTaillardsFlowShopsEqualsTheGeneratedInstance() throws IOException {
        assertThat(instancesIn("taillard-flowshop/original"))
                .extracting(Instance::name)
                .hasSize(120)
                .doesNotHaveDuplicates();
        assertThat(instancesIn("taillard-flowshop")).hasSizeGreaterThan(120).allSatisfy(read -> assertThat(read)
                .isEqualTo(Catalogue.find(read.name()).orElseThrow().load()));
    }

    @Test
    void everyOrLibraryFlowShopIsRecognisedAndNoBoundExceedsItsBestKnownValue() throws IOException {
        List<Instance> instances = instancesIn("orlib-flowshop");
        assertThat(instances.stream().distinct()).hasSize(31);
        for (Instance instance : instances) {
            Published.Bounds bounds = Published.bounds(instance, Objective.MAKESPAN);
            assertThat(bounds.lower()).isLessThanOrEqualTo(bounds.upper().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({"taillard-jobshop, 80", "taillard-openshop, 3"})
    void everyLayoutOfTaillardsJobShopsAndOpenShopsEqualsTheGeneratedInstance(String set, int count)
            throws IOException {
        List<Instance> instances = instancesIn(set);
        assertThat(instances).hasSizeGreaterThan(count).allSatisfy(read -> assertThat(read)
                .isEqualTo(Catalogue.find(read.name()).orElseThrow().load()));
        assertThat(instances.stream().distinct()).hasSize(count);
    }

    /** Counting distinct instances shows that the layouts of one agree. Two of Carlier and Néron's 96 files are twins. */
    @ParameterizedTest
    @CsvSource({
        "taillard-jobshop, JOB_SHOP, 80",
        "orlib-jobshop, JOB_SHOP, 82",
        "taillard-openshop, OPEN_SHOP, 3",
        "openshop-gueret-prins, OPEN_SHOP, 80",
        "hfs-carlier-neron, FLEXIBLE_LINE, 95"
    })
    void everyShopCarriesItsPublishedValuesWhichNoBoundExceedsAndNoResultBeats(String set, Problem problem, int count)
            throws IOException {
        Map<String, String[]> published = Files.readAllLines(folder.resolve(set).resolve("bounds.csv")).stream()
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
        assertThat(instancesIn(set).stream().distinct()).hasSize(count).allSatisfy(shop -> {
            long lower = Ticks.of(Long.parseLong(published.get(shop.name())[3]));
            long upper = Ticks.of(Long.parseLong(published.get(shop.name())[4]));
            assertThat(shop.problem()).isEqualTo(problem);
            assertThat(Published.bounds(shop, Objective.MAKESPAN).upper()).hasValue(upper);
            assertThat(shop.lowerBound(Objective.MAKESPAN)).isLessThanOrEqualTo(upper);
            assertThat(solve(shop, Limits.NONE.withEvaluations(100))).isGreaterThanOrEqualTo(lower);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "orlib-jobshop/jsplib/ft06, 55",
        "orlib-jobshop/jsplib/la01, 666",
        "taillard-openshop/job-rows/tai_4x4_1.txt, 193",
        "hfs-carlier-neron/instances/j10c5b1.txt, 130"
    })
    void dpsoReachesTheOptimumWithin50000Evaluations(String file, long optimum) {
        Instance shop = InstanceFiles.read(folder.resolve(file)).get(0);
        assertThat(solve(shop, Limits.NONE.withEvaluations(50_000).withTarget(Ticks.of(optimum))))
                .isEqualTo(Ticks.of(optimum));
    }

    private static long solve(Instance shop, Limits limits) {
        return Search.solve(Plan.of(shop, Methods.byId("dpso")).withLimits(limits))
                .best()
                .value();
    }

    private List<Instance> instancesIn(String set) throws IOException {
        return filesIn(set).stream()
                .flatMap(file -> {
                    List<Reading> readings = InstanceFiles.readings(file);
                    assertThat(readings)
                            .as("a published file needs no choice: %s", file)
                            .hasSize(1);
                    return readings.get(0).instances().stream();
                })
                .toList();
    }

    private List<Path> filesIn(String set) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(set))) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith(".csv"))
                    .toList();
        }
    }
}
