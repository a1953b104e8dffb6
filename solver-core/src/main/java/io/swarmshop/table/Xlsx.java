package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Excel's workbooks. Text is always written as text, so no name can become a formula. */
public final class Xlsx {
    private static final int MAX_UNPACKED_MEGABYTES = 100;
    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_COLUMNS = 1 << 14;
    /** Excel shows no more, and so hides that 0.1 + 0.2 is stored as 0.30000000000000004. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?=.{1,15}$)(0|[1-9]\\d*)(\\.\\d*[1-9])?");
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]hms]*]|\\[[^]]{3,}]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[ymdhs]");
    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private long cells;

    private Xlsx() {}

    /** Also true of other archives and of old .xls files, which {@link #read} refuses with advice. */
    public static boolean recognises(byte[] content) {
        return content.length >= 8
                && (ReadableWorkbook.isOOXMLZipHeader(content) || ReadableWorkbook.isOLE2Header(content));
    }

    /** The sheets that are not hidden. */
    public static List<Table> read(byte[] content) {
        if (ReadableWorkbook.isOLE2Header(content))
            throw new InputException("this is an old .xls file, or has a password; save it as a plain .xlsx or as CSV");
        try {
            requireSoundArchive(content);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, false))) {
                Xlsx reader = new Xlsx();
                List<Table> tables = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) tables.add(reader.tableOf(sheet));
                }
                return tables;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with all kinds of exception.
            throw new InputException(
                    "this is not an xlsx workbook, or it is damaged; save it again as .xlsx or as CSV", e);
        }
    }

    public static byte[] write(List<Table> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "SwarmShop", "1.0")) {
            for (Table table : tables)
                fill(workbook.newWorksheet(table.name().replaceAll("['\\p{Cntrl}]", " ")), table.rows());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows) {
        SizeLimits.requireAtMost(rows.size(), MAX_ROWS, "rows");
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String text = rows.get(row).get(column);
                if (PLAIN_NUMBER.matcher(text).matches()) sheet.value(row, column, new BigDecimal(text));
                else if (!text.isEmpty()) sheet.value(row, column, text);
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
        sheet.freezePane(1, 1);
    }

    /** Unpacks into nothing first: the sizes that an archive declares may lie, and the library checks no sums. */
    private static void requireSoundArchive(byte[] content) throws IOException {
        long room = (long) MAX_UNPACKED_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                try (CheckedInputStream in = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        room -= read;
                        if (room < 0)
                            throw new InputException("the workbook is too large; the limit is " + MAX_UNPACKED_MEGABYTES
                                    + " MB unpacked");
                    }
                    if (in.getChecksum().getValue() != entry.getCrc()) throw new ZipException("wrong checksum");
                }
            }
        }
    }

    private Table tableOf(Sheet sheet) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            stream.forEachOrdered(row -> {
                SizeLimits.requireAtMost(row.getRowNum(), MAX_ROWS, "rows");
                SizeLimits.requireAtMost(row.getCellCount(), MAX_COLUMNS, "columns");
                cells += Math.max(row.getCellCount(), row.getRowNum() - rows.size());
                SizeLimits.requireAtMost(cells, Table.MAX_CELLS, "cells");
                while (rows.size() < row.getRowNum() - 1) rows.add(List.of());
                rows.add(row.stream().map(Xlsx::textOf).toList());
            });
        }
        return Table.of(sheet.getName(), rows);
    }

    private static String textOf(@Nullable Cell cell) {
        if (cell == null) return "";
        // A formula that was never calculated must not pass for an empty cell.
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) return "=" + cell.getFormula();
        if (!(cell.getValue() instanceof BigDecimal number)) return cell.getText();
        if (Math.abs(number.scale()) > 100) return number.toString();
        // Excel counts dates and times of day in days, which nobody means as a time here.
        if (isDate(cell))
            return number.compareTo(BigDecimal.ONE) < 0
                    ? cell.asDate().toLocalTime().toString()
                    : cell.asDate().toLocalDate().toString();
        return number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }

    private static boolean isDate(Cell cell) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return BUILT_IN_DATES.matcher(String.valueOf(cell.getDataFormatId())).matches()
                || DATE_CODES
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
    }
}
