package io.swarmshop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.AwkwardWorkshops;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTest {
    private static final Instance HARD = Catalogue.find("ta21").orElseThrow().load();

    /** Ends as a JVM does that native code has taken down. */
    static final class Crash {
        public static void main(String[] args) {
            Runtime.getRuntime().halt(134);
        }
    }

    @Test
    void aRunEndsWithAProof() {
        NeedsCpSat.assume();
        Instance shop = Catalogue.find("tai_4x4_1").orElseThrow().load();
        Snapshot last = Search.solve(Plan.of(shop, Exact.METHOD).withThreads(2));
        assertThat(last.ending()).isEqualTo(Ending.TARGET);
        assertThat(last.provenBound())
                .isEqualTo(last.best().value())
                .isEqualTo(Ticks.of(193))
                .isGreaterThan(shop.lowerBound(Objective.MAKESPAN));
    }

    @ParameterizedTest
    @CsvSource({"6, 0", "0, 6"})
    void operationsOfLengthZeroTakeTheOrderWithoutASetup(int there, int back) {
        NeedsCpSat.assume();
        Setups setups = new Setups(new long[][] {{0, Ticks.of(there)}, {Ticks.of(back), 0}}, new long[0]);
        Shop shop = new FlexibleJobShop(
                "instant",
                List.of(new FlexibleJobShop.Machine("M", setups, Breaks.NONE)),
                IntStream.range(0, 2)
                        .mapToObj(job -> new FlexibleJob(
                                Job.of("J" + job, List.of()), List.of(List.of(new Job.Step(0, 0))), job))
                        .toList(),
                List.of("A", "B"));
        Snapshot last = Search.solve(Plan.of(shop, Exact.METHOD).withLimits(Limits.NONE.withSteps(2_000)));

        assertThat(last.best().value()).isZero();
        assertThat(last.ending()).isEqualTo(Ending.TARGET);
    }

    @Test
    void onRealShopsItProvesAValueThatNoSearchBeats() {
        NeedsCpSat.assume();
        Dice dice = new Dice(1);
        for (int round = 0; round < 36; round++) {
            Shop shop = AwkwardWorkshops.draw(3, 2, dice);
            List<Objective> objective =
                    List.of(shop.objectives().get(round % shop.objectives().size()));
            Snapshot exact = Search.solve(Plan.of(shop, Exact.METHOD).withObjectives(objective));
            Snapshot searched = Search.solve(Plan.of(shop, Methods.byId("random"))
                    .withObjectives(objective)
                    .withLimits(Limits.NONE.withEvaluations(5_000)));

            assertThat(exact.failure()).isNull();
            assertThat(exact.best().value())
                    .as(() -> objective + InstanceJson.write(shop))
                    .isEqualTo(exact.provenBound())
                    .isLessThanOrEqualTo(searched.best().value());
        }
    }

    @Test
    void aLibraryThatCrashesIsExplainedAndTheQuickScheduleIsKept() {
        Snapshot last = solveWith(new NativeLibrary(System.getProperty("java.class.path"), Crash.class), Limits.NONE);
        assertThat(last.failure()).contains("CP-SAT cannot run", "crashed", "exit code 134", "other methods work");
        assertThat(Checker.faults(
                        HARD, last.best().schedule(Plan.of(HARD, Exact.METHOD).decoder())))
                .isEmpty();
    }

    @Test
    void aMissingLibraryIsExplained() {
        String withoutNatives = Pattern.compile(java.io.File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
                .collect(Collectors.joining(java.io.File.pathSeparator));
        assertThat(solveWith(new NativeLibrary(withoutNatives, NativeLibrary.Trial.class), Limits.NONE)
                        .failure())
                .contains("holds no library for");
    }

    @Test
    void theLibraryIsNotTriedBeforeTheFirstStep() {
        assertThat(solveWith(new NativeLibrary("", Crash.class), Limits.NONE.withSteps(0))
                        .ending())
                .isEqualTo(Ending.STEPS);
    }

    @Test
    @Timeout(60)
    void theSolverRestsWhileNobodyPollsAndThenGoesOn() throws InterruptedException {
        NeedsCpSat.assume();
        Decoder decoder = Plan.of(HARD, Exact.METHOD).decoder();
        Schedule hint = decoder.schedule(IntStream.range(0, decoder.size()).toArray());
        try (CpSat solver = new CpSat(HARD, Objective.MAKESPAN, 1, new Dice(1))) {
            while (solver.poll(() -> hint, 20).bound() <= 0)
                assertThat(solverThreads()).isNotEmpty();
            for (Thread thread : solverThreads()) thread.join();
            assertThat(solver.poll(() -> hint, 20).proven()).isFalse();
            assertThat(solver.poll(() -> hint, 20).bound()).isPositive();
            assertThat(solverThreads()).isNotEmpty();
        }
        for (Thread thread : solverThreads()) thread.join();
    }

    @Test
    void aHugeModelAndHugeNumbersAreRefused() {
        NeedsCpSat.assume();
        Instance large = Catalogue.find("ta111").orElseThrow().load();
        assertThat(Search.solve(Plan.of(large, Exact.METHOD)).failure()).contains("too large for CP-SAT", "5,000,000");
        long time = Ticks.of(1_000_000_000_000L);
        Instance slow = new FlowShop(
                "slow",
                List.of("A", "B"),
                List.of(
                        Job.withTimes("x", time, time - 1).withWeight(1),
                        Job.withTimes("y", time, time).withWeight(1),
                        Job.withTimes("z", time, time).withWeight(1)));
        assertThat(Search.solve(Plan.of(slow, Exact.METHOD).withObjectives(List.of(Objective.FLOW_TIME)))
                        .failure())
                .contains("numbers are too large");
    }

    @Test
    void aBoundThatTheLogRoundedIsNeverOverstated() {
        assertThat(Attempt.boundIn("#Bound   0.11s best:1286  next:[1232,1285] max_lp"))
                .hasValue(1232);
        assertThat(Attempt.boundIn("#3   0.11s best:2e+10  next:[1.23456789e+10,2e+10] no_lp")
                        .orElseThrow())
                .isBetween(12_345_678_000.0, 12_345_678_850.0);
        assertThat(Attempt.boundIn("#4   0.2s best:1278  next:[] no_lp")).isEmpty();
    }

    private static Snapshot solveWith(NativeLibrary library, Limits limits) {
        return Search.solve(Plan.of(HARD, Exact.METHOD.runBy(context -> new Exact(context, library)))
                .withLimits(limits));
    }

    private static List<Thread> solverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("swarmshop-exact"))
                .toList();
    }
}
