package io.swarmshop.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShopTextTest {
    private static final String TIMES = "11 12 13\n14 15 16\n";
    private static final String MACHINES = "2 3 1\n3 1 2\n";
    private static final String TAILLARD = "Nb of jobs\n2 3 0 0 0 0\nTimes\n" + TIMES + "Machines\n" + MACHINES;
    private static final String PAIRS = "2 3\n1 11 2 12 0 13\n2 14 0 15 1 16\n";
    private static final String HYBRID = "3 2\n2 1\n4 5 6\n7 8 9\n";

    @TempDir
    Path folder;

    static Stream<String> jobShopLayouts() {
        return Stream.of(
                TAILLARD,
                TAILLARD + "57\n",
                "2\n3\n" + TIMES + MACHINES,
                "#jobs, machines, time seed, machine seed\n2 3\n#Times\n" + TIMES + "#Machines\n" + MACHINES,
                PAIRS,
                "2 3\n2 11 3 12 1 13\n3 14 1 15 2 16\n",
                "See pages\n225-251.\n+++\ninstance mine\n+++\n2x3 by us\n" + PAIRS + "+++ EOF +++\n");
    }

    @ParameterizedTest
    @MethodSource("jobShopLayouts")
    void everyLayoutGivesTheSameJobShop(String text) throws IOException {
        Shop shop = (Shop) readings(text, Hints.NONE).get(0).instances().get(0);
        assertThat(shop.toString()).isEqualTo("mine (job-shop, 2 jobs, 3 machines)");
        assertThat(shop.jobs().stream().flatMap(job -> job.route().stream()))
                .map(step -> step.machine() + ":" + Ticks.format(step.time()))
                .containsExactly("1:11", "2:12", "0:13", "2:14", "0:15", "1:16");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TAILLARD,
                PAIRS,
                HYBRID,
                "4 2\n1 5 0 6\n0 7 1 8\n1 1 0 2\n0 3 1 4\n",
                "#machine seed\n2 3\n" + TIMES + MACHINES
            })
    void aFileCutBeforeItsLastNumberIsRefused(String text) {
        for (int length = 0; length <= text.lastIndexOf(' '); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> readings(cut, Hints.NONE), "%s", cut).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2/1 2/3 4                        | flow-shop flow-shop open-shop open-shop
            2 2/1 2/2 1                        | flow-shop open-shop
            3 2/1 2 3/4 5 6                    | flow-shop open-shop
            2 2 9 0 0/1 2/3 4                  | flow-shop
            1 2/Times/4 5/Machines/2 1         | job-shop open-shop
            2 2/0 1 1 2/0 3 1 4                | flow-shop
            2 2/0 1 1 2/1 3 1 4                | job-shop
            2 2/2 1/4 5/6 7                    | flexible-line flexible-line
            '#! MATRIX P MXN/2 3/1 2 3/4 5 6'  | open-shop
            """)
    void onlyWhatTheContentLeavesOpenIsOffered(String lines, String problems) throws IOException {
        assertThat(readings(lines.replace('/', '\n'), Hints.NONE))
                .map(reading -> reading.problem().id())
                .containsExactly(problems.split(" ", -1));
    }

    @Test
    void anOpenShopsTimesAreMappedThroughItsTableOfMachines() throws IOException {
        List<Reading> readings = readings(TAILLARD, new Hints(Optional.of(Problem.OPEN_SHOP), Optional.empty()));
        assertThat(readings).hasSize(1);
        assertThat(((Shop) readings.get(0).instances().get(0)).times()[0]).containsExactly(13_000, 11_000, 12_000);
    }

    @Test
    void aHybridFlowShopKeepsItsParallelMachines() throws IOException {
        Shop line = (Shop) readings(HYBRID, Hints.NONE).get(0).instances().get(0);
        assertThat(List.of(line.units(0), line.units(1))).containsExactly(2, 1);
        assertThat(line.times()[2]).containsExactly(6000, 9000);
    }

    @Test
    void aPublishedMatrixNeedsNoChoiceButAHintOverrulesIt() throws IOException {
        Shop published = (Shop) Catalogue.find("tai_5x5_2").orElseThrow().load();
        String text = "5 5\n"
                + Stream.of(published.times())
                        .map(job -> LongStream.of(job).mapToObj(Ticks::format).collect(joining(" ")))
                        .collect(joining("\n"));
        assertThat(readings(text, Hints.NONE))
                .containsExactly(new Reading("an open shop with a row for each job", List.of(published), false));
        assertThat(readings(text, new Hints(Optional.of(Problem.FLOW_SHOP), Optional.of(Hints.Rows.JOBS))))
                .map(Reading::description)
                .containsExactly("a flow shop with a row for each job");
    }

    @Test
    void aHintThatCannotFitIsRefusedWithWhatCan() {
        assertThatThrownBy(() -> readings(HYBRID, new Hints(Optional.of(Problem.JOB_SHOP), Optional.empty())))
                .hasMessage("mine.txt: line 1: this can only be read as a flexible line with a row for each machine");
    }

    private List<Reading> readings(String text, Hints hints) throws IOException {
        return InstanceFiles.readings(Files.writeString(folder.resolve("mine.txt"), text), hints, note -> {});
    }
}
