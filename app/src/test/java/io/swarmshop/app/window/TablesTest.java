package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TablesTest extends WindowTestBase {
    @Test
    void aTableIsImportedEditedPastedIntoAndUndone() throws IOException {
        pickedFile = write("mine.csv", "Job;Mix;Bake\nRye;3;5\nBun;2;-\n");
        menu("open");
        await(() -> lookup("#reading-notes").tryQuery().isPresent());
        assertThat(text("#reading-notes")).contains("Bun skips Bake");
        confirm();
        awaitInstance("mine");

        menu("edit-instance");
        awaitVerdict("2 jobs");
        write("x").type(KeyCode.ENTER);
        awaitVerdict("row 2, column B (Mix): \"x\" is not a number");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitVerdict("2 jobs");
        write("7").type(KeyCode.TAB).write("8").type(KeyCode.ENTER);
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "1\t2,5\n4\t6\n")));
        clickOn("#editor-paste");
        awaitVerdict("3 jobs");
        clickOn("#editor-undo");
        awaitVerdict("2 jobs");
        clickOn("#editor-redo");
        type(KeyCode.ESCAPE);
        assertThat(lookup("#drop").tryQuery()).isPresent();
        clickOn("Keep editing");
        confirm();

        awaitFrame(frame -> frame.plan().instance().jobNames().size() == 3);
        assertThat(((Shop) frame().plan().instance()).times())
                .isDeepEqualTo(new long[][] {{7000, 8000}, {1000, 2500}, {4000, 6000}});
        assertThat(lookup("#editor-grid").tryQuery()).isEmpty();
    }

    @Test
    void aFeasibleScheduleFileBecomesMineAndAnotherListsItsFaults() throws IOException {
        Instance instance = frame().plan().instance();
        pickedFile = folder.resolve("schedule.xlsx");
        menu("schedule-xlsx");
        await(() -> Files.exists(pickedFile));
        menu("check-schedule");
        await(() -> lookup("#improve")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());

        pickedFile = write(
                "short.csv",
                "job,machine,start,end\n" + instance.jobNames().get(0) + ","
                        + instance.machineNames().get(0) + ",0,1\n");
        menu("check-schedule");
        await(() -> lookup("#faults").tryQuery().isPresent());
        assertThat(lookup("#faults").queryTextInputControl().getText())
                .contains(instance.jobNames().get(1));
    }
}
