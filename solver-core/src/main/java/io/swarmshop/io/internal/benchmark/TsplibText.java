package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.Published;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** TSPLIB's full matrices (Reinelt 1991). A tour is a cyclic setup coordination with one stage and a level for each city. */
public final class TsplibText implements InstanceFormat {
    private static final Pattern KEYWORD =
            Pattern.compile("(?im)^\\h*+(EDGE_WEIGHT_[A-Z]+|(TYPE\\h*:\\h*A?TSP)|DIMENSION\\h*:)");
    private static final String MATRIX = "EDGE_WEIGHT_SECTION";

    @Override
    public boolean recognises(TextFile file) {
        return KEYWORD.matcher(file.text()).find();
    }

    @Override
    public List<Instance> read(TextFile file) {
        Lines lines = new Lines(file.text());
        String name = file.name();
        int cities = 0;
        Line line = lines.next(MATRIX);
        for (; !opens(line, MATRIX); line = lines.next(MATRIX)) {
            String[] parts = line.text().split(":", 2);
            if (parts.length < 2) throw line.fault("expected KEY: value, or " + MATRIX);
            Line value = new Line(line.number(), parts[1].strip());
            String key = parts[0].strip().toUpperCase(Locale.ROOT);
            switch (key) {
                case "NAME" -> name = value.text().isEmpty() ? name : value.text();
                case "DIMENSION" -> cities = cities(value);
                case "TYPE" -> require(key, value, "ATSP", "TSP");
                case "EDGE_WEIGHT_TYPE" -> require(key, value, "EXPLICIT");
                case "EDGE_WEIGHT_FORMAT" -> require(key, value, "FULL_MATRIX");
                default -> {
                    /* Comments and hints for drawing do not change the problem. */
                }
            }
        }
        if (cities == 0) throw line.fault("DIMENSION must come before the matrix");
        SetupCoordination.Stage stage = new SetupCoordination.Stage(
                "M1", Names.numbered("L", cities), new Setups(matrix(lines, cities), new long[0]));
        List<SetupCoordination.Batch> batches = IntStream.range(0, cities)
                .mapToObj(city -> new SetupCoordination.Batch("J" + (city + 1), List.of(city)))
                .toList();
        SetupCoordination tour = new SetupCoordination(name, List.of(stage), batches, true);
        return List.of(new SetupCoordination(Published.name(tour).orElse(name), tour.stages(), batches, true));
    }

    private static boolean opens(Line line, String keyword) {
        return line.text().regionMatches(true, 0, keyword, 0, keyword.length());
    }

    private static int cities(Line value) {
        long cities = value.count(0, "cities");
        return value.placing(() -> {
            SizeLimits.require(cities, 1);
            SizeLimits.requireSetups(cities * cities);
            return (int) cities;
        });
    }

    private static void require(String key, Line value, String... readable) {
        if (Stream.of(readable).noneMatch(value.text()::equalsIgnoreCase))
            throw value.fault(key + " must be " + String.join(" or ", readable) + ", not \"" + value.text() + "\"");
    }

    /** Rows wrap freely, and the diagonal holds a stand-in for infinity. */
    private static long[][] matrix(Lines lines, int cities) {
        long[][] matrix = new long[cities][cities];
        int cell = 0;
        while (cell < cities * cities || lines.nextIs(Line::startsWithNumber)) {
            String awaited = "the end of row " + (cell / cities + 1) + " of " + cities;
            Line line = lines.next(awaited);
            if (opens(line, "EOF")) throw line.fault("EOF comes before " + awaited);
            for (long time : line.ticks()) {
                if (cell == cities * cities)
                    throw line.fault("the matrix has more than " + cities + " rows of " + cities);
                if (cell / cities != cell % cities) matrix[cell / cities][cell % cities] = time;
                cell++;
            }
        }
        if (lines.nextIs(line -> !opens(line, "EOF") && !opens(line, "DISPLAY_DATA_SECTION")))
            throw lines.next("EOF").fault("expected EOF after the matrix");
        return matrix;
    }
}
