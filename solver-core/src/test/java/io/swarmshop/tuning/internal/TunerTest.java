package io.swarmshop.tuning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.internal.RunFile;
import io.swarmshop.experiment.internal.SourceJson;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.search.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TunerTest {
    @TempDir
    Path folder;

    @Test
    void itMendsABadDefaultWithinItsBudgetAndJudgesOnWhatItNeverSaw() throws IOException {
        Method hasty = Methods.byId("pso")
                .preset("hasty", "Hasty", "Hasty", "", Map.of("inertia", 0, "cognitive", 0, "population", 3));
        Tuning tuning = new Tuning(
                new Experiment(
                        "t",
                        "",
                        Source.Generated.draws(Problem.FLOW_SHOP, "", Map.of(), 6),
                        List.of(Objective.MAKESPAN),
                        List.of(Contender.of(hasty, Map.of("local-search", "off"))),
                        1,
                        Limits.NONE.withEvaluations(1000)),
                240,
                1);
        Tuner tuner = new Tuner(tuning);

        Verdict verdict = tuner.run(folder, 2).orElseThrow();

        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.BETTER);
        assertThat(verdict.conclusion()).contains("12 new seeds and 2 unseen instances");
        assertThat(verdict.winner().values()).doesNotContainKey("local-search");
        assertThat(folder.resolve("tuned.json")).content().contains("\"local-search\": false", "\"inertia\"");
        assertThat(tuner.progress().rounds()).hasSize(3).allMatch(round -> round.entrants().stream()
                .anyMatch(each -> each.setting().isDefaults()));
        assertThat(tuner.progress().rounds().get(0).entrants()).anyMatch(each -> !each.alive());
        List<RunFile.Line> runs = RunFile.read(folder.resolve("runs.csv"));
        assertThat(runs)
                .hasSizeBetween(200, 240)
                .allMatch(line -> line.cells().get(0).matches(".*#[36]")
                        == (Long.parseLong(line.cells().get(2)) % 2 == 0));
    }

    @Test
    void itRepeatsOnAnyThreadsAndResumesAfterAKill() throws IOException {
        new Tuner(tuning("ta011", 1)).run(folder.resolve("whole"), 1);
        Path cut = folder.resolve("cut");
        new Tuner(tuning("ta011", 1)).run(cut, 2);
        String text = Files.readString(cut.resolve("runs.csv"));
        Files.writeString(cut.resolve("runs.csv"), text.substring(0, text.length() / 2));
        Files.delete(cut.resolve("tuned.json"));
        List<List<String>> kept = RunFile.read(cut.resolve("runs.csv")).stream()
                .map(RunFile.Line::cells)
                .toList();

        new Tuner(tuning("ta011", 1)).run(cut, 2);

        assertThat(cut.resolve("tuned.json")).hasSameTextualContentAs(folder.resolve("whole/tuned.json"));
        assertThat(withoutSeconds(cut)).isEqualTo(withoutSeconds(folder.resolve("whole")));
        assertThat(RunFile.read(cut.resolve("runs.csv")).stream().map(RunFile.Line::cells))
                .containsAll(kept);
        assertThatThrownBy(() -> new Tuner(tuning("ta011", 2)).run(cut, 2))
                .hasMessageContaining("belongs to another plan");
    }

    @Test
    void theSeedShufflesTheInstancesOfTheRacesAndOfTheVerdict() throws IOException {
        List<String> names =
                IntStream.rangeClosed(1, 90).mapToObj("ta%03d"::formatted).toList();
        Tuning tuning = new Tuning(gaOn(names, 100), 200, 1);

        new Tuner(tuning.asBegunIn(folder)).run(folder, 2);

        assertThat(withoutSeconds(folder))
                .filteredOn(run -> Long.parseLong(run.get(2)) % 2 == 1)
                .anyMatch(run -> names.indexOf(run.get(0)) >= 45);
        assertThat(tuning.asBegunIn(folder)).isEqualTo(tuning);
        assertThat(firstInstances(60, tuning::racingBlock))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(tuning.heldOut())
                .isNotEqualTo(firstInstances(60, new Tuning(tuning.experiment(), 200, 2)::racingBlock));
        assertThat(firstInstances(30, tuning::verdictBlock))
                .containsExactlyInAnyOrderElementsOf(tuning.heldOut())
                .isNotEqualTo(tuning.heldOut());
    }

    /** Release 0.2.0 wrote the saved folder. Its GA had fewer parameters, and another local search. */
    @Test
    void aFolderOfTheSecondReleaseEndsAsThatReleaseEndedIt() throws IOException {
        Path saved = Path.of("src/test/resources/tuning-0.2.0");
        Files.copy(saved.resolve("tuning.json"), folder.resolve("tuning.json"));
        Files.write(
                folder.resolve("runs.csv"),
                Files.readAllLines(saved.resolve("runs.csv")).subList(0, 30));
        Experiment plan =
                gaOn(List.of("ta001", "ta002", "ta003", "ta004", "ta005", "ta011", "ta012", "ta013", "ta014"), 600);

        new Tuner(new Tuning(plan, 160, 1).asBegunIn(folder)).run(folder, 2);

        assertThat(withoutSeconds(folder)).isEqualTo(withoutSeconds(saved));
        assertThat(folder.resolve("tuning.json")).hasSameTextualContentAs(saved.resolve("tuning.json"));
        assertThat(advisedIn(folder)).containsAllEntriesOf(advisedIn(saved)).containsKey("memetic");
        assertThatThrownBy(() -> new Tuner(new Tuning(plan, 160, 2).asBegunIn(folder)).run(folder, 2))
                .hasMessageContaining("belongs to another plan");
    }

    @Test
    void whereEverySettingFindsTheOptimumItSaysThatNothingWasGained() {
        Verdict verdict = new Tuner(tuning("bakery", 1)).run(folder, 2).orElseThrow();

        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.NO_REAL_GAIN);
        assertThat(verdict.conclusion()).startsWith("No gain");
    }

    @Test
    void aWinnerThatLosesOnNewSeedsIsNotAdvised() {
        Setting winner = new Setting(Map.of("mutation", "0"));
        List<Double> defaults = List.of(10.0, 11.0, 12.0, 13.0, 14.0, 15.0, 16.0, 17.0);
        Function<List<Double>, Verdict> against =
                costs -> new Verdict(tuning("bakery", 1), List.of(), winner, defaults, costs, List.of());

        assertThat(against.apply(defaults.stream().map(cost -> cost + 1).toList())
                        .advised())
                .isEqualTo(Setting.DEFAULTS);
        assertThat(against.apply(List.of(9.0, 12.0, 11.0, 14.0, 13.0, 16.0, 15.0, 17.0))
                        .conclusion())
                .startsWith("No real gain");
    }

    /** Conover's example of four grasses and twelve homes (Practical Nonparametric Statistics): sums differ beyond 11.49. */
    @Test
    void theRankTestGivesTheTextbooksThreshold() {
        RankTest test = new RankTest(List.of(
                new double[] {4, 3, 2, 1},
                new double[] {4, 2, 3, 1},
                new double[] {3, 1.5, 1.5, 4},
                new double[] {3, 1, 2, 4},
                new double[] {4, 2, 1, 3},
                new double[] {2, 2, 2, 4},
                new double[] {1, 3, 2, 4},
                new double[] {2, 4, 1, 3},
                new double[] {3.5, 1, 2, 3.5},
                new double[] {4, 1, 3, 2},
                new double[] {4, 2, 3, 1},
                new double[] {3.5, 1, 2, 3.5}));

        assertThat(test.threshold() - test.rankSum(1)).isBetween(11.4, 11.6);
        assertThat(new RankTest(List.of(new double[] {1, 2}, new double[] {2, 1})).threshold())
                .isInfinite();
    }

    private static Tuning tuning(String instance, long seed) {
        return new Tuning(
                new Experiment(
                        "t",
                        "",
                        List.of(new Source.Listed(instance)),
                        List.of(Objective.MAKESPAN),
                        List.of(Contender.of(Methods.byId("ga"), Map.of())),
                        1,
                        Limits.NONE.withEvaluations(1500)),
                100,
                seed);
    }

    private static Experiment gaOn(List<String> instances, int evaluations) {
        return new Experiment(
                "t",
                "",
                instances.stream().<Source>map(Source.Listed::new).toList(),
                List.of(Objective.MAKESPAN),
                List.of(new Contender("ga", Methods.byId("ga"), Map.of())),
                1,
                Limits.NONE.withEvaluations(evaluations));
    }

    private static List<Integer> firstInstances(int count, IntFunction<Tuning.Block> blocks) {
        return IntStream.range(0, count)
                .mapToObj(blocks)
                .map(Tuning.Block::instance)
                .toList();
    }

    private static Map<String, String> advisedIn(Path folder) {
        return JsonValue.parse(folder.resolve("tuned.json"), root -> SourceJson.values(root.field("set")));
    }

    private static List<List<String>> withoutSeconds(Path folder) {
        return RunFile.read(folder.resolve("runs.csv")).stream()
                .map(line -> line.cells().subList(0, 5))
                .toList();
    }
}
