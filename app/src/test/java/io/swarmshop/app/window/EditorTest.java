package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.ProblemKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EditorTest extends WindowTestBase {
    @Test
    @Tag("sweep")
    void everySheetOfEveryProblemCanBeShownNarrowedAndUndone() {
        menu("new-instance");
        for (Problem problem : EnumSet.complementOf(EnumSet.of(Problem.FUNCTION))) {
            choose(problem);
            ListView<String> sheets = lookup("#editor-sheets").queryListView();
            for (int page = sheets.getItems().size() - 1; page >= 0; page--) {
                int shown = page;
                interact(() -> {
                    sheets.getSelectionModel().select(shown);
                    for (String tool : List.of("add-column", "undo", "redo", "remove-column", "remove-row")) {
                        stage.getScene().getRoot().applyCss();
                        stage.getScene().getRoot().layout();
                        lookup("#editor-" + tool).queryButton().fire();
                    }
                });
            }
        }
        choose(Problem.JOB_SHOP);
        awaitVerdict("J1");
    }

    @Test
    void aJobShopWithDueDatesIsTypedInFromNothing() {
        menu("new-instance");
        choose(Problem.JOB_SHOP);
        enter("Axle\tSaw\t3\nAxle\tDrill\t2\nAxle\tPaint\t2\n");
        enter("Bolt\tSaw\t2\n\tPaint\t1\n\tDrill\t4\n");
        enter("Cog\tDrill\t4\nCog\tPaint\t3\nCog\tSaw\t1\n");
        push(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN);
        enter("\t10\n\t11\n\t12\n");
        awaitVerdict("3 jobs, 3 machines");
        confirm();
        awaitInstance("my-instance");
        Shop shop = (Shop) frame().plan().instance();
        assertThat(shop.jobNames()).containsExactly("Axle", "Bolt", "Cog");
        assertThat(shop.machineNames()).containsExactly("Saw", "Drill", "Paint");
        assertThat(shop.jobs()).extracting(Job::due).containsExactly(10_000L, 11_000L, 12_000L);
        assertThat(shop.jobs().get(1).route())
                .containsExactly(new Job.Step(0, 2000), new Job.Step(2, 1000), new Job.Step(1, 4000));
    }

    @Test
    void typingPastTheLastRowAddsOne() {
        menu("new-instance");
        enter("1\t2\n3\t4\n5\t6\n7\t8\n");
        confirm();
        awaitInstance("my-instance");
        assertThat(((Shop) frame().plan().instance()).times())
                .isDeepEqualTo(new long[][] {{1000, 2000}, {3000, 4000}, {5000, 6000}, {7000, 8000}});
    }

    @Test
    void closingTheWindowOrQuittingAsksAboutATableBeingTyped() {
        menu("new-instance");
        write("7");
        for (int times = 0; times < 2; times++)
            interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(stage.isShowing()).isTrue();
        assertThat(lookup("#drop").queryAll()).hasSize(1);
        clickOn("Keep editing");
        assertThat(shows("7")).isTrue();

        push(KeyCode.SHORTCUT, KeyCode.Q);
        assertThat(stage.isShowing()).isTrue();
        interact(() -> lookup("#drop").queryButton().fire());
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void aFileDroppedOnADialogIsRefusedAndOtherwiseOpened() throws IOException {
        Path file = write("dropped.csv", "Job;Mix;Bake\nRye;3;5\n");
        menu("new-instance");
        assertThat(drop(file)).isFalse();
        assertThat(text("#notice")).contains("dialog");
        type(KeyCode.ESCAPE);
        assertThat(drop(file)).isTrue();
        confirm();
        awaitInstance("dropped");
    }

    private boolean drop(Path file) {
        return onFxThread(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            List<DragEvent> handled = new ArrayList<>();
            EventHandler<DragEvent> witness = handled::add;
            stage.getScene().addEventHandler(DragEvent.DRAG_DROPPED, witness);
            Node root = stage.getScene().getRoot();
            root.fireEvent(
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 9, 9, 9, 9, TransferMode.COPY, null, root, null));
            stage.getScene().removeEventHandler(DragEvent.DRAG_DROPPED, witness);
            return handled.stream().anyMatch(DragEvent::isDropCompleted);
        });
    }

    private void choose(Problem problem) {
        interact(() -> lookup("#editor-problem").<ProblemKind>queryComboBox().setValue(ProblemKind.of(problem)));
    }

    private void enter(String keys) {
        interact(() -> new Hands(stage.getScene()).type(keys));
    }
}
