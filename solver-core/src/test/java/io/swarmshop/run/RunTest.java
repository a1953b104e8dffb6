package io.swarmshop.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.common.InputException;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class RunTest {
    private final Semaphore arrived = new Semaphore(0);
    private final Semaphore proceed = new Semaphore(0);
    private final List<Double> liveValues = new CopyOnWriteArrayList<>();
    private volatile Thread worker;

    @Test
    void aPreparedRunShowsItsFirstPopulationAndTakesOnlyTheStepsAskedFor() {
        try (Run run = Run.prepare(Scripted.plan(this::quickStep))) {
            awaitStep(run, 0);
            run.step();
            run.step();
            awaitRestAt(run, 2);

            assertThat(liveValues).hasSize(2);
            assertThat(run.isOver()).isFalse();
        }
    }

    @Test
    void aPauseHoldsAStepInItsMiddleShowsItsBestAndOneStepFinishesIt() {
        try (Run run = Run.prepare(Scripted.plan(this::gatedStep))) {
            pauseInTheFirstStep(run);
            assertThat(run.latest().orElseThrow().best().value()).isEqualTo(12);

            run.pause();
            run.step();
            awaitRestAt(run, 1);

            assertThat(run.latest().orElseThrow().evaluations()).isEqualTo(3);
            assertThat(liveValues).hasSize(1);
        }
    }

    @Test
    void playResumesAHeldStep() {
        try (Run run = Run.prepare(Scripted.plan(this::gatedStep).withLimits(Limits.NONE.withSteps(3)))) {
            pauseInTheFirstStep(run);
            proceed.release(2);
            run.play();

            assertThat(run.await())
                    .extracting(Snapshot::ending, Snapshot::evaluations)
                    .containsExactly(Ending.STEPS, 7L);
        }
    }

    @Test
    void aStepAfterPausingASlowPaceIsNotLost() {
        try (Run run = Run.prepare(Scripted.plan(this::quickStep))) {
            run.step();
            awaitRestAt(run, 1);
            run.pace(1e-6);
            run.play();
            run.pause();
            run.step();
            awaitRestAt(run, 2);

            assertThat(liveValues).hasSize(2);
        }
    }

    @Test
    void aChangeInTheMiddleOfAStepWaitsForTheNextAndLeavesAMarker() {
        try (Run run = Run.prepare(Scripted.plan(this::gatedStep).withLimits(Limits.NONE.withSteps(2)))) {
            run.play();
            arrived.acquireUninterruptibly();
            run.change(Scripted.LIVE, 4);
            run.change(Scripted.LIVE, 5);
            proceed.release(2);

            assertThat(run.await().changes()).containsExactly(new Change(1, Scripted.LIVE, 5));
            assertThat(liveValues).containsExactly(1.0, 5.0);
        }
    }

    @Test
    void aChangeThatNeedsARestartOrIsOutOfRangeIsRefusedAtOnce() {
        try (Run run = Run.prepare(Scripted.plan(this::quickStep))) {
            assertThatThrownBy(() -> run.change(Scripted.FIXED, 2)).hasMessageContaining("fixed cannot change");
            assertThatThrownBy(() -> run.change(Scripted.LIVE, 10)).hasMessageContaining("from 0 to 9");
        }
    }

    @Test
    void aNewLimitEndsARunThatHadNone() {
        try (Run run = Run.prepare(Scripted.plan(this::quickStep))) {
            run.limit(Limits.NONE.withSteps(4));
            run.play();

            assertThat(run.await().step()).isEqualTo(4);
        }
    }

    @Test
    void closingAHeldRunKeepsItsBestAndEndsItsThread() throws InterruptedException {
        Run run = Run.prepare(Scripted.plan(this::gatedStep));
        pauseInTheFirstStep(run);
        run.close();
        worker.join();

        assertThat(run.await())
                .extracting(Snapshot::ending, Snapshot::evaluations)
                .containsExactly(Ending.STOPPED, 2L);
        assertThat(run.await().best().value()).isEqualTo(12);
    }

    @Test
    void closingAtOnceStillGivesASchedule() {
        Run run = Run.prepare(Scripted.plan(this::quickStep));
        run.close();

        assertThat(run.await().ending()).isEqualTo(Ending.STOPPED);
        assertThat(run.await().best().value()).isEqualTo(21);
    }

    @Test
    void aMethodThatDoesNotSuitIsRefusedByName() {
        Plan plan = Scripted.plan(this::quickStep);
        Method picky = new Method(
                        "picky",
                        "",
                        "",
                        "",
                        Method.Family.RULE,
                        List.of(),
                        plan.method().factory())
                .needing((instance, decoder) -> false);
        try (Run run = Run.prepare(Plan.of(plan.instance(), picky))) {
            assertThatThrownBy(run::await)
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("picky does not work on pair");
        }
    }

    private void quickStep(Scripted fake) {
        worker = Thread.currentThread();
        liveValues.add(fake.live());
        fake.scoreWorse();
    }

    /** Two evaluations, and between them a gate that the test opens. */
    private void gatedStep(Scripted fake) {
        fake.scoreBetter();
        arrived.release();
        proceed.acquireUninterruptibly();
        quickStep(fake);
    }

    private void pauseInTheFirstStep(Run run) {
        run.play();
        arrived.acquireUninterruptibly();
        run.pause();
        proceed.release();
        Waiting.until(() -> run.latest().orElseThrow().evaluations() == 2);
        awaitRestAt(run, 0);
    }

    private static void awaitStep(Run run, long step) {
        Waiting.until(() -> run.latest().filter(now -> now.step() == step).isPresent());
    }

    /** Only the throttle makes the worker wait with a timeout. */
    private void awaitRestAt(Run run, long step) {
        awaitStep(run, step);
        Waiting.until(() -> worker.getState() == Thread.State.TIMED_WAITING);
    }
}
