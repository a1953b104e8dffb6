package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.Published;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Point;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.problem.setups.internal.Distance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** TSPLIB's tours (Reinelt 1991), by places or by a matrix. A tour is a cyclic setup coordination with one stage and a level for each city. */
public final class TsplibText implements InstanceFormat {
    private static final Pattern KEYWORD =
            Pattern.compile("(?im)^\\h*+(EDGE_WEIGHT_[A-Z]+|(TYPE\\h*:\\h*A?TSP)|DIMENSION\\h*:)");
    private static final Pattern COORDINATE =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final String MATRIX = "EDGE_WEIGHT_SECTION";
    private static final String PLACES = "NODE_COORD_SECTION";
    private static final String DISPLAY = "DISPLAY_DATA_SECTION";

    @Override
    public boolean recognises(TextFile file) {
        return KEYWORD.matcher(file.text()).find();
    }

    @Override
    public List<Instance> read(TextFile file) {
        Lines lines = new Lines(file.text());
        String name = file.name();
        int cities = 0;
        Optional<Distance> distance = Optional.empty();
        MatrixLayout layout = MatrixLayout.FULL_MATRIX;
        Line line = lines.next(MATRIX);
        for (;
                !opens(line, MATRIX) && !opens(line, PLACES);
                line = lines.next(distance.isPresent() ? PLACES : MATRIX)) {
            String[] parts = line.text().split(":", 2);
            if (parts.length < 2)
                throw line.fault("expected KEY: value, or " + (distance.isPresent() ? PLACES : MATRIX));
            Line value = new Line(line.number(), parts[1].strip());
            String key = parts[0].strip().toUpperCase(Locale.ROOT);
            switch (key) {
                case "NAME" -> name = value.text().isEmpty() ? name : value.text();
                case "DIMENSION" -> cities = cities(value);
                case "TYPE" -> oneOf(key, value, List.of("ATSP", "TSP"));
                case "EDGE_WEIGHT_TYPE" ->
                    distance = Optional.of(
                                    oneOf(key, value, List.of("EXPLICIT", "EUC_2D", "CEIL_2D", "MAN_2D", "ATT", "GEO")))
                            .filter(type -> !type.equals("EXPLICIT"))
                            .map(Distance::valueOf);
                case "EDGE_WEIGHT_FORMAT" -> {
                    if (!value.text().equalsIgnoreCase("FUNCTION"))
                        layout = MatrixLayout.valueOf(oneOf(
                                key,
                                value,
                                Stream.of(MatrixLayout.values()).map(Enum::name).toList()));
                }
                default -> {
                    /* Comments and hints for drawing do not change the problem. */
                }
            }
        }
        if (cities == 0)
            throw line.fault("DIMENSION must come before the " + (opens(line, MATRIX) ? "matrix" : "places"));
        if (distance.isPresent() != opens(line, PLACES))
            throw line.fault(
                    distance.isPresent()
                            ? "EDGE_WEIGHT_TYPE asks for " + PLACES
                            : "places need an EDGE_WEIGHT_TYPE before them, such as EUC_2D");
        SetupCoordination tour = distance.isPresent()
                ? new Cities(name, Names.numbered("J", cities), places(lines, cities), distance.get()).instance()
                : explicit(name, layout.read(lines, cities), lines);
        if (lines.nextIs(next -> !opens(next, "EOF")))
            throw lines.next("EOF")
                    .fault("expected EOF after the " + (tour.places().isEmpty() ? "matrix" : "places"));
        return List.of(new SetupCoordination(
                Published.name(tour).orElse(name), tour.stages(), tour.batches(), true, tour.places()));
    }

    private static SetupCoordination explicit(String name, long[][] matrix, Lines rest) {
        boolean isDrawn = rest.nextIs(line -> opens(line, DISPLAY));
        if (isDrawn) rest.next(DISPLAY);
        return new SetupCoordination(
                name,
                List.of(new SetupCoordination.Stage(
                        "M1", Names.numbered("L", matrix.length), new Setups(matrix, new long[0]))),
                IntStream.range(0, matrix.length)
                        .mapToObj(city -> new SetupCoordination.Batch("J" + (city + 1), List.of(city)))
                        .toList(),
                true,
                isDrawn ? places(rest, matrix.length) : List.of());
    }

    private static List<Point> places(Lines lines, int cities) {
        Map<Long, Point> byNumber = new TreeMap<>();
        while (byNumber.size() < cities) {
            String awaited = "place " + (byNumber.size() + 1) + " of " + cities;
            Line line = lines.next(awaited);
            if (opens(line, "EOF")) throw line.fault("EOF comes before " + awaited);
            List<String> words = line.words().toList();
            if (words.size() != 3 || !words.stream().allMatch(COORDINATE.asMatchPredicate()))
                throw line.fault("expected a city's number, its x and its y");
            long number = line.count(0, "a city");
            if (number > cities) throw line.fault("there is no city " + number + " among " + cities);
            if (byNumber.put(number, new Point(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(2))))
                    != null) throw line.fault("city " + number + " has a place already");
        }
        return List.copyOf(byNumber.values());
    }

    static boolean opens(Line line, String keyword) {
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

    /** The value's first word, as some files add a remark to it. */
    private static String oneOf(String key, Line value, List<String> readable) {
        String word = value.words().findFirst().orElse("").toUpperCase(Locale.ROOT);
        if (!readable.contains(word))
            throw value.fault(key + " must be " + String.join(" or ", readable) + ", not \"" + value.text() + "\"");
        return word;
    }
}
