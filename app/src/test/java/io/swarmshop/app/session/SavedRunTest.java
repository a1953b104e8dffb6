package io.swarmshop.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Change;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedRunTest extends SessionTestBase {
    @Test
    void aSolversRunReopensOnItsScheduleAndScrubsThroughWhatItFound() {
        open("ta021");
        session.choose(Methods.byId("best"));
        session.setLimits(Limits.NONE);
        session.playback().togglePlay();
        awaitFrame(
                frame -> frame.snapshot().step() > 2 && frame.snapshot().best().value() < Ticks.of(2400));
        session.setLimits(Limits.NONE.withSteps(0));
        awaitFrame(frame -> frame.snapshot().isFinal());
        Frame saved = frame();
        Path file = save();
        reopen(file);

        assertThat(frame().snapshot().history()).isEqualTo(saved.snapshot().history());
        assertThat(frame().bestSchedule().operations())
                .containsExactlyInAnyOrderElementsOf(saved.bestSchedule().operations());
        session.playback().seek(0);
        assertThat(frame().snapshot().best().value())
                .isGreaterThan(saved.snapshot().best().value());
        session.playback().seek(saved.snapshot().step());
        assertThat(frame().snapshot().best()).isEqualTo(saved.snapshot().best());
    }

    @Test
    void aRunThatEndedWithinAStepReopensOnItsFrontAndIsReplayedToIt() {
        open("print-shop");
        session.choose(List.of(Objective.MAKESPAN, Objective.TARDINESS));
        session.setLimits(Limits.NONE.withEvaluations(777));
        runToTheEnd();
        long poorEnd = frame().legend().poorEnd();
        Snapshot saved = frame().snapshot();
        Path file = save();
        reopen(file);
        await(() -> !session.playback().seekingProperty().getValue());

        assertThat(frame().snapshot().front()).isEqualTo(saved.front());
        assertThat(frame().snapshot().members()).isEqualTo(saved.members());
        assertThat(frame().snapshot().ending()).isEqualTo(Ending.EVALUATIONS);
        assertThat(frame().legend().poorEnd()).isEqualTo(poorEnd);
        assertThat(notice()).isEmpty();
    }

    @Test
    void aReplayThatGoesAnotherWaySaysSoAndKeepsTheSavedSchedule() throws IOException {
        Snapshot saved = run("pso", 30);
        Path file = save();
        Files.writeString(file, Files.readString(file).replace("\"seed\": 1", "\"seed\": 2"));
        reopen(file);
        await(() -> !session.playback().seekingProperty().getValue());

        assertThat(notice()).contains("does not reach its makespan", "The saved schedule is kept");
        assertThat(frame().snapshot().best()).isEqualTo(saved.best());
    }

    @Test
    void aRewoundRunKeepsItsEndAndGoesOnAfterACancelledReplay() {
        Snapshot saved = run("pso", 30);
        session.playback().seek(4);
        await(() -> !session.playback().seekingProperty().getValue());
        Path file = save();
        reopen(file);
        awaitFrame(frame -> frame.snapshot().step() == 4);
        assertThat(session.timeline().lastStep()).isEqualTo(30);

        session.playback().seek(4);
        session.playback().cancelSeeking();
        runToTheEnd();
        assertThat(frame().snapshot().history()).isEqualTo(saved.history());
    }

    @Test
    void aReopenedWorkspaceDoesNotDifferFromItsFileUntilSomethingChanges() {
        run("ga", 20);
        reopen(save());
        awaitRun();
        assertThat(store.work().differsFromFile()).isFalse();
        session.setSeed(2);
        assertThat(store.work().differsFromFile()).isTrue();
        assertThat(store.work().unsaved()).isEmpty();
        store.undo();
        awaitRun();
        assertThat(store.work().differsFromFile()).isFalse();
    }

    @Test
    void aSliderMovedWhileTheRunStoodStillIsSavedAndTakesEffect() {
        session.setLimits(Limits.NONE.withSteps(10));
        stepTo(3);
        session.set(session.plan().settings().parameter("inertia"), 0.2);
        reopen(save());
        awaitRun();
        assertThat(runToTheEnd().changes())
                .extracting(Change::step, Change::value)
                .containsExactly(tuple(3L, 0.2));
    }

    @Test
    void aWorkspaceOfTheSecondReleaseOpensWholeAndSavesWhole() {
        reopen(Path.of("../solver-core/src/test/resources/saved/0.2.0/class.swarmshop"));
        for (int times = 0; times < 2; times++) {
            awaitRun();
            Document opened = session.document();
            assertThat(opened.mine()).isPresent();
            assertThat(opened.pins()).extracting(KeptResult::name).containsExactly("First try");
            assertThat(session.optimum().inWords()).isEqualTo("Not proven: the exact solver has 3630, none below 2275");
            assertThat(frame().snapshot().best().value()).isEqualTo(Ticks.of(3695));
            assertThat(frame().snapshot().members()).hasSizeGreaterThan(1);
            assertThat(store.work().unsaved()).isEmpty();
            reopen(save());
        }
    }
}
