package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.RunLog;
import io.swarmshop.experiment.Shard;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.study.Findings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files as users have them. Those under {@code saved} were written by a release, and every later one must open them: add
 * to them, and never change them. Damaging any of these files gives a clear refusal at worst.
 */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src/test/resources/saved/0.1.0");
    private static final Path FOREIGN = Path.of("src/test/resources/foreign");
    private static final int DAMAGES = 120;
    private static final List<String> INTRUDERS = List.of(
            "-1",
            "0",
            "2000000000",
            "99999999999999999999",
            "1e999",
            "0.0001",
            "null",
            "\"\"",
            "[]",
            "{}",
            "true",
            "x",
            "\n",
            ",",
            "\"",
            "");

    static List<Path> files() throws IOException {
        try (Stream<Path> saved = Files.walk(SAVED.getParent());
                Stream<Path> foreign = Files.walk(FOREIGN)) {
            return Stream.concat(saved, foreign)
                    .filter(file -> Files.isRegularFile(file) && !file.endsWith(SavedRunsTest.FILE))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Problem.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"FLEXIBLE_JOB_SHOP", "FUNCTION"})
    void theInstancesAndResultsOfTheFirstReleaseOpenWhole(Problem problem) throws IOException {
        Path file = SAVED.resolve(problem.id() + "/instance.json");
        Instance instance = InstanceFiles.read(file).get(0);
        assertThat(InstanceJson.tree(instance).toString())
                .isEqualTo(new ObjectMapper().readTree(file.toFile()).toString());
        assertThat(InstanceFiles.read(file.resolveSibling("instance.xlsx"))).containsExactly(instance);
        BigDecimal value = new ObjectMapper()
                .readTree(file.resolveSibling("result.json").toFile())
                .at("/objectives/" + instance.objectives().get(0).id())
                .decimalValue();
        for (String name : List.of("result.json", "result.csv", "result.xlsx")) {
            Schedule schedule = SaveFormat.readSchedule(instance, file.resolveSibling(name));
            assertThat(Checker.faults(instance, schedule)).isEmpty();
            assertThat(instance.objectives()
                            .get(0)
                            .toDecimal(Checker.measure(instance, schedule)
                                    .get(instance.objectives().get(0))))
                    .isEqualByComparingTo(value);
        }
    }

    @Test
    void theWorkspaceLessonAndExperimentOfTheFirstReleaseOpenWhole(@TempDir Path folder) throws IOException {
        Workspace workspace =
                WorkspaceJson.read(SAVED.resolve("class.swarmshop")).orElseThrow();
        assertThat(workspace.mine().orElseThrow().jobsByStart()).containsExactly(4, 3, 2, 1, 0);
        assertThat(Search.solve(workspace.plan()).changes())
                .extracting(Change::step, Change::value)
                .containsExactly(tuple(3L, 0.25));
        assertThat(Lessons.find(SAVED.resolve("lesson.json").toString()).pages())
                .hasSize(3);
        assertThat(InstanceFiles.read(SAVED.resolve("flow-shop/instance.csv"))
                        .get(0)
                        .jobNames())
                .hasSize(5)
                .startsWith("Rye");
        assertThat(open(copied(SAVED.resolve("experiment/runs.csv"), folder))).isEqualTo(8);
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(60)
    void aDamagedFileIsReadOrClearlyRefused(Path original, @TempDir Path folder) throws IOException {
        Path file = copied(original, folder);
        assertThat(open(file)).isPositive();
        String intact = Files.readString(original, StandardCharsets.ISO_8859_1);
        Dice dice = new Dice(1);
        for (int damage = 0; damage < (original.toString().endsWith(".xlsx") ? DAMAGES / 10 : DAMAGES); damage++) {
            String damaged = damaged(intact, dice);
            Files.writeString(file, damaged, StandardCharsets.ISO_8859_1);
            try {
                open(file);
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
            } catch (RuntimeException failure) {
                throw new AssertionError(damaged, failure);
            }
        }
    }

    private static String damaged(String text, Dice dice) {
        int at = dice.below(text.length());
        MatchResult word = dice.pick(
                Pattern.compile("\"[^\"\\n]*\"|[\\w.]+").matcher(text).results().toList());
        return switch (dice.below(5)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) dice.below(256) + text.substring(at + 1);
            case 2 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + dice.below(40)));
            default -> text.substring(0, word.start()) + dice.pick(INTRUDERS) + text.substring(word.end());
        };
    }

    /** Opens the file as what its name says that it is, uses it, and returns how many things it held. */
    private static int open(Path file) {
        String name = file.getFileName().toString();
        if (name.startsWith("result")) {
            Instance instance =
                    InstanceFiles.read(file.resolveSibling("instance.json")).get(0);
            Schedule schedule = SaveFormat.readSchedule(instance, file);
            return Checker.faults(instance, schedule).isEmpty()
                    ? Checker.measure(instance, schedule).size()
                    : 0;
        }
        if (name.equals("lesson.json"))
            return Lessons.find(file.toString()).pages().size();
        if (name.equals("plan.json"))
            return ExperimentJson.read(file).instances().size();
        if (name.endsWith(WorkspaceJson.EXTENSION))
            return WorkspaceJson.read(file).stream().toList().size();
        if (name.equals("runs.csv")) {
            Experiment experiment = ExperimentJson.read(file.resolveSibling("plan.json"));
            try (RunLog log = new RunLog(experiment, file.getParent(), Shard.WHOLE)) {
                return Findings.of(experiment, log.results())
                        .map(findings -> findings.results().all().size())
                        .orElse(0);
            }
        }
        List<Instance> instances = InstanceFiles.read(file);
        assertThat(Search.solve(Plan.of(instances.get(0), Methods.byId("random"))
                                .withLimits(Limits.NONE.withEvaluations(1)))
                        .failure())
                .isNull();
        return instances.size();
    }

    /** With its neighbours, which some formats need. */
    private static Path copied(Path file, Path folder) throws IOException {
        try (Stream<Path> neighbours = Files.list(file.getParent())) {
            for (Path each : neighbours.filter(Files::isRegularFile).toList())
                Files.copy(each, folder.resolve(each.getFileName()));
        }
        return folder.resolve(file.getFileName());
    }
}
