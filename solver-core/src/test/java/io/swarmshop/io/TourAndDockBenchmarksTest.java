package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(named = "swarmshop.benchmarks", matches = ".*\\S.*")
class TourAndDockBenchmarksTest {
    private final Path folder = Path.of(System.getProperty("swarmshop.benchmarks"));

    @ParameterizedTest
    @CsvSource({"atsp,5,5", "tdap,85,56"})
    void everyFileLoadsAndNoBoundOrResultContradictsItsPublishedValue(String set, int instanceCount, int publishedCount)
            throws IOException {
        List<Instance> instances;
        try (Stream<Path> files = Files.list(folder.resolve(set).resolve("instances"))) {
            instances = files.flatMap(file -> InstanceFiles.read(file, note -> {
                                throw new AssertionError(note);
                            })
                            .stream())
                    .distinct()
                    .toList();
        }
        assertThat(instances).hasSize(instanceCount).allSatisfy(instance -> assertThat(
                        InstanceJson.read(InstanceJson.write(instance)))
                .isEqualTo(instance));
        assertThat(instances)
                .filteredOn(instance -> Published.name(instance).isPresent())
                .hasSize(publishedCount)
                .allSatisfy(instance -> {
                    Published.Bounds bounds =
                            Published.bounds(instance, instance.objectives().get(0));
                    assertThat(bounds.lower())
                            .isLessThanOrEqualTo(bounds.upper().orElseThrow())
                            .isLessThanOrEqualTo(dpso(instance, 3_000));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "atsp/instances/br17.atsp,39",
        "tdap/instances/data_10_3_0.cd,3105",
        "tdap/instances/data_10_3_3.cf,10004"
    })
    void dpsoReachesTheOptimum(String file, String optimum) {
        Instance instance = InstanceFiles.read(folder.resolve(file)).get(0);
        Objective objective = instance.objectives().get(0);
        assertThat(List.of(
                        dpso(instance, 30_000),
                        Published.bounds(instance, objective).lower()))
                .extracting(objective::format)
                .containsOnly(optimum);
    }

    private static long dpso(Instance instance, long evaluations) {
        return Search.solve(
                        Plan.of(instance, Methods.byId("dpso")).withLimits(Limits.NONE.withEvaluations(evaluations)))
                .best()
                .value();
    }
}
