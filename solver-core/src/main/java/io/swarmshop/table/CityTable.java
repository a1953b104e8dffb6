package io.swarmshop.table;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Point;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Tables;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cities as a table of names, x and y. */
public final class CityTable {
    private static final Pattern HEADER = Pattern.compile("(?i)((name|city|town|place|stop|id|)\\|)?x\\|y\\|*");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}[.,]?\\d{0,30}|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");

    /** A first line that Excel reads. */
    private static final Pattern SEPARATOR_HINT = Pattern.compile("(?i)sep=.?");

    private CityTable() {}

    /** A table headed Job, X and Y is a shop with two machines. */
    public static boolean fits(Table table) {
        return table.rows().stream()
                .map(row -> row.stream()
                        .map(Tables::trimmed)
                        .dropWhile(String::isEmpty)
                        .toList())
                .filter(row ->
                        !row.isEmpty() && !SEPARATOR_HINT.matcher(row.get(0)).matches())
                .limit(1)
                .anyMatch(row -> HEADER.matcher(String.join("|", row)).matches());
    }

    public static SetupCoordination read(String name, Table table) {
        List<List<Cell>> rows = Tables.filledRows(table).stream()
                .dropWhile(row -> SEPARATOR_HINT.matcher(row.get(0).text()).matches())
                .toList();
        int x = rows.get(0).get(0).text().equalsIgnoreCase("x") ? 0 : 1;
        List<List<Cell>> cities = rows.subList(1, rows.size());
        for (List<Cell> row : cities) {
            if (row.size() < x + 2 || row.stream().skip(x + 2L).anyMatch(cell -> !cell.isEmpty()))
                throw row.get(row.size() - 1).fault("a row must have " + (x > 0 ? "a name, " : "") + "x and y");
        }
        return Cities.plain(
                        name,
                        x == 0
                                ? Names.numbered("C", cities.size())
                                : cities.stream().map(row -> row.get(0).name()).toList(),
                        cities.stream()
                                .map(row -> new Point(numberIn(row.get(x)), numberIn(row.get(x + 1))))
                                .toList())
                .instance();
    }

    /** Empty unless the instance's distances follow from its places. */
    public static Optional<List<List<String>>> rowsOf(Instance instance) {
        return Cities.of(instance).map(cities -> Stream.concat(
                        Stream.of(List.of("name", "x", "y")),
                        IntStream.range(0, cities.names().size())
                                .mapToObj(city -> List.of(
                                        cities.names().get(city),
                                        plain(cities.places().get(city).x()),
                                        plain(cities.places().get(city).y()))))
                .toList());
    }

    static double numberIn(Cell cell) {
        if (!NUMBER.matcher(cell.text()).matches()) throw cell.fault("expected a number, not " + cell.quoted());
        return Double.parseDouble(cell.text().replace(',', '.'));
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
