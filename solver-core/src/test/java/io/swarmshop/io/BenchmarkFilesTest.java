package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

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

    @Test
    void noJobShopIsTakenForAFlowShop() throws IOException {
        for (String set : List.of("taillard-jobshop", "orlib-jobshop")) {
            assertThat(filesIn(set)).isNotEmpty().allSatisfy(file -> assertThatThrownBy(() -> InstanceFiles.read(file))
                    .isInstanceOf(InputException.class));
        }
    }

    private List<Instance> instancesIn(String set) throws IOException {
        return filesIn(set).stream()
                .flatMap(file -> InstanceFiles.read(file).stream())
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
