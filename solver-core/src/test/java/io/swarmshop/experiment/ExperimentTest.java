package io.swarmshop.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.io.HeldFile;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Objective;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentTest {
    private static final String PLAN = """
            {"format": 1, "instances": ["ta001", "mine.json", {"generate": "flow-shop", "set": {"jobs": 12}, "count": 5}],
             "objective": "flow-time", "seeds": 2, "evaluations": 1500,
             "algorithms": [{"id": "ga", "set": {"population": 20}}, {"id": "random", "label": "=luck"}]}""";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheOwnInstance() {
        SafeFiles.write(folder.resolve("mine.json"), InstanceJson.write(RandomFlowShops.draw(12, 4, 1)));
    }

    @Test
    void aRunOfAnExperimentIsTheRunThatSolvingAloneMakes() {
        Results results = run(plan(PLAN), "out", Shard.WHOLE, 2);
        assertThat(results.all()).hasSize(28);
        Plan alone = Plan.of(Catalogue.find("ta001").orElseThrow().load(), Methods.byId("random"))
                .withObjectives(List.of(Objective.FLOW_TIME))
                .withSeed(2)
                .withLimits(Limits.NONE.withEvaluations(1500));
        assertThat(results.of(0, 1).get(1).value())
                .isEqualTo(
                        Objective.FLOW_TIME.toDecimal(Search.solve(alone).best().value()));
        Comparison comparison = new Comparison(results);
        assertThat(comparison.conclusion())
                .isEqualTo("Over 7 instances, ga population 20 is better than =luck (Wilcoxon, p = 0.016).");
        assertThat(comparison.summary().texts().get(1).subList(5, 8)).containsExactly("7", "0", "0");
        assertThat(comparison.summary().latex()).contains("Gap, \\%", "\\begin{tabular}{lrrrrrrrr}");
    }

    @Test
    void joinedShardsEqualOneWholeRun() throws IOException {
        run(plan(PLAN), "whole", Shard.WHOLE, 2);
        for (int number = 1; number <= 3; number++) run(plan(PLAN), "shards", new Shard(number, 3), 1);
        try (RunLog joined = new RunLog(plan(PLAN), folder.resolve("shards"), Shard.WHOLE)) {
            assertThat(joined.size()).isEqualTo(28);
        }
        assertThat(withoutSeconds("shards")).isEqualTo(withoutSeconds("whole"));
    }

    @Test
    void aKilledExperimentResumesWithNothingLostOrRepeated() throws IOException {
        run(plan(PLAN), "out", Shard.WHOLE, 1);
        List<String> whole = withoutSeconds("out");
        Path runs = folder.resolve("out/runs.csv");
        List<String> lines = Files.readAllLines(runs);
        Files.writeString(
                runs,
                String.join("\r\n", lines.subList(0, 10)) + "\r\n"
                        + lines.get(10).substring(0, 25));
        run(plan(PLAN), "out", Shard.WHOLE, 2);
        assertThat(withoutSeconds("out")).isEqualTo(whole);
        // A repeated run would have another time.
        assertThat(Files.readAllLines(runs).subList(0, 10)).isEqualTo(lines.subList(0, 10));
    }

    @Test
    void aFolderOfAnotherPlanOrOneInUseIsRefused() {
        Experiment first = plan(PLAN);
        try (RunLog open = new RunLog(first, folder.resolve("out"), Shard.WHOLE)) {
            assertThat(open.size()).isZero();
            assertThatThrownBy(() -> run(first, "out", Shard.WHOLE, 1)).hasMessageContaining("is in use");
        }
        assertThatThrownBy(() -> run(plan(PLAN.replace("1500", "1600")), "out", Shard.WHOLE, 1))
                .hasMessageContaining("belongs to another plan");
        SafeFiles.write(folder.resolve("mine.json"), InstanceJson.write(RandomFlowShops.draw(12, 4, 2)));
        assertThatThrownBy(() -> run(plan(PLAN), "out", Shard.WHOLE, 1))
                .hasMessageContaining("belongs to another plan");
    }

    @Test
    void seedsAreObservationsOnlyOnASingleInstance() {
        String sweep =
                "{\"instances\": [%s], \"seeds\": 8, \"evaluations\": 1500, \"algorithms\": [{\"id\": \"pso\", \"sweep\": {\"social\": [0, 1]}}]}";
        Results one = run(plan(sweep.formatted("\"ta011\"")), "one", Shard.WHOLE, 2);
        assertThat(new Comparison(one).conclusion())
                .startsWith("On ta011, over 8 seeds, pso social 1 is better than pso social 0 (Mann-Whitney");
        assertThat(Sweep.of(one.experiment().contenders()).orElseThrow().axes())
                .containsExactly(Map.entry("social", List.of("0", "1")));
        assertThat(new Comparison(run(plan(sweep.formatted("\"ta011\", \"ta012\"")), "two", Shard.WHOLE, 2))
                        .conclusion())
                .startsWith("Over 2 instances, no difference can be shown");
    }

    @Test
    void aTieOfAllRunsIsCalledOne() {
        String plan = "{\"instances\": [%s], \"seeds\": 3, \"evaluations\": 3000, \"algorithms\": [\"ga\", \"pso\"]}";
        assertThat(new Comparison(run(plan(plan.formatted("\"bakery\"")), "one", Shard.WHOLE, 1)).conclusion())
                .isEqualTo(
                        "On bakery, over 3 seeds, all runs reached the same value, so there is no difference to test.");
        assertThat(new Comparison(run(plan(plan.formatted("\"bakery\", \"tailor\"")), "two", Shard.WHOLE, 1))
                        .conclusion())
                .startsWith("Over 2 instances, all runs on each reached the same value");
    }

    @Test
    void repeatsOfAMethodWithoutChanceAreNoObservations() {
        String plan = "{\"instances\": [\"ta011\"], \"seeds\": 8, \"evaluations\": 900, \"algorithms\": [%s]}";
        Results rules = run(plan(plan.formatted("\"neh\", \"spt\"")), "rules", Shard.WHOLE, 1);
        assertThat(rules.sample(0)).hasSize(1);
        Comparison ofRules = new Comparison(rules);
        assertThat(ofRules.conclusion())
                .isEqualTo("On ta011, neh is better than spt (no chance is involved, so there is no test).");
        assertThat(ofRules.tests().rows()).isEmpty();
        assertThat(ofRules.pairs().texts().get(1)).containsExactly("neh", "spt", "", "1.00");
        assertThat(ofRules.summary().texts().get(1).subList(5, 8)).containsExactly("1", "0", "0");

        assertThat(new Comparison(run(plan(plan.formatted("\"neh\", \"random\"")), "two", Shard.WHOLE, 1)).conclusion())
                .isEqualTo(
                        "On ta011, over 8 seeds, neh is better than random (Wilcoxon against a fixed value, p = 0.008).");
        assertThat(new Comparison(run(plan(plan.formatted("\"neh\", \"spt\", \"random\"")), "three", Shard.WHOLE, 1))
                        .conclusion())
                .isEqualTo(
                        "On ta011, over 8 seeds, neh is better than random and spt (Holm over the pairs, p = 0.016).");
        String polished = "{\"id\": \"neh\", \"set\": {\"local-search\": true}}";
        assertThat(run(plan(plan.formatted(polished)), "polished", Shard.WHOLE, 1)
                        .sample(0))
                .hasSize(8);
    }

    @Test
    void withSeveralObjectivesARuleIsAFrontOfOnePoint() {
        Experiment experiment = plan(
                "{\"instances\": [\"ta001\"], \"objective\": \"makespan,flow-time\", \"evaluations\": 8000, \"algorithms\": [\"nsga2\", \"cds\"]}");
        Results made = run(experiment, "out", Shard.WHOLE, 1);
        assertThat(made.of(1).get(0).front()).singleElement().satisfies(point -> assertThat(point)
                .hasSize(2)
                .startsWith(made.of(1).get(0).value()));
        assertThat(made.leader()).isZero();
        assertThat(run(experiment, "out", Shard.WHOLE, 1).all()).isEqualTo(made.all());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ta001 | ta999 | line 1: instances, item 1: there is no file or catalogue",
                "\"jobs\": 12 | \"jobs\": 0 | item 3: jobs must be",
                "population | wings | ta001: there is no parameter",
                "random | lfs | lfs does not suit",
                "\"evaluations\": 1500, | '' | give a budget"
            })
    void aFaultyPlanIsRefusedBeforeAnyRun(String text, String fault, String message) {
        assertThatThrownBy(() -> plan(PLAN.replace(text, fault)).requireRunnable())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Experiment plan(String json) {
        return ExperimentJson.read(json, folder);
    }

    private Results run(Experiment experiment, String out, Shard shard, int threads) {
        try (RunLog log = new RunLog(experiment, folder.resolve(out), shard)) {
            new Runner(experiment, log, shard).run(threads);
            return new Results(experiment, log.results());
        }
    }

    private List<String> withoutSeconds(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("runs.csv")).stream()
                .map(line -> line.replaceFirst("^((?:[^,]*,){5})[^,]*", "$1"))
                .toList();
    }

    @Test
    void runsThatFinishWhileExcelHoldsTheirFileAreKept() throws Exception {
        Experiment experiment = plan(PLAN);
        Path out = folder.resolve("out");
        try (RunLog log = new RunLog(experiment, out, Shard.WHOLE)) {
            AutoCloseable excel = HeldFile.hold(out.resolve("runs.csv"));
            try (excel) {
                assertThatThrownBy(() -> new Runner(experiment, log, Shard.WHOLE).run(2))
                        .hasMessageContainingAll("runs.csv", "open in another program", "No finished run is lost");
            }
        }
        try (RunLog again = new RunLog(experiment, out, Shard.WHOLE)) {
            assertThat(again.size()).isEqualTo(28);
        }
        assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(29);
        assertThat(out.resolve("runs.csv.waiting")).doesNotExist();
    }
}
