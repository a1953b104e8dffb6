package io.swarmshop.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Writes tables as CSV that a spreadsheet opens safely, in any locale and with any script. */
public final class Csv {
    /** Without it, Excel reads UTF-8 in the system's code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern FORMULA = Pattern.compile("(?s)(?!-?\\d+(\\.\\d+)?(E-?\\d+)?$)'*[=+\\-@\t\r].+");

    private Csv() {}

    public static String of(List<List<String>> rows) {
        String text = lines(rows);
        return (text.chars().allMatch(letter -> letter < 128) ? "" : BYTE_ORDER_MARK) + text;
    }

    /** With no byte-order mark, so that they can be appended to a file. */
    public static String lines(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().build(text)) {
            rows.forEach(
                    row -> writer.writeRecord(row.stream().map(Csv::guarded).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Undoes what {@link #of} did to a cell that looked like a formula. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** A leading apostrophe keeps a spreadsheet from running a name such as =1+1. */
    private static String guarded(String cell) {
        return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    }
}
