package io.swarmshop.table.internal.sheets;

import io.swarmshop.model.SizeLimits;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables typed as plain text: a label and its numbers on each line, with spaces between them. */
public final class Spaced {
    private static final Pattern LABELLED =
            Pattern.compile("([^:=：,;\\t|]{1,40}?)\\h*+[:=：]\\h*+[\\[({]?([\\d.,;\\h-]++)[\\])}]?");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern NOUN_AND_NUMBER =
            Pattern.compile("(?i)\\b(job|machine|stage|station|order|op|time)\\h(?=(\\d+|[a-z])\\b)");
    /** Below such a header two words are a job and a machine, and not one name. */
    private static final Pattern OPERATIONS = Pattern.compile("(?im)^\\h*+job\\h.{0,40}\\bmachine\\h++\\p{L}{2}");

    private static final Pattern NUMBERED_LABEL =
            Pattern.compile("(?i)(.*\\b(?:time|machine|station|stage)) (\\d[\\d.,]*)");
    private static final Pattern ONE_HEADING = Pattern.compile("[^()]+(\\([^()]*\\))?");
    private static final int MOST_WORDS = 20;
    private static final char GLUE = '\0';

    private Spaced() {}

    /** Whether most lines have a label and as many numbers as each other. Benchmark files have lines of bare numbers. */
    public static boolean fits(String sample, boolean onlyWithColons) {
        List<String> lines = sample.lines()
                .map(Tables::trimmed)
                .filter(line -> !line.isEmpty())
                .toList();
        List<List<String>> rows = unstuck(lines.stream()
                .filter(line -> !onlyWithColons || LABELLED.matcher(line).matches())
                .map(line -> cellsOf(line, false))
                .filter(Spaced::hasValues)
                .toList());
        boolean headed = !onlyWithColons
                && startsWithJob(lines, OPERATIONS.matcher(sample).find());
        if (rows.size() < 2
                || 2 * rows.size() < lines.size()
                || (!headed && lines.stream().anyMatch(line -> line.matches("[\\d.\\h-]+")))) return false;
        int width = rows.get(rows.size() - 1).size();
        if (lines.stream().allMatch(Spaced::isLabelledList)) return true;
        return (headed || width > 2)
                && 2 * rows.stream().filter(row -> row.size() == width).count() > rows.size();
    }

