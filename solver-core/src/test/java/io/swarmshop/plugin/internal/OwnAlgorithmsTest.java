package io.swarmshop.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.RunLog;
import io.swarmshop.experiment.Runner;
import io.swarmshop.experiment.Shard;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnAlgorithmsTest {
    private static final String CLIMBER = Starter.HILL_CLIMBING.textFor("Mine.java");
    private static final String STEP = "public void step() {";
    private static final long STEP_LINE =
            CLIMBER.substring(0, CLIMBER.indexOf(STEP)).lines().count();
    private static final Instance BAKERY =
            Catalogue.find("bakery").orElseThrow().load();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Starter.class)
    void aStarterRunsOnEveryProblemRepeatsAndBeatsChance(Starter starter) {
        Method method = compile(starter.textFor("my try 2.java"));
        for (Problem problem : EnumSet.complementOf(EnumSet.of(Problem.FUNCTION))) {
            Plan plan = Plan.of(
                            Catalogue.entries().stream()
                                    .filter(each -> each.problem() == problem)
                                    .findFirst()
                                    .orElseThrow()
                                    .load(),
                            method)
                    .withLimits(Limits.NONE.withSteps(3));
            Snapshot last = Search.solve(plan);
            assertThat(last.failure()).isNull();
            assertThat(Checker.faults(plan.instance(), last.best().schedule(plan.decoder())))
                    .isEmpty();
            assertThat(OwnAlgorithms.ifNotRepeating(plan)).isEmpty();
        }
        Instance large = Catalogue.find("ta021").orElseThrow().load();
        Limits budget = Limits.NONE.withEvaluations(10_000);
        assertThat(Search.solve(Plan.of(large, method).withLimits(budget))
                        .best()
                        .value())
                .isLessThan(Search.solve(Plan.of(large, Methods.byId("random")).withLimits(budget))
                        .best()
                        .value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pso.java", "GA.java", "Algorithm.java", "class.java", "2.java", "Mój.java", ".java"})
    void aStarterCompilesUnderAnyName(String name) {
        assertThat(OwnAlgorithms.compile(new SourceFile(name, Starter.PSO.textFor(name)))
                        .parameters())
                .hasSize(4);
    }

    @Test
    void theLibraryPagesExampleLoadsUnchanged() throws IOException {
        String page = Files.readString(Path.of("../docs/library.md"));
        String code =
                page.substring(page.lastIndexOf("```java") + 7, page.indexOf("```", page.lastIndexOf("```java") + 7));
        assertThat(Search.solve(Plan.of(BAKERY, compile(code)).withLimits(Limits.NONE.withSteps(50)))
                        .best()
                        .value())
                .isEqualTo(Ticks.of(34));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int x = 1 | ';' expected",
                "for (;;) tries++; | cannot find symbol; symbol: variable tries",
                "System.exit(0); | would close SwarmShop",
                "new Scanner(System.in).nextInt(); | cannot wait for the keyboard"
            })
    void aCompileErrorNamesItsLine(String code, String message) {
        assertThatThrownBy(() -> stepping(code))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Mine.java: line " + STEP_LINE + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "METHOD = | OTHER = | no static Method METHOD",
                "\"mine\" | \"pso\" | id of a built-in",
                "1, 100, 20 | 1, 100, 200 | a default is out of range",
                "1, 100, 20 | 1, 1, 1 | must be below",
                "List.of(TRIES) | List.of(TRIES, TRIES) | tries",
                "1, 100, 20 | 1, 100, 20 / new int[0].length | line 10: ArithmeticException"
            })
    void aWrongDeclarationIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> compile(CLIMBER.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Mine.java: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int[] none = {}; none[3]++; | OutOfBoundsException",
                "step(); | calls itself without end",
                "while (current != null) for (int i : new int[2]) do i++; while (i < 2); | may never end",
                "int[] o = dice.permutation(decoder.size()); Arrays.setAll(o, i -> i == 3 ? 1 : i); evaluator.score(o); | repeats gene 1 and lacks gene 3",
                "evaluator.scoreAll(List.of(new int[] {0, 1})); | lacks gene 2",
                "evaluator.score(new int[] {99}); | has gene 99",
                "evaluator.bestInsertion(new int[] {1, 0}, 2, 1); | repeats gene 1"
            })
    void aMistakeInARunNamesItsLineAndIsNeverScored(String code, String message) {
        Snapshot last = Search.solve(Plan.of(BAKERY, stepping(code)).withLimits(Limits.NONE.withSteps(2)));

        assertThat(last.failure())
                .startsWith("Mine.java: line " + STEP_LINE + ": ")
                .contains(message);
        assertThat(last.evaluations()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (current != null) {}",
                "new Random().ints(0, 3).distinct().limit(4).toArray();",
                "java.util.stream.Stream.generate(dice::uniform).parallel().anyMatch(x -> x > 1);",
                "new Object() { long twice(int n) { return n == 0 ? 1 : twice(n - 1) + twice(n - 1); } }.twice(99);",
                "try { Thread.sleep(99_999_999); } catch (InterruptedException e) { throw new IllegalStateException(e); }",
                "for (int i = 0; i < 9; i++) try { Thread.sleep(99_999_999); } catch (Throwable e) {}"
            })
    void codeThatNeverEndsEndsWithItsRunOrTheWatchdog(String code) {
        Plan patient = Plan.of(
                BAKERY,
                OwnAlgorithms.compile(
                        new SourceFile("Mine.java", CLIMBER.replace(STEP, STEP + code)), Duration.ofDays(1)));
        Snapshot timed = Search.solve(patient.withLimits(Limits.NONE.withTime(Duration.ofMillis(300))));
        Snapshot watched = Search.solve(Plan.of(BAKERY, stepping(code)).withLimits(Limits.NONE.withSteps(2)));

        assertThat(timed.ending()).isEqualTo(Ending.TIME);
        assertThat(OwnAlgorithms.lastStallOf(patient.method()).orElseThrow())
                .startsWith("Mine.java: line " + STEP_LINE + ": ");
        assertThat(watched.failure())
                .startsWith("Mine.java: line " + STEP_LINE + ": ")
                .contains("may never end");
        assertThat(watched.best()).isEqualTo(timed.best());
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aSleepingRunCanBeStopped() {
        Method sleeper = OwnAlgorithms.compile(
                new SourceFile(
                        "Mine.java",
                        CLIMBER.replace(
                                STEP, STEP + "for (;current != null;) java.util.concurrent.locks.LockSupport.park();")),
                Duration.ofDays(1));
        Run run = Run.prepare(Plan.of(BAKERY, sleeper).withLimits(Limits.NONE));
        run.play();
        while (run.latest().isEmpty()) Thread.onSpinWait();
        run.close();

        assertThat(run.await().ending()).isEqualTo(Ending.STOPPED);
    }

    @Test
    @Timeout(60)
    void anEndlessLoopIsStillWatchedAfterAPause() {
        Run run = Run.prepare(Plan.of(BAKERY, stepping("evaluator.score(current.order()); while (current != null) {}"))
                .withLimits(Limits.NONE));
        run.play();
        while (run.latest().isEmpty()) Thread.onSpinWait();
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        run.pause();
        LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        run.play();

        assertThat(run.await().failure()).contains("may never end");
    }

    @Test
    void aFullHeapOrAFailingQuestionKeepsTheBest() {
        Limits limits = Limits.NONE.withSteps(2);
        Snapshot full = Search.solve(Plan.of(BAKERY, stepping("long[] all = new long[Integer.MAX_VALUE];"))
                .withLimits(limits));
        Snapshot asked = Search.solve(Plan.of(
                        BAKERY,
                        compile(CLIMBER.replace(
                                STEP, "public boolean isFinished() { return (new int[0])[1] > 0; }" + STEP)))
                .withLimits(limits));

        assertThat(full.failure()).startsWith("Mine.java: line " + STEP_LINE + ": the memory is full");
        assertThat(asked.failure()).startsWith("Mine.java: line " + STEP_LINE + ": ");
        assertThat(asked.best()).isEqualTo(full.best());
    }

    @Test
    void theWatchdogsCallsSpoilNoCodeThatCompiles() {
        Method method = stepping("""
  int io = 2, Watchdog = 0; for (int i = 0; i < io; i++) Watchdog++; record Pair(int a, int b) {} enum Side { A }
  java.util.stream.Stream<Number> ones = java.util.stream.Stream.generate(() -> 1);
  java.util.stream.IntStream.range(0, io).forEach(i -> new Pair(i, i).a());""");

        assertThat(Search.solve(Plan.of(BAKERY, method).withLimits(Limits.NONE.withSteps(2)))
                        .failure())
                .isNull();
    }

    @Test
    void writingToAScoredOrderDoesNotSpoilTheBest() {
        Plan plan = Plan.of(
                        BAKERY,
                        stepping(
                                "Arrays.fill(evaluator.best().order(), 0); Arrays.sort(current.order()); current.values()[0] = 1;"))
                .withLimits(Limits.NONE.withSteps(2));
        Solution best = Search.solve(plan).best();

        assertThat(best.schedule(plan.decoder()).end()).isEqualTo(best.value());
    }

    @Test
    void chanceFromElsewhereIsPointedOut() {
        Plan plan = Plan.of(
                Catalogue.find("ta011").orElseThrow().load(),
                compile(CLIMBER.replace(
                        "current.order(), dice",
                        "current.order(), new io.swarmshop.common.Dice(new Random().nextLong())")));

        assertThat(OwnAlgorithms.ifNotRepeating(plan).orElseThrow()).startsWith("Mine.java does not repeat");
    }

    @Test
    void oldVersionsAreLetGo() {
        List<WeakReference<ClassLoader>> versions = new ArrayList<>();
        for (int version = 0; version < 10; version++) {
            Method method = compile(
                    CLIMBER.replace("Mine::new)", "Mine::new, new Method.Scope((a, b) -> true, null, Map.of()))") + "//"
                            + version);
            Search.solve(Plan.of(BAKERY, method).withLimits(Limits.NONE.withSteps(2)));
            versions.add(new WeakReference<>(method.scope().needs().getClass().getClassLoader()));
        }
        for (int tries = 0; tries < 20 && versions.get(0).get() != null; tries++) System.gc();

        assertThat(versions.subList(0, 9)).allMatch(each -> each.get() == null);
    }

    @Test
    void aWorkspaceShowsItsResultsWithoutCompilingItsCode() {
        Plan plan = Plan.of(BAKERY, compile(CLIMBER)).withLimits(Limits.NONE.withSteps(5));
        Snapshot last = Search.solve(plan);
        String json = WorkspaceJson.write(new SavedWork(
                        new Workspace(plan, 5, plan.settings(), Optional.empty()),
                        Optional.of(Outcome.of(BAKERY, last, List.of(), Optional.empty()))))
                .replace("public class", "no Java at all");
        SafeFiles.write(folder.resolve("run.swarmshop"), json);

        SavedWork saved = WorkspaceJson.open(folder.resolve("run.swarmshop")).orElseThrow();

        assertThat(saved.outcome().orElseThrow().reached().best()).isEqualTo(last.best());
        assertThat(WorkspaceJson.write(saved)).startsWith(json.substring(0, json.indexOf("\"results\"")));
        assertThatThrownBy(() -> Search.solve(saved.workspace().plan()))
                .hasMessageContaining("Mine.java came with a file");
        assertThatThrownBy(() -> WorkspaceJson.read(json.replace("Mine.java", "../Mine.java")))
                .hasMessageContaining("not the plain name");
    }

    @Test
    void aFileInOneOfOurPackagesIsToldWhatToWrite() {
        assertThatThrownBy(() -> compile("package io.swarmshop.search;\n" + CLIMBER))
                .hasMessageContainingAll("line 1", "import io.swarmshop.search.*;");
        assertThat(compile("package course.week3;\n" + CLIMBER).id()).isEqualTo("mine");
    }

    @Test
    void aLessonRunsNoCodeUnasked() {
        SafeFiles.write(folder.resolve("Mine.java"), CLIMBER);
        Path lesson = folder.resolve("lesson.json");
        SafeFiles.write(lesson, """
                {"format": 2, "lesson": "l", "title": "L", "pages": [{"instance": "bakery", "algorithm": "Mine.java"}, {}]}""");

        assertThatThrownBy(() -> Lessons.find(lesson.toString())).hasMessageContaining("Mine.java is code");
        assertThat(Lessons.find(lesson.toString(), OwnAlgorithms::compile)
                        .pages()
                        .get(1)
                        .setup()
                        .plan()
                        .method()
                        .id())
                .isEqualTo("mine");
    }

    @Test
    void anExperimentKeepsItsSourceAndRefusesAnotherVersion() {
        String plan = """
                {"instances": ["bakery"], "evaluations": 50, "seeds": 2, "algorithms": ["Mine.java", {"id": "Mine.java", "set": {"tries": 2}}]}""";
        Path out = folder.resolve("out");
        SafeFiles.write(folder.resolve("Mine.java"), CLIMBER);
        Experiment first = ExperimentJson.read(plan, folder);
        try (RunLog log = new RunLog(first, out, Shard.WHOLE)) {
            new Runner(first, log, Shard.WHOLE).run(2);
        }
        SafeFiles.write(folder.resolve("Mine.java"), CLIMBER.replace("Mutation.SHIFT", "Mutation.SWAP"));

        assertThat(out.resolve("Mine.java")).hasContent(CLIMBER);
        assertThatThrownBy(() -> new RunLog(ExperimentJson.read(plan, folder), out, Shard.WHOLE))
                .hasMessageContaining("another version of Mine.java");
        try (RunLog again = new RunLog(ExperimentJson.read(out.resolve("plan.json")), out, Shard.WHOLE)) {
            assertThat(again.size()).isEqualTo(4);
        }
    }

    private static Method stepping(String code) {
        return compile(CLIMBER.replace(STEP, STEP + code));
    }

    private static Method compile(String text) {
        return OwnAlgorithms.compile(new SourceFile("Mine.java", text), Duration.ofSeconds(1));
    }
}
