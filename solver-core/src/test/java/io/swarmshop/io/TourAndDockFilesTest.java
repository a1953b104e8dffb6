package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.setups.SetupCoordination;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TourAndDockFilesTest {
    private static final String TOUR =
            "NAME: trio\nTYPE: ATSP\nDIMENSION : 3\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n999 1 2 3\n999 4 5 6 999\nEOF\n";
    private static final String DOCKS =
            "//nb docks\r\n2\r\n//capacité\r\n9\r\n0 1\r\n2 0\r\n0.0 3.0\r\n4.0 0.0\r\nquai 1\r\nquai 0\r\n";
    private static final String TRUCKS =
            "//nb camion\n2\n08:00 08:45\n09:10 10:00\ncamion 2\ncamion 1\n0 1 7 8.0\n1 1 5 10.0\n";

    @TempDir
    Path folder = Path.of("");

    @Test
    void aTourIsACycleWhoseRowsMayWrapAndWhoseDiagonalIsIgnored() throws IOException {
        SetupCoordination tour =
                (SetupCoordination) InstanceFiles.read(write("any.txt", TOUR)).get(0);
        assertThat(List.of(tour.name(), tour.isCyclic())).containsExactly("trio", true);
        assertThat(tour.stages().get(0).setups().all())
                .containsExactly(0L, 1000L, 2000L, 3000L, 0L, 4000L, 5000L, 6000L, 0L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6 999|6|line 8: EOF comes before the end of row 3 of 3",
                "6 999|6 999 7|line 7: the matrix has more than 3 rows",
                "FULL_MATRIX|SPIRAL|line 4: EDGE_WEIGHT_FORMAT must be FULL_MATRIX",
                ": 3|: 9000|line 3: 81,000,000 setup times are too many",
                "4 5|4 x|line 7: \"x\" is not a number"
            })
    void aFaultyTourIsRefusedWithItsLine(String right, String wrong, String message) throws IOException {
        assertRefused(write("trio.atsp", TOUR.replace(right, wrong)), message);
    }

    @Test
    void aCrossDockOpensFromEitherFileWithoutANote() throws IOException {
        Path docks = write("pair.cd", DOCKS);
        Path trucks = write("pair.cf", TRUCKS);
        List<String> notes = new ArrayList<>();
        CrossDock crossDock = (CrossDock) InstanceFiles.read(docks, notes::add).get(0);
        assertThat(InstanceFiles.read(trucks)).containsExactly(crossDock);
        assertThat(notes).isEmpty();
        assertThat(crossDock.trucks().get(1)).isEqualTo(new CrossDock.Truck("camion 1", Ticks.of(550), Ticks.of(600)));
        assertThat(crossDock.shipments().get(0)).isEqualTo(new CrossDock.Shipment(0, 1, 7000, 8000));
        assertThat(List.of(crossDock.capacity(), crossDock.transferTime(1, 0), crossDock.transferCost(0, 1)))
                .containsExactly(9000L, 2000L, 3000L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10:00|09:10|line 4: truck \"camion 1\" must depart after",
                "08:45|8h45|line 3: expected the window of truck 1",
                "0 1 7|0 2 7|line 7: there is no truck 2",
                "1 1 5|0 1 5|line 8: an earlier shipment has the same two trucks",
                "7 8.0|7|line 7: a shipment (from, to, pallets, penalty) should have 4 numbers"
            })
    void aFaultInTheOtherFileIsRefusedWithThatFileAndLine(String right, String wrong, String message)
            throws IOException {
        write("pair.cf", TRUCKS.replace(right, wrong));
        assertRefused(write("pair.cd", DOCKS), "pair.cf: " + message);
    }

    @Test
    void aMissingOrTruncatedHalfIsRefused() throws IOException {
        Path docks = write("pair.cd", DOCKS);
        assertRefused(docks, "its trucks belong in pair.cf");
        assertRefused(
                write("pair.cf", TRUCKS.replace("10.0\n", "1")), "line 8: the file ends in the middle of a shipment");
        assertRefused(
                write("pair.cd", DOCKS.substring(0, DOCKS.indexOf("4.0"))),
                "line 7: the file ends before row 2 of the transfer costs");
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> InstanceFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
    }
}
