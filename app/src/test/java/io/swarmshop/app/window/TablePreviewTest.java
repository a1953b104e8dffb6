package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.table.Table;
import io.swarmshop.table.Xlsx;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TablePreviewTest extends WindowTestBase {
    @Test
    void aPastedTableIsTurnedByTheSwitchAndCountsAsUnsaved() {
        interact(() -> lookup("#seed").<Node>query().requestFocus());
        paste("3\t5\t1\n2\t4\t6\n");
        await(() -> shows("#role-grid"));
        clickOn("#jobs-across-second");
        confirm();
        awaitInstance("pasted");
        assertThat(frame().plan().instance().jobNames()).containsExactly("J1", "J2", "J3");
        assertThat(isUnsaved()).isTrue();
    }

    @Test
    void rolesMakeHeadingsOfAnyLanguageWork() throws IOException {
        preview(write("fi.csv", "Työ;Kone;Kesto\nA;Saha;3\nA;Pora;2\nB;Pora;4\nB;Saha;1\n"));
        giveRole(0, "name");
        giveRole(1, "machine");
        giveRole(2, "time");
        confirm();
        awaitInstance("fi");
        assertThat(frame().plan().instance().problem()).isEqualTo(Problem.JOB_SHOP);
        assertThat(frame().plan().instance().machineNames()).containsExactly("Saha", "Pora");
    }

    @Test
    void aDoubtIsAskedAndNothingOpensBeforeTheAnswer() throws IOException {
        preview(write("odd.csv", "Job,Processing time,Zeta\nA,3,7\nB,4,9\n"));
        await(() -> shows("#answer-1"));
        assertThat(text("#refusal")).contains("Zeta").doesNotContain("--column");
        assertThat(lookup("#confirm").queryButton().isDisabled()).isTrue();
        clickOn("#answer-1");
        confirm();
        awaitInstance("odd");
        assertThat(frame().plan().instance().machineNames()).hasSize(1);
    }

    @Test
    void theEncodingCanBeChosen() throws IOException {
        preview(Files.write(
                folder.resolve("pl.csv"), "Job,Piła,Młyn\nA,3,7\nB,4,9\n".getBytes(Charset.forName("windows-1250"))));
        ComboBox<String> encodings = lookup("#table-encoding").queryComboBox();
        interact(() -> encodings.setValue("windows-1250 (Central European)"));
        confirm();
        awaitInstance("pl");
        assertThat(frame().plan().instance().machineNames()).containsExactly("Piła", "Młyn");
    }

    @Test
    void tenMachinesAndADueDateNeedNoSidewaysScrolling() throws IOException {
        preview(write(
                "wide.csv",
                "Job,M1,M2,M3,M4,M5,M6,M7,M8,M9,M10,Due\n"
                        + IntStream.range(0, 30)
                                .mapToObj(job -> "J" + job + ",12".repeat(11) + "\n")
                                .collect(Collectors.joining())));
        await(() -> shows("#role-11"));
        assertThat(boundsOf("#role-11").getMaxX())
                .isLessThan(boundsOf("#role-grid").getMaxX());
        assertThat(boundsOf(".overlay-dialog").getMaxX()).isLessThan(stage.getWidth());
    }

    @ParameterizedTest
    @EnumSource(SaveFormat.class)
    void aScheduleOpenedAsAnInstanceIsOfferedACheck(SaveFormat format) {
        pickedFile = folder.resolve("plan" + format.extension());
        menu("schedule-" + Ids.of(format));
        await(() -> Files.exists(pickedFile));
        menu("open");
        confirm();
        await(() -> document().mine().isPresent());
        assertThat(text("#notice")).contains("is now your schedule");
    }

    @Test
    void pastedProseIsRefusedInTheBanner() {
        paste("see you on Monday");
        await(() -> shows("#notice"));
        assertThat(text("#notice")).contains("The clipboard");
    }

    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    private void preview(Path file) {
        pickedFile = file;
        menu("open");
        await(() -> shows("#role-grid"));
    }

    private void giveRole(int column, String role) {
        MenuButton menu = lookup("#role-" + column).query();
        interact(() -> MenuKeys.itemsOf(menu.getItems())
                .filter(item -> item.getId().equals("role-" + role + "-item"))
                .findFirst()
                .orElseThrow()
                .fire());
        await(() -> menu.getText().equals(role));
    }

    @Test
    void anEmptyColumnAsksForNoRole() throws IOException {
        preview(write("margin.csv", ",Job,Cut,Sew\n,A,3,4\n,B,1,2\n"));
        await(() -> shows("#role-3"));
        assertThat(shows("#role-0")).isFalse();
    }

    @Test
    void emptyRowsAndRemarksAskForNoRole() throws IOException {
        preview(write("gaps.csv", "Job,1,2,3\nM1,3,4,5\n\nM2,1,2,x\n\nSource: the course book\n"));
        await(() -> shows("#role-3"));
        assertThat(List.of("#role-2", "#role-4", "#role-5")).noneMatch(this::shows);
    }

    @Test
    void aWorkbookOfSeveralInstancesSaysSoAndRepeatsNoNote() throws IOException {
        List<List<String>> rows = List.of(List.of("Homework"), List.of("Job", "Cut"), List.of("A", "3"));
        preview(Files.write(
                folder.resolve("two.xlsx"), Xlsx.write(List.of(Table.of("May", rows), Table.of("June", rows)))));
        assertThat(text("#reading-notes")).contains("2 instances").containsOnlyOnce("title");
    }

    @Test
    void anOrderBookShowsEverySheetAndOpensOnceItsStartIsKnown() {
        pickedFile = folder.resolve("orders.xlsx");
        menu("order-book");
        await(() -> Files.exists(pickedFile));
        preview(pickedFile);
        clickOn("#table-sheet-1");
        await(() -> lookup("#role-2").<MenuButton>query().getText().equals("quantity"));
        clickOn("#answer-1");
        confirm();

        awaitInstance("orders");
        assertThat(frame().plan().instance().machineNames()).contains("Press 1", "Press 2");
    }

    @Test
    void theChoicesAreRememberedForTheNextFileWithTheSameHeadings() throws IOException {
        preview(write("first.csv", "Job,Time,Takaraja,Muu\nA,3,7,1\nB,4,9,2\n"));
        giveRole(2, "due");
        clickOn("#ignore-rest");
        confirm();
        awaitInstance("first");
        await(() -> Files.exists(folder.resolve("home/table-choices")));

        preview(write("next.csv", "Job,Time,Takaraja,Muu\nC,3,5,1\nD,4,9,2\nE,1,1,1\n"));
        await(() -> text("#reading-notes").contains("your choices"));
        confirm();

        awaitInstance("next");
        assertThat(((Shop) frame().plan().instance()).jobs().get(0).due()).isEqualTo(Ticks.of(5));
    }
}
