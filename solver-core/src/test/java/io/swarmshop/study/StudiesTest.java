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
    void aFolderWithoutTheStudysFilesIsRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> Studies.find("liao-3").orElseThrow().experiment(Study.Size.QUICK, Optional.of(folder)))
                .hasMessageContaining("holds none of this study's");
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
        slice.requireRunnable();
        try (RunLog log = new RunLog(slice, folder, Shard.WHOLE)) {
            new Runner(slice, log, Shard.WHOLE).run(2);
            return Findings.of(slice, log.results()).orElseThrow();
        }
    }
}
