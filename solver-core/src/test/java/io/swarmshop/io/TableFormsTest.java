package io.swarmshop.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.openshop.OpenShop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormsTest {
    private static final List<String> MACHINES = List.of("Mix", "Bake");
    private static final Job RYE = Job.withTimes("Rye", 3000, 5000);
    private static final Job BUN = Job.withTimes("Bun", 2000, 2500);
    private static final Instance CLEAN = new FlowShop("mine", MACHINES, List.of(RYE, BUN));
    private static final String TEXT = "Job,Mix,Bake\nRye,3,5\nBun,2,2.5\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                TEXT,
                "Bakery plan\n\n\n" + TEXT,
                "Bakery plan, week 3,,\n,,\n" + TEXT,
                "Week,3\n" + TEXT,
                "2026 plan\n" + TEXT,
                "Mix,Job,Bake\n3,Rye,5\n2,Bun,2.5",
                "Job;Mix;Bake\r\nRye;3;5\r\nBun;2;2,5\r\n",
                "sep=;\nJob;Mix;Bake\nRye;3,000;5\nBun;2;2,500",
                "Job\tMix\tBake\nRye\t3\t5\nBun\t2\t2,5",
                "JOB, Mix, Bake\nRye, 3, 5\nBun, 2, \"2,5\"",
                "Job,Mix,Bake,Total\nRye,3,5,8\nBun,2,2.5,4.5\nTOTAL,5,7.5,12.5",
                "Job,Mix,Bake,,\nRye,3,5,,,\nBun,2,2.5\n,,,\n",
                "Machine,Rye,Bun\nMix,3,2\nBake,5,2.5\nTotal,8,4.5",
                ",Mix,Bake\nRye,3,5\nBun,2,2.5",
                ",Job,Mix,Bake\n,Rye,3,5\n\n,Bun,2,2.5",
                "Bread\tMix\tBake\nRye\t3\t5\nBun\t2\t2.5"
            })
    void everyFormGivesTheCleanInstance(String text) {
        assertThat(read(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Due date", "due_date", "DUE", "Due date (h)"})
    void aDueDateIsKnownInAnySpelling(String heading) {
        assertThat(read("job,Mix," + heading + ",Bake\nRye,3,12,5\nBun,2,,2.5"))
                .isEqualTo(new FlowShop("mine", MACHINES, List.of(RYE.withDue(12_000), BUN)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,\uFEFFJob,Rye,Mix",
        "UTF-16,Job,Rye,Mix",
        "UTF-16LE,Job,黑麥,Mix",
        "windows-1252,Job,Crème brûlée,Rühren",
        "windows-1252,Job,Äpfel,Größe",
        "GBK,Job,黑麦,Mix",
        "GBK,Job,面包,搅拌",
        "GBK,工件,甲,车床",
        "GBK,Job,蛋糕,包装",
        "GBK,Job,馒头,烘烤",
        "Big5,Job,黑麥,Mix",
        "Big5,Job,麵包,攪拌",
        "Big5,工件,甲,車床",
        "Big5,Job,蛋糕,烘烤",
        "Big5,Job,饅頭,Mix"
    })
    void namesSurviveTheEncodingOfAShortFile(String charset, String corner, String job, String machine) {
        assertThat(read((corner + "," + machine + "\n" + job + ",3\n").getBytes(Charset.forName(charset))))
                .isEqualTo(new FlowShop("mine", List.of(machine), List.of(Job.withTimes(job, 3000))));
    }

    @Test
    void aLongTableIsAJobShop() {
        assertThat(read("job,machine,time\nRye,Mix,3\nBun,Bake,2.5\nRye,Bake,5\nBun,Mix,2"))
                .isEqualTo(new JobShop(
                        "mine",
                        MACHINES,
                        List.of(
                                RYE,
                                Job.of(
                                        "Bun",
                                        List.of(BUN.route().get(1), BUN.route().get(0))))));
    }

    @Test
    void anEmptyCellOrADashSkipsTheMachineAndSaysSo() {
        assertThat(((Shop) read("Job,Mix,Bake\nRye,-,5\nBun,2,")).times())
                .isDeepEqualTo(new long[][] {{0, 5000}, {2000, 0}});
        assertThat(notes).anyMatch(note -> note.contains("Rye skips Mix, Bun skips Bake"));
    }

    @Test
    void aHintChoosesTheProblem() throws IOException {
        assertThat(InstanceFiles.readings(
                        Files.writeString(folder.resolve("mine"), TEXT),
                        new Hints(Optional.of(Problem.OPEN_SHOP), Optional.empty()),
                        notes::add))
                .flatExtracting(Reading::instances)
                .containsExactly(new OpenShop("mine", MACHINES, List.of(RYE, BUN)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Job,Mix,Bake/Rye,3,-5             | row 2, column C (Bake): -5 is negative
        Job,Mix,Bake//Rye,three,5         | row 3, column B (Mix): "three" is not a number
        Job,Mix,Bake/Rye,3/Bun,2,2        | row 2, column C (Bake): the row is short
        Job,Mix,Bake/Rye,3,5/Bun,2,2,5    | row 3, column D: "5" has no heading above it
        Job,Mix,Bake/Rye,3,5/Rye,2,2      | row 3, column A (Job): the job "Rye" is repeated
        Job,Mix,Mix/Rye,3,5               | row 1, column C: the machine "Mix" is repeated
        Machine,Rye,Bun/Mix,3,x           | row 2, column C (Bun): "x" is not a number
        Job,Mix/Rye,"1,500"               | row 2, column B (Mix): "1,500" could be a decimal
        Job;Mix/Rye;1.500/Bun;2,5         | row 2, column B (Mix): "1.500" could be a decimal
        Job,Mix/Rye,3/Total,4             | row 3, column B (Mix): the total is 4, but
        Job,Mix,Slack/Rye,3,1             | row 1, column C: "Slack" has no meaning here
        Mix,Bake/3,5/2,2.5                | row 1, column A: the column "Mix" could hold names or times
        Loaf,1,2/Rye,3,5                  | row 1, column A: 1, 2, ... could be names or times
        job,machine,start,end/Rye,Mix,0,3 | this is a schedule
        """)
    void aFaultIsNamedWithItsRowAndColumn(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("mine.csv: " + message);
    }

    @Test
    void anEmptyFirstSheetAndFloatingPointDustArePassedOver() throws IOException {
        assertThat(read(workbook(sheet -> sheet.value(3, 2, 2.5000000000000004))))
                .isEqualTo(CLEAN);
    }

    @Test
    void aDateOrAnUncalculatedFormulaIsNotTakenForATime() {
        assertThatThrownBy(() -> read(workbook(sheet -> {
                    sheet.value(3, 2, LocalDate.of(2026, 3, 1));
                    sheet.style(3, 2).format("dd.mm.yyyy").set();
                })))
                .hasMessageContaining("row 4, column C (Bake): \"2026-03-01\" is not a number");
        assertThatThrownBy(() -> read(workbook(sheet -> sheet.formula(3, 2, "1+1"))))
                .hasMessageContaining("\"=1+1\" is not a number");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(bytes)) {
            archive.setLevel(Deflater.BEST_SPEED);
            archive.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 100; megabyte++) archive.write(new byte[1 << 20]);
        }
        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("100 MB unpacked");
    }

    @Test
    void theTableToCopyReadsWithoutAssumptions() {
        assertThat(read(Bundled.text("table-to-copy.csv")).sizeInWords()).isEqualTo("4 jobs, 3 machines");
        assertThat(notes).containsExactly("mine.csv: read as a flow shop with a row for each job");
    }

    /** The clean table on a second sheet, with its last cell left to the caller. */
    private static byte[] workbook(Consumer<Worksheet> lastCell) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Sheet1");
            Worksheet sheet = workbook.newWorksheet("Sheet2");
            List<String> cells = List.of("Job", "Mix", "Bake", "Rye", "3", "5", "Bun", "2");
            for (int index = 0; index < cells.size(); index++) sheet.value(1 + index / 3, index % 3, cells.get(index));
            lastCell.accept(sheet);
        }
        return bytes.toByteArray();
    }

    private Instance read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private Instance read(byte[] content) {
        try {
            return InstanceFiles.read(Files.write(folder.resolve("mine.csv"), content), notes::add)
                    .get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
