package io.swarmshop.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.RunLog;
import io.swarmshop.experiment.Runner;
import io.swarmshop.experiment.Shard;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Limits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StudiesTest {
    static Stream<Named<Study>> studies() {
        return Studies.all().stream().map(study -> Named.of(study.id(), study));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aSliceOfEachStudyRunsAndFillsItsTables(Study study, @TempDir Path folder) {
        Experiment quick = study.experiment(Study.Size.QUICK, Optional.empty());
        assertThat(study.experiment(Study.Size.FULL, Optional.empty()).trials().size())
                .isGreaterThanOrEqualTo(quick.trials().size());
        assertThat(ExperimentJson.read(ExperimentJson.write(quick), folder)).isEqualTo(quick);
        assertThat(quick.contenders()).anyMatch(each -> each.method().id().startsWith("random"));
        List<Table> tables = findingsOf(quick, folder).published();
        assertThat(tables).last().extracting(Table::title).isEqualTo("How the study differs from the paper");
        assertThat(tables.subList(0, tables.size() - 1)).isNotEmpty().allSatisfy(table -> {
            List<Integer> ours = IntStream.range(0, table.headings().size())
                    .filter(column -> table.headings().get(column).matches("Our(?!.* p$).*|.*, ours|Won|Lost"))
                    .boxed()
                    .toList();
            assertThat(ours).as(table.title()).isNotEmpty();
            assertThat(table.rows()).isNotEmpty().allSatisfy(row -> {
                assertThat(row).hasSameSizeAs(table.headings());
                assertThat(ours.stream().map(row::get)).as(table.title()).hasOnlyElementsOfType(BigDecimal.class);
            });
        });
    }

    @Test
    void theRivalsOnJobShopsShareOneDecoder() {
        Experiment study = Studies.find("sha-lin-job").orElseThrow().experiment(Study.Size.QUICK, Optional.empty());
        Instance shop = study.instances().get(0).load();
        assertThat(study.contenders())
                .allSatisfy(
                        each -> assertThat(each.settingsFor(shop).toString()).contains("delay=1 as-listed=off"));
    }

    @Test
    void chensGainIsSetBesideThePublishedOne(@TempDir Path folder) {
        Findings findings =
                findingsOf(Studies.find("chen").orElseThrow().experiment(Study.Size.QUICK, Optional.empty()), folder);
        double gain = findings.byInstance().rows().stream()
                .mapToDouble(row ->
                        100 * (((BigDecimal) row.get(2)).doubleValue() / ((BigDecimal) row.get(1)).doubleValue() - 1))
                .average()
                .orElseThrow();
        assertThat(findings.published().get(0).rows().get(0))
                .startsWith("SSU", new BigDecimal("-0.38"), Table.number(gain, 2));
    }

    @Test
    void restartsAreCountedOnlyWhereTheyHappen(@TempDir Path folder) {
        Experiment whole = quick("liao-huang-lin-parts");
        Experiment slice = new Experiment(
                whole.title(),
                whole.study(),
                whole.instances().subList(0, 1),
                whole.objectives(),
                whole.contenders().stream()
                        .filter(each -> each.label().matches("with local search|restart every 5.*"))
                        .toList(),
                1,
                Limits.NONE.withSteps(6));

        assertThat(tableOf(run(slice, folder), "Did the restarts").texts())
                .contains(List.of("restart every 5 below 0.4", "1", "0"), List.of("restart every 5, forced", "1", "1"));
    }

    @Test
    void shaAndLinsFiguresStandBesideTheModifiedRulesOrInAnOldPlanTheUsualOnes(@TempDir Path folder) {
        Experiment today = quick("sha-lin-flow");
        Experiment old = new Experiment(
                today.title(),
                today.study(),
                today.instances(),
                today.objectives(),
                today.contenders().stream()
                        .filter(each -> !each.label().startsWith("Modified"))
                        .toList(),
                1,
                today.limits());

        Table flowTime = tableOf(findingsOf(today, folder.resolve("today")), "Tables 2 and 6");
        assertThat(flowTime.headings()).doesNotContain("NEH, published");
        assertThat(Stream.of("LR", "Modified NEH", "MOPSO", "Modified CDS")
                        .map(label -> flowTime.headings().indexOf(label + ", published"))
                        .map(column -> Table.text(flowTime.rows().get(0).get(column))))
                .containsExactly("2.40", "6.50", "12.80", "17.10");
        assertThat(tableOf(findingsOf(old, folder.resolve("old")), "Table 1").headings())
                .contains("NEH, published", "CDS, published")
                .doesNotContain("LR, published");
    }

    @Test
    void amirisPartsHaveEqualIterationsAndAllTheSettingsOfTheThesis() {
        Experiment parts = quick("amiri-parts");
        Instance line = parts.instances().get(0).load();

        assertThat(parts.limits()).isEqualTo(Limits.NONE.withSteps(300));
        assertThat(parts.contenders().stream()
                        .filter(each -> "0".equals(each.values().get("trials")))
                        .map(each -> each.settingsFor(line)))
                .hasSize(27)
                .doesNotHaveDuplicates();
        assertThat(quick("amiri-search").limits()).isEqualTo(Limits.NONE.withSteps(500));
        assertThat(quick("amiri-search").instances()).isEqualTo(parts.instances());
    }

    @Test
    void aFolderWithoutTheStudysFilesIsRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> Studies.find("liao-3").orElseThrow().experiment(Study.Size.QUICK, Optional.of(folder)))
                .hasMessageContaining("holds none of this study's");
    }

    private static Experiment quick(String study) {
        return Studies.find(study).orElseThrow().experiment(Study.Size.QUICK, Optional.empty());
    }

    private static Table tableOf(Findings findings, String titleStart) {
        return findings.published().stream()
                .filter(table -> table.title().startsWith(titleStart))
                .findFirst()
                .orElseThrow();
    }

    private static Findings findingsOf(Experiment whole, Path folder) {
        Experiment slice = new Experiment(
                whole.title(),
                whole.study(),
                whole.instances().subList(0, 3),
                whole.objectives(),
                whole.contenders(),
                1,
                Limits.NONE.withEvaluations(400));
        return run(slice, folder);
    }

    private static Findings run(Experiment slice, Path folder) {
        slice.requireRunnable();
        try (RunLog log = new RunLog(slice, folder, Shard.WHOLE)) {
            new Runner(slice, log, Shard.WHOLE).run(2);
            return Findings.of(slice, log.results()).orElseThrow();
        }
    }
}
