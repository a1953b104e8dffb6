package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InstanceFilesTest {
    private static final String MACHINE_ROWS = "1 6 11\n2 7 12\n3 8 13\n4 9 14\n5 10 15\n";
    private static final String JOB_ROWS = "1 2 3 4 5\n6 7 8 9 10\n11 12 13 14 15\n";
    private static final String PAIRS = "0 1 1 2 2 3 3 4 4 5\n0 6 1 7 2 8 3 9 4 10\n0 11 1 12 2 13 3 14 4 15\n";
    private static final String TAILLARD =
            "number of jobs, number of machines, seed, bounds :\n 3 5 99 0 0\nprocessing times :\n" + MACHINE_ROWS;
    private static final FlowShop MINE = new FlowShop(
            "mine",
            Names.numbered("M", 5),
            List.of(
                    Job.withTimes("J1", 1000, 2000, 3000, 4000, 5000),
                    Job.withTimes("J2", 6000, 7000, 8000, 9000, 10_000),
                    Job.withTimes("J3", 11_000, 12_000, 13_000, 14_000, 15_000)));

    @TempDir
    Path folder;

    static Stream<String> layouts() {
        return Stream.of(
                TAILLARD,
                TAILLARD.replace("\n", "\r\n\r\n"),
                "3 5\n" + MACHINE_ROWS,
                "3 5\n" + JOB_ROWS,
                "3\n5\n" + JOB_ROWS.replace(' ', '\t'),
                "3 5\n" + PAIRS,
                "# 9 9\n3 5\n#times\n" + MACHINE_ROWS,
                "3 5 99 0 0\n" + MACHINE_ROWS,
                "Prose.\n+++\ninstance mine\n+++\n3x5 by us\n3 5\n" + PAIRS + "+++ END OF DATA +++\n",
                InstanceJson.write(MINE));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void threeJobsOnFiveMachinesAreNeverTransposed(String text) {
        assertThat(read(text)).containsExactly(MINE);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aFileCutBeforeItsLastNumberIsRefusedWithItsName(String text) {
        for (int length = 0; length <= text.lastIndexOf("15"); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> read(cut), "%s", cut)
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("mine.txt: ");
        }
    }

    @Test
    void aFileOfManyNumbersItsInstancesAndIsRefusedIfTheLastIsMissing() {
        assertThat(read(TAILLARD + TAILLARD)).extracting(Instance::name).containsExactly("mine-1", "mine-2");
        assertThatThrownBy(() -> read(TAILLARD + "number of jobs\n")).hasMessageContaining("line 9: the file ends");
    }

    @Test
    void pairsAreToldFromMachineRowsOfTheSameWidth() {
        assertThat(read("4 2\n0 5 1 6\n0 7 1 8\n0 1 1 2\n0 3 1 4\n")).isEqualTo(read("4 2\n5 7 1 3\n6 8 2 4\n"));
        assertThatThrownBy(() -> read("4 2\n0 5 1 6\n0 7 1 8\n")).hasMessageContaining("ends before row 3 of 4");
    }

    @Test
    void aSquareTableSaysHowItWasRead() throws IOException {
        List<String> notes = new ArrayList<>();
        Shop shop = (Shop) InstanceFiles.read(Files.writeString(folder.resolve("a"), "2 2\n1 2\n3 4\n"), notes::add)
                .get(0);
        assertThat(shop.times()[0]).containsExactly(1000, 3000);
        assertThat(notes).containsExactly("a: read as a flow shop with a row for each machine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    3 2/1 2 3/4 x 6          | line 3: "x" is not a number
    3 2/1 2 3//4 -5 6        | line 4: -5 is negative
    3 2/1 2 3/4 5            | line 3: row 2 of 2 should have 3 numbers, but has 2
    3 2/1 2 3/4 5 6/7 8 9    | line 4: a shop of this size has only 2 rows
    3 2/1 2 3/4 5 6.0001     | line 3: 6.0001 has more than three decimals
    2000000000 5/1           | line 1: 2,000,000,000 jobs are too many
    0 5/1                    | line 1: expected the number of jobs
    2 2/0 1 1 2/2 3 0 4      | line 3: there is no machine 2; they count from 0 to 1
    1 2/4 5/Machines/1 1     | line 4: the job should visit each of the 2 machines once
            1 2 0 0 0 0/Times/4 5    | line 3: the file ends before the table of machines
            3 2/1 0/1 2 3/4 5 6      | line 2: expected the number of machines at stage 2
            3 2/1 2 3/x 5 6          | line 3: expected row 2 of 2
    Dear reader              | no instance found
    """)
    void aFaultIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("mine.txt: " + message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1252,false"
    })
    void namesSurviveEveryEncoding(String charset, boolean marked) {
        Instance shop = new FlowShop("Bäckerei", List.of("Rühren"), List.of(Job.withTimes("Crème brûlée", 1000)));
        assertThat(read(((marked ? "\uFEFF" : "") + InstanceJson.write(shop)).getBytes(Charset.forName(charset))))
                .containsExactly(shop);
    }

    @Test
    void aPublishedInstanceTakesItsPublishedName() {
        long[][] times = ((Shop) Catalogue.find("ta002").orElseThrow().load()).times();
        String rows = Stream.of(times)
                .map(job -> LongStream.of(job).mapToObj(Ticks::format).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        assertThat(read("20 5\n" + rows)).extracting(Instance::name).containsExactly("ta002");
    }

    @Test
    void anOversizedFileIsRefused() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(101L << 20);
        }
        assertThatThrownBy(() -> InstanceFiles.read(file)).hasMessageContaining("the limit is 100 MB");
    }

    private List<Instance> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private List<Instance> read(byte[] content) {
        try {
            return InstanceFiles.read(Files.write(folder.resolve("mine.txt"), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
