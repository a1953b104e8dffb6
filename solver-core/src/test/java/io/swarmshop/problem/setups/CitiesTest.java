package io.swarmshop.problem.setups;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Point;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.setups.internal.Cities;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitiesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 3 4.7, 6",
        "CEIL_2D, 0 0, 3 4.01, 6",
        "ATT, 0 0, 30 40, 16",
        "MAN_2D, -1 0, 3 4e0, 8",
        "GEO, 38.24 20.42, 39.57 26.15, 509"
    })
    void distancesFollowTsplibsRoundingAndSurviveJson(String type, String first, String second, long distance)
            throws IOException {
        SetupCoordination tour = read(
                "t.tsp",
                "DIMENSION : 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 " + first + "\n2 " + second
                        + "\nEOF\n");
        assertThat(tour.setup(0, 1, 0)).isEqualTo(Ticks.of(distance));
        assertThat(InstanceJson.write(tour)).contains("\"format\": 3");
        assertThat(InstanceJson.read(InstanceJson.write(tour))).isEqualTo(tour);
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 1 2 1 0 3 2 3 0",
        "UPPER_ROW, 1 2 3",
        "LOWER_COL, 1 2 3",
        "LOWER_ROW, 1 2 3",
        "LOWER_DIAG_ROW, 0 1 0 2 3 0",
        "UPPER_DIAG_ROW, 0 1 2 0 3 0"
    })
    void everyLayoutGivesTheSameMatrixAndKeepsThePlacesForDisplay(String layout, String numbers) throws IOException {
        SetupCoordination tour = read(
                "t.tsp",
                "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + "\nEDGE_WEIGHT_SECTION\n"
                        + numbers + "\nDISPLAY_DATA_SECTION\n1 0 0\n2 5 5\n3 9 0\n");
        assertThat(tour.stages().get(0).setups().all())
                .containsExactly(0L, 1000L, 2000L, 1000L, 0L, 3000L, 2000L, 3000L, 0L);
        assertThat(tour.places()).hasSize(3);
        assertThat(Cities.of(tour)).isEmpty();
        assertThat(InstanceJson.read(InstanceJson.write(tour))).isEqualTo(tour);
    }

    @Test
    void aTableOfNamesAndPlacesIsAMapAndIsSavedAsOne() throws IOException {
        SetupCoordination map = read("m.csv", "Name;X;Y\nMill;0;0\nInn;30;-40\nPond;7,5;12\n");
        assertThat(map.jobNames()).containsExactly("Mill", "Inn", "Pond");
        assertThat(map.setup(0, 0, 1)).isEqualTo(Ticks.of(50));
        assertThat(read("m.csv", new String(SaveFormat.CSV.write(map), UTF_8))).isEqualTo(map);
        assertThat(read("s.csv", "name,x,y\nA,0,0\nB,0.3,0.4\n").setup(0, 0, 1)).isEqualTo(500);
        assertThatThrownBy(() -> read("b.csv", "name,x,y\nA,0,0\nB,east,4\n"))
                .hasMessageContaining("row 3")
                .hasMessageContaining("east");
        assertThat(InstanceFiles.read(Files.writeString(folder.resolve("j.csv"), "Job,X,Y\nA,1,2\nB,3,4\n"))
                        .get(0)
                        .problem())
                .isEqualTo(Problem.FLOW_SHOP);
    }

    @Test
    void aCityIsAddedAndMovedWithItsDistances() {
        Cities two = Cities.plain("m", List.of("A", "B"), List.of(new Point(0, 0), new Point(0, 50)));
        SetupCoordination three =
                two.adding(new Point(1, 1)).moving(2, new Point(120, 0)).instance();
        assertThat(three.jobNames()).containsExactly("A", "B", "C");
        assertThat(three.setup(0, 2, 1)).isEqualTo(Ticks.of(130));
        assertThat(Cities.of(three).orElseThrow().without(2)).isEqualTo(two);
    }

    private SetupCoordination read(String name, String text) throws IOException {
        return (SetupCoordination) InstanceFiles.read(Files.writeString(folder.resolve(name), text))
                .get(0);
    }

    @Test
    void excelsSeparatorLineDoesNotMakeAMapAShop(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("map.csv"), "sep=,\nname,x,y\nA,0,0\nB,3,4\nC,9,1\n");

        assertThat(InstanceFiles.readings(file).get(0).instances().get(0).places())
                .hasSize(3);
    }
}
