package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.TableCell;
import org.junit.jupiter.api.Test;

class AddingJobsTest extends WindowTestBase {
    @Test
    void theCursorFollowsANewJobToTheLastRow() {
        menu("new-instance");
        clickOn("#editor-add-row");
        await(() -> lookup("#editor-grid .table-cell:cursor").<TableCell<?, ?>>queryAll().stream()
                .anyMatch(cell -> cell.getIndex() == 4));
        assertThat(lookup("#editor-grid .table-cell").<TableCell<?, ?>>queryAll())
                .anyMatch(cell -> cell.getIndex() == 4 && "J4".equals(cell.getText()));
    }

    @Test
    void typingOnAnEmptySheetBeginsItsFirstRow() {
        open("sign-maker");
        menu("edit-instance");
        await(() -> lookup("#editor-sheets").tryQuery().isPresent());
        clickOn("Breaks");
        write("Paint\t1\t2\n");
        await(() -> lookup("#editor-grid .table-cell").<TableCell<?, ?>>queryAll().stream()
                .filter(cell -> cell.getIndex() == 1)
                .map(TableCell::getText)
                .toList()
                .containsAll(List.of("Paint", "1", "2")));
    }

    @Test
    void aColumnOfParallelMachinesIsCalledAStage() {
        open("laundry");
        menu("edit-instance");
        await(() -> lookup("#editor-add-column").tryQuery().isPresent());
        assertThat(text("#editor-add-column")).isEqualTo("Add stage");
    }
}
