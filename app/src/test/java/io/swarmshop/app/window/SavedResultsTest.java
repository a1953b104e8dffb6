package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class SavedResultsTest extends WindowTestBase {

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
        assertThat(session().store().work().origin().file().map(DocumentFile::path))
                .contains(file);
        assertThat(window.bench().mode().get()).isEqualTo(Mode.Name.RACE);
    }

    @Test
    void anEditThatLeavesNothingOfMyScheduleAsksFirst() {
        open("bakery");
        Schedule mine = frame().bestSchedule();
        interact(() -> {
            setMine(mine);
            window.bench()
                    .opening()
                    .openEdited(Catalogue.find("machine-shop").orElseThrow().load());
        });
        clickOn("#cancel");

        assertThat(document().mine()).contains(mine);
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
