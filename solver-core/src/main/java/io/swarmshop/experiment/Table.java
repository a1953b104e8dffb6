package io.swarmshop.experiment;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of results for any output. A cell is a text, a {@link BigDecimal} already rounded for display, or empty text. */
public record Table(String title, String note, List<String> headings, List<List<Object>> rows) {
    public static Object number(double value, int decimals) {
        return Double.isNaN(value)
                ? ""
                : Double.isInfinite(value)
                        ? (value > 0 ? "∞" : "−∞")
                        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Two decimals or, for what they would round away, two significant figures. */
    static Object measure(double value) {
        return value != 0 && Math.abs(value) < 0.005
                ? BigDecimal.valueOf(value).round(new MathContext(2))
                : number(value, 2);
    }

    public static Object probability(double p) {
        return p < 0.0001 ? "< 0.0001" : number(p, 4);
    }

    public static String text(Object cell) {
        return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }

    /** The headings, then the rows. */
    public List<List<String>> texts() {
        return Stream.concat(
                        Stream.of(headings),
                        rows.stream().map(row -> row.stream().map(Table::text).toList()))
                .toList();
    }

    public boolean isNumeric(int column) {
        return column > 0
                && rows.stream().map(row -> text(row.get(column))).noneMatch(cell -> cell.matches("(?s).*\\p{L}.*"));
    }

    /** It needs the booktabs package. */
    public String latex() {
        String columns = IntStream.range(0, headings.size())
                .mapToObj(column -> isNumeric(column) ? "r" : "l")
                .collect(joining());
        List<String> lines = texts().stream()
                .map(row -> row.stream().map(Table::escaped).collect(joining(" & ", "    ", " \\\\\n")))
                .toList();
        return "% Needs \\usepackage{booktabs}\n\\begin{table}\n  \\centering\n  \\caption{"
                + escaped(title + ". " + note).strip() + "}\n  \\begin{tabular}{" + columns + "}\n    \\toprule\n"
                + lines.get(0) + "    \\midrule\n" + String.join("", lines.subList(1, lines.size()))
                + "    \\bottomrule\n  \\end{tabular}\n\\end{table}\n";
    }

    private static String escaped(String text) {
        return text.codePoints()
                .mapToObj(letter -> switch (letter) {
                    case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(letter);
                    case '\\' -> "\\textbackslash{}";
                    case '~' -> "\\textasciitilde{}";
                    case '^' -> "\\textasciicircum{}";
                    case '<', '>' -> "$" + Character.toString(letter) + "$";
                    case '[', ']' -> "{" + Character.toString(letter) + "}";
                    default -> Character.toString(letter);
                })
                .collect(joining());
    }
}
