package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.NeedsCpSat;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What only the window can show of keeping work: its questions, its list of results and its menu. */
class KeptWorkTest extends WindowTestBase {
    @Test
    void oneClickShowsComparesPinsOrTakesAResultAndTheMenuNamesWhatUndoTakesBack() {
        open("print-shop");
        assertThat(shows("#results")).isFalse();
        interact(() -> session().setLimits(Limits.NONE.withSteps(5)));
        runFlatOutToTheEnd();
        Schedule found = frame().bestSchedule();
        typeInto("#seed", "7");
        assertThat(menuText("undo")).isEqualTo("Undo change seed");
        clickOn("#results").clickOn("PSO, seed 1");
        assertThat(text("#gantt .panel-header .heading")).isEqualTo("PSO, seed 1");

        clickOn("#result-pin").clickOn("#result-mine");
        assertThat(document().pins()).extracting(KeptResult::schedule).containsExactly(found);
        assertThat(document().mine()).contains(found);
        clickOn("#result-compare");
        assertThat(lookup("#compare-with").queryComboBox().getValue().toString())
                .contains("My schedule");
        type(KeyCode.ESCAPE);

        // The field has handed its value over, so the keys are the document's.
        clickOn("#seed");
        for (int times = 0; times < 3; times++) push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(frame().bestSchedule().operations()).containsExactlyInAnyOrderElementsOf(found.operations());
        assertThat(text("#notice")).isEqualTo("Undone: change seed.");
    }

    @Test
    void savingOverAFileThatChangedMeanwhileAsksAndOffersACopy() throws IOException {
        Path file = saved();
        String theirs = Files.readString(file).replace("\"seed\": 1", "\"seed\": 2");
        Files.writeString(file, theirs);
        menu("save");
        pickedFile = folder.resolve("copy.swarmshop");
        confirm();
        await(() -> stage.getTitle().startsWith("copy.swarmshop"));
        assertThat(file).hasContent(theirs);

        Files.writeString(pickedFile, theirs);
        menu("save");
        await(() -> shows("#drop"));
        clickOn("#drop");
        await(() -> text("#notice").startsWith("Saved"));
        assertThat(pickedFile).content().contains("\"seed\": 1");
    }

    @Test
    void recoveryBringsBackTheFilesNameAndTheOpenEditor() throws IOException {
        open("bakery");
        Path file = saved();
        menu("edit-instance");
        awaitVerdict("5 jobs");
        interact(() -> new Hands(stage.getScene()).type("123\n"));
        await(() -> copyOfUnsavedWork().isPresent());
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.copy(copyOfUnsavedWork().orElseThrow(), other.resolve("unsaved-1-1.swarmshop"));
        interact(() -> {
            stage.hide();
            openWindow(other);
        });
        confirm();
        await(() -> lookup("123").tryQuery().isPresent());
        assertThat(stage.getTitle()).startsWith("• " + file.getFileName());
    }

    @Test
    void aLessonAsksNothingAndGivesMyWorkBack() {
        open("garage");
        interact(() -> setMine(frame().bestSchedule()));
        Document mine = document();
        menu("lesson-first-swarm");
        await(() -> shows("#lesson-reveal"));
        clickOn("#lesson-next").clickOn("#lesson-close");
        assertThat(document().mine()).isEqualTo(mine.mine());
        assertThat(document().plan()).isEqualTo(mine.plan());
        assertThat(isUnsaved()).isTrue();
    }

    @Test
    void aRacesResultsAreKeptAndItsBudgetIsUndoneAndSaved() {
        clickOn("#mode-race");
        typeInto("#evaluations-field", "1000");
        clickOn("#race-flat-out").clickOn("#race-run");
        await(() -> document().results().all().size() == 2);
        Path file = saved();
        menu("undo");
        assertThat(lookup("#evaluations-field").queryTextInputControl().getText())
                .isEqualTo("20000");
        menu("redo");
        assertThat(lookup("#leader-1").queryLabeled().getParent().lookupAll(".heading"))
                .map(node -> ((Labeled) node).getText())
                .contains(Ticks.format(document()
                        .results()
                        .best(document().instance(), Objective.MAKESPAN)
                        .orElseThrow()
                        .value()));
        menu("undo");
        interact(() -> window.open(file.toString()));
        await(() -> shows("#drop"));
        clickOn("#drop");
        assertThat(lookup("#evaluations-field").queryTextInputControl().getText())
                .isEqualTo("1000");
    }

    @Test
    void theProvenScheduleIsShownWithoutTakingThePlaceOfMine() {
        NeedsCpSat.assume();
        open("tailor");
        interact(() -> session().choose(List.of(Objective.TARDINESS)));
        clickOn("#find-optimum");
        await(() -> text("#proof-state").startsWith("Proven optimal"));
        clickOn("#show-optimum");
        assertThat(text("#status-value")).startsWith("Search for the optimum").endsWith("optimal");
        assertThat(document().mine()).isEmpty();
    }

    private Path saved() {
        pickedFile = folder.resolve("class.swarmshop");
        menu("save");
        await(() -> stage.getTitle().startsWith("class.swarmshop"));
        return pickedFile;
    }

    private String menuText(String id) {
        return onFxThread(() -> new Hands(stage.getScene())
                .menuItems()
                .filter(item -> (id + "-item").equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .getText());
    }
}
