package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.NeedsCpSat;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class SavedResultsTest extends WindowTestBase {
    @Test
    void aSolversRunReopensOnItsScheduleAndScrubsThroughWhatItFound() {
        open("ta021");
        interact(() -> {
            session().choose(Methods.byId("best"));
            session().setLimits(Limits.NONE);
            session().playback().togglePlay();
        });
        awaitFrame(
                frame -> frame.snapshot().step() > 2 && frame.snapshot().best().value() < Ticks.of(2400));
        interact(() -> session().setLimits(Limits.NONE.withSteps(0)));
        awaitFrame(frame -> frame.snapshot().isFinal());
        Frame saved = frame();
        save();
        reopen("ta021");

        assertThat(frame().snapshot().history()).isEqualTo(saved.snapshot().history());
        assertThat(frame().bestSchedule().operations())
                .containsExactlyInAnyOrderElementsOf(saved.bestSchedule().operations());
        interact(() -> session().playback().seek(0));
        assertThat(frame().snapshot().best().value())
                .isGreaterThan(saved.snapshot().best().value());
        interact(() -> session().playback().seek(saved.snapshot().step()));
        assertThat(frame().snapshot().best()).isEqualTo(saved.snapshot().best());
    }

    @Test
    void aRunThatEndedWithinAStepReopensOnItsFrontAndIsReplayedToIt() {
        open("print-shop");
        interact(() -> {
            session().choose(List.of(Objective.MAKESPAN, Objective.TARDINESS));
            session().setLimits(Limits.NONE.withEvaluations(777));
        });
        runFlatOutToTheEnd();
        long poorEnd = frame().legend().poorEnd();
        Snapshot saved = frame().snapshot();
        save();
        reopen("print-shop");
        await(() -> !session().playback().seekingProperty().getValue());

        assertThat(frame().snapshot().front()).isEqualTo(saved.front());
        assertThat(frame().snapshot().members()).isEqualTo(saved.members());
        assertThat(frame().snapshot().ending()).isEqualTo(Ending.EVALUATIONS);
        assertThat(frame().legend().poorEnd()).isEqualTo(poorEnd);
        assertThat(text("#notice")).isEmpty();
    }

    @Test
    void resultsShowWhileTheReplayIsUnderWayAndStayWhenItIsCancelled() throws IOException {
        Snapshot saved = savedRun();
        // The replay would need hours to get there.
        Files.writeString(pickedFile, Files.readString(pickedFile).replace("\"step\": 30", "\"step\": 900000000"));
        reopen("ta011");

        assertThat(text("#status-state")).isEqualTo("Replaying to step 900,000,000");
        assertThat(frame().snapshot().best()).isEqualTo(saved.best());
        await(() -> session().playback().shareReplayedProperty().getValue().doubleValue() > 0);
        clickOn("#cancel-replay");
        assertThat(text("#status-state")).startsWith("Finished");
        assertThat(frame().snapshot().best()).isEqualTo(saved.best());
    }

    @Test
    void aReplayThatGoesAnotherWaySaysSoAndKeepsTheSavedSchedule() throws IOException {
        Snapshot saved = savedRun();
        Files.writeString(pickedFile, Files.readString(pickedFile).replace("\"seed\": 1", "\"seed\": 2"));
        reopen("ta011");
        await(() -> !session().playback().seekingProperty().getValue());

        assertThat(text("#notice")).contains("does not reach its makespan", "The saved schedule is kept");
        assertThat(frame().snapshot().best()).isEqualTo(saved.best());
    }

    @Test
    void aRewoundRunKeepsItsEndAndGoesOnAfterACancelledReplay() {
        Snapshot saved = savedRun();
        interact(() -> session().playback().seek(4));
        await(() -> !session().playback().seekingProperty().getValue());
        save();
        reopen("ta011");
        awaitFrame(frame -> frame.snapshot().step() == 4);
        assertThat(session().timeline().lastStep()).isEqualTo(30);

        interact(() -> {
            session().playback().seek(4);
            session().playback().cancelSeeking();
        });
        runFlatOutToTheEnd();
        assertThat(frame().snapshot().history()).isEqualTo(saved.history());
    }

    @Test
    void aProofIsSavedWithTheRun() {
        NeedsCpSat.assume();
        open("car-wash");
        interact(() -> session().choose(List.of(Objective.IDLE_TIME)));
        clickOn("#find-optimum");
        awaitFrame(frame ->
                frame.objective() == Objective.IDLE_TIME && frame.yardstick().isOptimal());
        String proven = text("#proof-state");
        save();
        reopen("car-wash");

        assertThat(text("#proof-state")).isEqualTo(proven).startsWith("Proven optimal");
    }

    @Test
    void aRestartComesBackToTheRunItsFileAndItsMode() {
        Snapshot saved = savedRun();
        Path file = pickedFile;
        assertThat(window.bench().preferences().recentFiles()).containsExactly(file);
        interact(() -> window.bench().mode().set(Mode.Name.RACE));

        interact(() -> {
            stage.close();
            start(stage);
            window.reopenLast();
        });
        awaitFrame(frame -> frame.snapshot().isFinal());

        assertThat(frame().snapshot().history()).isEqualTo(saved.history());
        assertThat(window.bench().work().file()).contains(file);
        assertThat(window.bench().mode().get()).isEqualTo(Mode.Name.RACE);
    }

    @Test
    void anEditOfTheInstanceRetimesMyScheduleAndCanBeUndone() {
        open("machine-shop");
        Shop before = (Shop) frame().plan().instance();
        Schedule mine = frame().bestSchedule();
        List<Job> jobs = new ArrayList<>(before.jobs());
        jobs.set(0, jobs.get(0).withRelease(Ticks.of(1000)).withDue(Ticks.of(5)));
        Shop after = new JobShop(before.name(), before.machineNames(), jobs);
        Handiwork handiwork = window.bench().handiwork();
        interact(() -> {
            handiwork.set(mine);
            window.bench().work().openEdited(after);
        });

        Schedule retimed = handiwork.schedule().orElseThrow();
        assertThat(Checker.faults(after, retimed)).isEmpty();
        assertThat(queuesOf(retimed)).isEqualTo(queuesOf(mine));
        menu("undo");
        assertThat(session().plan().instance()).isEqualTo(before);
        assertThat(handiwork.schedule()).contains(mine);
        menu("redo");
        assertThat(session().plan().instance()).isEqualTo(after);
        assertThat(handiwork.schedule()).contains(retimed);
    }

    @Test
    void anEditThatLeavesNothingOfMyScheduleAsksFirst() {
        open("bakery");
        Schedule mine = frame().bestSchedule();
        interact(() -> {
            window.bench().handiwork().set(mine);
            window.bench()
                    .work()
                    .openEdited(Catalogue.find("machine-shop").orElseThrow().load());
        });
        clickOn("#cancel");

        assertThat(window.bench().handiwork().schedule()).contains(mine);
    }

    @Test
    void savingAsksBeforeItReplacesABetterResult() throws IOException {
        savedRun();
        String better = Files.readString(pickedFile);
        interact(() -> session().reset());
        awaitFrame(frame -> frame.snapshot().step() == 0);
        menu("save");
        await(() -> shows("#drop"));
        clickOn("#cancel");
        assertThat(pickedFile).hasContent(better);

        interact(() -> window.bench().notices().dismiss());
        menu("save");
        await(() -> shows("#drop"));
        clickOn("#drop");
        awaitSaved();
        assertThat(WorkspaceJson.open(pickedFile).orElseThrow().workspace().step())
                .isZero();
    }

    @Test
    void aRunThatWentOnIsSavedWithoutAQuestion() {
        savedRun();
        interact(() -> session().setLimits(Limits.NONE.withSteps(40)));
        awaitFrame(frame -> !frame.snapshot().isFinal());
        runFlatOutToTheEnd();
        save();
        assertThat(WorkspaceJson.open(pickedFile).orElseThrow().workspace().step())
                .isEqualTo(40);
    }

    @Test
    void aCancelledReplayPutsTheThumbBackOnTheStepShown() throws IOException {
        reopenFarFromItsReplay();
        Slider timeline = lookup("#timeline").query();
        interact(() -> timeline.setValue(400_000_000));
        clickOn("#cancel-replay");
        assertThat(timeline.getValue()).isEqualTo((double) frame().snapshot().step());
    }

    @Test
    void aReplayNeitherMovesThePanesNorMiscountsTheSwarm() throws IOException {
        double height = boundsOf(".status-bar").getHeight();
        reopenFarFromItsReplay();
        assertThat(boundsOf(".status-bar").getHeight()).isEqualTo(height);
        assertThat(lookup("best only").tryQuery()).isPresent();
    }

    private void reopenFarFromItsReplay() throws IOException {
        savedRun();
        Files.writeString(pickedFile, Files.readString(pickedFile).replace("\"step\": 30", "\"step\": 900000000"));
        reopen("ta011");
    }

    private void awaitSaved() {
        await(() -> window.bench().notices().current().getValue().text().startsWith("Saved"));
    }

    private static Map<Integer, List<Integer>> queuesOf(Schedule schedule) {
        return schedule.operations().stream()
                .collect(Collectors.groupingBy(
                        Operation::machine, Collectors.mapping(Operation::job, Collectors.toList())));
    }

    private Snapshot savedRun() {
        interact(() -> session().setLimits(Limits.NONE.withSteps(30)));
        runFlatOutToTheEnd();
        save();
        return frame().snapshot();
    }

    private void save() {
        pickedFile = folder.resolve("class.swarmshop");
        interact(() -> window.bench().notices().dismiss());
        menu("save");
        awaitSaved();
    }

    private void reopen(String name) {
        open("bakery");
        clickOn("#open");
        awaitInstance(name);
    }
}
