package io.swarmshop.table;

import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.XlsxReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Excel's workbooks. Text is always written as text, so no name can become a formula. */
public final class Xlsx {

    private static final int MAX_ROWS = 1 << 20;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?=.{1,15}$)(0|[1-9]\\d*)(\\.\\d*[1-9])?");

    private static final int DATE_WIDTH = 22;

    private Xlsx() {}

    /** Also true of other archives and of old .xls files, which {@link #read} refuses with advice. */
    public static boolean recognises(byte[] content) {
        return XlsxReader.recognises(content);
    }

    /** The sheets that are not hidden. */
    public static List<Table> read(byte[] content) {
        return read(content, note -> {});
    }

    /** {@code notes} is told of hidden sheets, which are left out, and of hidden rows and columns, which are read. */
    public static List<Table> read(byte[] content, Consumer<String> notes) {
        return XlsxReader.read(content, notes);
    }

    public static byte[] write(List<Table> tables) {
        return write(tables, (table, column) -> Content.NUMBERS);
    }

    /** What a column's texts become if they look the part. */
    enum Content {
        NUMBERS,
        DATES,
        TEXT
    }

    static byte[] write(List<Table> tables, BiFunction<Table, Integer, Content> contentOf) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "SwarmShop", "1.0")) {
            for (Table table : tables)
                fill(
                        workbook.newWorksheet(table.name().replaceAll("['\\p{Cntrl}]", " ")),
                        table.rows(),
                        column -> contentOf.apply(table, column));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows, IntFunction<Content> contentOf) {
        SizeLimits.requireAtMost(rows.size(), MAX_ROWS, "rows");
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String text = rows.get(row).get(column);
                Content content = contentOf.apply(column);
                if (content != Content.TEXT
                        && (content == Content.DATES
                                ? Cell.isNumber(text)
                                : PLAIN_NUMBER.matcher(text).matches())) sheet.value(row, column, new BigDecimal(text));
                else if (content == Content.DATES && row > 0 && !text.isEmpty()) {
                    sheet.value(row, column, Clock.parse(text));
                    sheet.style(row, column).format("ddd yyyy-mm-dd hh:mm").set();
                    sheet.width(column, DATE_WIDTH);
                } else if (!text.isEmpty())
                    sheet.value(row, column, text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
        sheet.freezePane(1, 1);
    }
}