    public static List<List<String>> rowsOf(String text) {
        List<String> lines = text.lines().map(Tables::trimmed).toList();
        SizeLimits.requireAtMost(SPACES.matcher(text).results().count(), Tables.MAX_CELLS, "cells");
        boolean wordsApart = OPERATIONS.matcher(text).find();
        List<List<String>> rows =
                unstuck(lines.stream().map(line -> cellsOf(line, wordsApart)).toList());
        int width = rows.stream()
                .filter(Spaced::hasValues)
                .reduce((earlier, later) -> later)
                .map(List::size)
                .orElse(0);
        int firstValues = IntStream.range(0, rows.size())
                .filter(row -> hasValues(rows.get(row)) && rows.get(row).size() == width)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, rows.size())
                .mapToObj(row -> (hasValues(rows.get(row)) && row >= firstValues) || isLabelledList(lines.get(row))
                        ? rows.get(row)
                        : headingsOf(lines.get(row), width, row == firstValues - 1))
                .toList();
    }

    /** A header such as "Job Mix Bake", and not a benchmark's caption such as "jobs machines". */
    private static boolean startsWithJob(List<String> lines, boolean wordsApart) {
        return IntStream.range(0, Math.min(3, lines.size() - 1)).anyMatch(index -> {
            List<String> next = cellsOf(lines.get(index + 1), wordsApart);
            List<String> header = headingsOf(lines.get(index), next.size(), false);
            return header.size() > 1
                    && header.get(0).equalsIgnoreCase("job")
                    && !header.get(header.size() - 1).matches("(?i)machines?");
        });
    }

    private static boolean hasValues(List<String> row) {
        return row.size() > 1 && Numerals.isNumber(row.get(row.size() - 1));
    }

    private static boolean isLabelledList(String line) {
        return LABELLED.matcher(line).matches() && cellsOf(line, false).size() > 2;
    }

    private static List<String> cellsOf(String line, boolean wordsApart) {
        Matcher labelled = LABELLED.matcher(line);
        if (labelled.matches()) {
            String values = labelled.group(2).strip();
            // Between spaces, a comma is a decimal mark.
            String separator = values.matches("(?s).*\\d\\h.*")
                    ? "[,;]?\\h+"
                    : values.contains(";") ? ";\\h*" : values.contains(", ") ? ",\\h+" : ",";
            return Stream.concat(Stream.of(labelled.group(1)), Stream.of(values.split(separator)))
                    .toList();
        }
        List<String> words = SPACES.splitAsStream(line).toList();
        boolean counting = words.size() > 2
                && words.get(1).equals("1")
                && words.get(2).equals("2")
                && words.get(words.size() - 1).equals(String.valueOf(words.size() - 1));
        if (counting) return words;
        words = glued(line);
        int label = (int) words.stream()
                .takeWhile(word -> !Numerals.isNumber(word) && !word.equals("-"))
                .count();

        return label < 2 || wordsApart
                ? words
                : Stream.concat(
                                Stream.of(String.join(" ", words.subList(0, label))),
                                words.stream().skip(label))
                        .toList();
    }

    /** Split so that there is a heading for each column. A line that allows no such split is a title. */
    private static List<String> headingsOf(String line, int width, boolean mayLackCorner) {
        List<List<String>> splits = List.of(
                List.of(line.split("\\h{2,}")),
                SPACES.splitAsStream(line).toList(),
                glued(line),
                knownHeadings(glued(line), width).orElse(List.of(line)));
        return splits.stream()
                .filter(cells -> cells.size() == width)
                .findFirst()
                .or(() -> splits.stream()
                        .filter(cells -> mayLackCorner
                                && width > 2
                                && cells.size() == width - 1
                                && cells.stream()
                                                .map(cell -> cell.replaceAll("\\d", ""))
                                                .distinct()
                                                .count()
                                        == 1)
                        .findFirst()
                        .map(cells -> Grid.joined(List.of(""), cells)))
                .orElse(List.of(line));
    }

    /** "Machine 1" is one cell. */
    private static List<String> glued(String line) {
        return SPACES.splitAsStream(NOUN_AND_NUMBER.matcher(line).replaceAll("$1" + GLUE))
                .map(word -> word.replace(GLUE, ' '))
                .toList();
    }

    /** The number in "Machine 1" tells it from "Machine 2". In "Printing time 30" it is the first time. */
    private static List<List<String>> unstuck(List<List<String>> rows) {
        List<List<String>> valued = rows.stream().filter(Spaced::hasValues).toList();
        List<String> stems = valued.stream()
                .map(row -> NUMBERED_LABEL.matcher(row.get(0)))
                .filter(Matcher::matches)
                .map(label -> Spellings.folded(label.group(1)))
                .toList();
        if (stems.isEmpty() || Set.copyOf(stems).size() < stems.size()) return rows;
        Set<Integer> widths = valued.stream().map(List::size).collect(Collectors.toSet());
        boolean all = stems.size() > 1
                && stems.size() == valued.size()
                && !stems.stream().allMatch(stem -> stem.matches("machine|station|stage"));
        return rows.stream()
                .map(row -> {
                    Matcher label = NUMBERED_LABEL.matcher(hasValues(row) ? row.get(0) : "");
                    return label.matches() && (all || widths.contains(row.size() + 1))
                            ? Grid.joined(List.of(label.group(1), label.group(2)), row.subList(1, row.size()))
                            : row;
                })
                .toList();
    }

    /** The words as so many headings that we know, such as "Job", "Processing time" and "Due date". */
    private static Optional<List<String>> knownHeadings(List<String> words, int count) {
        if (words.isEmpty() || count == 0 || words.size() > MOST_WORDS)
            return words.isEmpty() && count == 0 ? Optional.of(List.of()) : Optional.empty();
        return IntStream.rangeClosed(1, words.size())
                .boxed()
                .flatMap(length -> {
                    String heading = String.join(" ", words.subList(0, length));
                    return ONE_HEADING.matcher(heading).matches() && Wording.isKnown(heading)
                            ? knownHeadings(words.subList(length, words.size()), count - 1)
                                    .map(rest -> Grid.joined(List.of(heading), rest))
                                    .stream()
                            : Stream.<List<String>>empty();
                })
                .findFirst();
    }
}
