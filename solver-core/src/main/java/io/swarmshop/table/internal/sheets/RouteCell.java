package io.swarmshop.table.internal.sheets;

import io.swarmshop.table.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cell that holds machines with their times, such as "M1(4)", "(0, 3)" or "Saw: 5 -> Drill: 2". */
public final class RouteCell {
    private static final String NAME = "\\p{L}[\\p{L}\\p{N}\\p{M} _.#-]{0,40}?";
    private static final String NUMBER = "\\d{1,15}(?:[.,]\\d{1,15})?";
    private static final String EITHER = NAME + "|\\d{1,15}(?:\\.\\d{1,15})?";
    private static final String THEN = "[\\s,;>→⇒–=-]*+";
    private static final Pattern BARE_PAIR = Pattern.compile("(\\d{1,4}) *[,;/] *(\\d{1,15}(?:\\.\\d{1,15})?)");
    private static final List<Pattern> FORMS = Stream.of(
                    "(" + NAME + "|" + NUMBER + ") *[(\\[{] *(" + NUMBER + "|" + NAME
                            + ")(?:(?<=\\d) ?(?:min|h|s))? *[)\\]}]",
                    "[(\\[] *(" + EITHER + ") *[,;:] *(" + EITHER + ") *[)\\]]",
                    "(" + NUMBER + ") *[,/] *(" + NAME + ")$",
                    "(" + NAME + ") *[:=/, -] *(" + NUMBER + ")(?=" + THEN + "(?:$|[\\p{L}/|]))")
            .map(form -> Pattern.compile(THEN + "((?:[/|]|or )\\s*)?" + form + THEN))
            .toList();

    /** One machine and its time. An {@code alternative} may take the place of the visit before. */
    public record Visit(Cell machine, Cell time, boolean alternative) {
        public Visit swapped() {
            return new Visit(time, machine, alternative);
        }
    }

    private RouteCell() {}

    /** Whether most of the cells that hold anything are of this kind. */
    public static boolean fill(List<Cell> cells) {
        List<Cell> filled =
                cells.stream().filter(cell -> !cell.isNothing()).limit(20).toList();
        return 2
                        * filled.stream()
                                .filter(cell ->
                                        !isBarePair(cell) && !visitsIn(cell).isEmpty())
                                .count()
                > filled.size();
    }

    /** Two numbers without brackets, which could as well be a decimal or a fraction. */
    public static boolean isBarePair(Cell cell) {
        return BARE_PAIR.matcher(cell.text()).matches();
    }

    /** None if the cell is of another kind. Of two numbers, the first passes for the machine. */
    public static List<Visit> visitsIn(Cell cell) {
        Matcher bare = BARE_PAIR.matcher(cell.text());
        if (bare.matches()) return List.of(new Visit(cell.saying(bare.group(1)), cell.saying(bare.group(2)), false));
        String text = Normalizer.normalize(cell.text(), Normalizer.Form.NFKC)
                .replace("'", "")
                .replaceFirst("^\\[ *([(\\[].*)]$", "$1");
        List<Visit> visits = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int start = from;
            Optional<Matcher> found = FORMS.stream()
                    .map(form -> form.matcher(text).region(start, text.length()))
                    .filter(Matcher::lookingAt)
                    .findFirst();
            if (found.isEmpty()) return List.of();
            Matcher pair = found.get();
            Visit written = new Visit(
                    cell.saying(pair.group(2).strip()),
                    cell.saying(pair.group(3).strip()),
                    pair.group(1) != null);
            Visit visit = written.time().isNumber() ? written : written.swapped();
            boolean isUnit = visit.machine().text().length() > 1
                    && Wording.isUnit(visit.machine().text());
            if (!visit.time().isNumber() || isUnit || visit.machine().text().equalsIgnoreCase("machine"))
                return List.of();
            visits.add(visit);
            from = pair.end();
        }
        return visits;
    }

    /** Whether rows of cells could be routes: names, or small whole numbers of which no row repeats one. */
    public static boolean couldBeMachines(List<List<Cell>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        return rows.stream().allMatch(row -> {
            List<Cell> filled = row.stream().filter(cell -> !cell.isNothing()).toList();
            return !filled.isEmpty()
                    && (filled.stream().allMatch(Cell::isWord)
                            || filled.stream()
                                            .map(Cell::text)
                                            .filter(text -> text.matches("\\d{1,4}") && Integer.parseInt(text) <= width)
                                            .distinct()
                                            .count()
                                    == filled.size());
        });
    }

    /** Whether bare text is of this kind, with the brackets that set it apart from prose. */
    public static boolean isOne(String text) {
        return (text.endsWith(")") || text.endsWith("]"))
                && !visitsIn(new Cell(Table.of("", List.of()), 0, 0, text, "")).isEmpty();
    }
}
