package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.gantt.ChartProbe;
import io.swarmshop.app.session.Selection;
import io.swarmshop.check.Checker;
import io.swarmshop.edit.internal.HandCheck;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest extends WindowTestBase {
    @Test
    void aJobIsDraggedWithAPreviewUndoneRedoneAndLeftAloneByTheSolver() {
        openWithOrder("bakery", "1 2 3 4 5");
        Schedule typed = mine();
        drag(bar(0, 0, 0.5)).moveTo(bar(4, 0, 0.9));
        assertThat(onFxThread(() -> probe().verdict())).contains("Makespan 35 (−5)");
        drop();
        assertThat(mine().jobsByStart()).containsExactly(1, 2, 3, 4, 0);
        clickOn("#undo");
        assertThat(mine()).isEqualTo(typed);
        clickOn("#redo");
        runFlatOutToTheEnd();
        assertThat(mine().jobsByStart()).containsExactly(1, 2, 3, 4, 0);
        assertThat(text("#gantt .muted")).isEqualTo("Makespan 35, 1 worse than the solver's 34");
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine-shop", "aircraft-hangar", "dye-works", "freight-terminal"})
    @Tag("sweep")
    void anOrderLeftAsOfferedIsTheScheduleShown(String id) {
        open(id);
        interact(() -> session().setLimits(Limits.NONE.withSteps(3)));
        runFlatOutToTheEnd();
        Plan plan = onFxThread(() -> session().plan());
        menu("type-order");
        confirm();
        assertThat(mine()).isEqualTo(Search.solve(plan).best().schedule(plan.decoder()));
    }

    @Test
    void escapeCancelsADrag() {
        open("bakery");
        drag(bar(0, 0, 0.5)).moveBy(300, 0).type(KeyCode.ESCAPE).moveBy(20, 0).drop();
        assertThat(document().mine()).isEmpty();
    }

    @Test
    void aDragIntoACircleIsRefusedWithItsReasonAndLeavesNoStaleTimes() throws IOException {
        pickedFile = write("crossing.json", """
                {"problem": "job-shop", "machines": [{"name": "Saw"}, {"name": "Drill"}], "jobs": [
                 {"name": "A", "route": [{"machine": "Saw", "time": 3}, {"machine": "Drill", "time": 2}]},
                 {"name": "B", "route": [{"machine": "Drill", "time": 2}, {"machine": "Saw", "time": 4}]}]}""");
        clickOn("#open");
        awaitInstance("crossing");
        typeOrder("A A B B");
        Schedule before = mine();
        drag(bar(1, 1, 0.5)).dropTo(bar(0, 0, 0.1));
        assertThat(text("#gantt .caption")).startsWith("Not moved: the jobs would wait in a cycle");
        assertThat(mine()).isEqualTo(before);
        stepTo(1);
        assertThat(text("#gantt .caption")).doesNotContain("Not moved");
        clickOn("#undo");
        assertThat(text("#gantt .heading")).isEqualTo("Best schedule");
    }

    @Test
    void theKeyboardMovesAnOperationToAParallelMachineAndTheTablesFollow() {
        openWithOrder("car-wash", "1 2 3 4 5 6");
        clickOn("#tables").clickOn(bar(0, 0, 0.5));
        assertThat(text("#gantt .caption")).startsWith("Van on Wash 1 starts at 0, as nothing comes before it.");
        push(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(mine().operations())
                .anyMatch(operation -> operation.job() == 0 && operation.machine() == 0 && operation.unit() == 1);
        assertThat(Checker.faults(session().plan().instance(), mine())).isEmpty();
        TableView<HandCheck.Line> table = lookup("#figures").queryTableView();
        assertThat(table.getSelectionModel().getSelectedItem().name()).isEqualTo("Van");
        interact(() -> table.getSelectionModel().select(2));
        assertThat(text("#gantt .caption")).startsWith("Limo on Wash");
    }

    @Test
    void improveFromHereStartsTheSolverOnMySchedule() {
        openWithOrder("ta011", "18 5 2 17 3 6 12 9 15 10 20 13 8 14 19 11 4 7 1 16");
        interact(() -> session().setLimits(Limits.NONE.withSteps(0)));
        clickOn("#improve");
        awaitFrame(frame -> frame.plan().steering().start().isPresent());
        assertThat(frame().bestSchedule().jobsByStart()).isEqualTo(mine().jobsByStart());
    }

    @Test
    void aWorkspaceSavedInAGermanLocaleReopensToTheSameState() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            openWithOrder("print-shop", "15 14 13 12 11 10 9 8 7 6 5 4 3 2 1");
            stepTo(2);
            typeInto("#inertia-field", "0,7");
            stepTo(4);
            Snapshot saved = frame().snapshot();
            Schedule made = mine();
            pickedFile = folder.resolve("class.swarmshop");
            menu("save");
            await(() -> !isUnsaved());
            open("bakery");
            clickOn("#open");
            awaitInstance("print-shop");
            assertThat(frame().snapshot().history()).isEqualTo(saved.history());
            assertThat(frame().snapshot().changes()).isEqualTo(saved.changes()).hasSize(1);
            assertThat(lookup("#inertia-field").queryTextInputControl().getText())
                    .isEqualTo("0.7");
            assertThat(mine().operations()).containsExactlyInAnyOrderElementsOf(made.operations());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void unsavedWorkAsksBeforeItIsDroppedAndIsOfferedBackAfterACrash() throws IOException {
        openWithOrder("bakery", "5 4 3 2 1");
        interact(() -> window.open("ta001"));
        clickOn("#cancel");
        assertThat(text("#instance-name")).isEqualTo("bakery");

        await(() -> copyOfUnsavedWork().isPresent());
        Files.copy(copyOfUnsavedWork().orElseThrow(), folder.resolve("home/unsaved-1-1.swarmshop"));
        interact(() -> window.open("ta001"));
        clickOn("#drop");
        awaitInstance("ta001");
        interact(() -> window.offerRecovery());
        confirm();
        awaitInstance("bakery");
        assertThat(mine().jobsByStart()).containsExactly(4, 3, 2, 1, 0);
    }

    private void openWithOrder(String id, String order) {
        open(id);
        typeOrder(order);
    }

    private void typeOrder(String order) {
        menu("type-order");
        interact(() -> lookup("#order").queryTextInputControl().setText(order));
        confirm();
    }

    private Schedule mine() {
        return onFxThread(() -> document().mine().orElseThrow());
    }

    private ChartProbe probe() {
        return new ChartProbe(lookup("#gantt-chart").query());
    }

    private javafx.geometry.Point2D bar(int job, int step, double across) {
        return onFxThread(() -> probe().on(job, step, across));
    }

    @Test
    void improveFromHereLetsGoOfTheJobThatWasMoved() {
        openWithOrder("bakery", "5 4 3 2 1");
        interact(() -> window.bench().selection().jobProperty().set(2));
        clickOn("#improve");
        assertThat(onFxThread(() -> window.bench().selection().jobProperty().get()))
                .isEqualTo(Selection.NONE);
    }
}
