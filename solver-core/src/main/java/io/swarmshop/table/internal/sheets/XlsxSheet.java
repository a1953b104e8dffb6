package io.swarmshop.table.internal.sheets;

import static java.util.stream.Collectors.joining;

import io.swarmshop.model.SizeLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The cells of one worksheet, gathered as its XML goes by. */
final class XlsxSheet implements XlsxArchive.Visitor {
    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_COLUMNS = 1 << 14;
    private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,9})");

    private final XlsxValues values;
    private final boolean awaitsCalculation;
    private final LongConsumer spendCells;
    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private int row = -1;
    private int column;
    private String type = "";
    private String style = "";
    private boolean isFormula;

    /** @param awaitsCalculation whether its writer left the formulas for Excel to work out, with 0 in their place */
    XlsxSheet(XlsxValues values, boolean awaitsCalculation, LongConsumer spendCells) {
        this.values = values;
        this.awaitsCalculation = awaitsCalculation;
        this.spendCells = spendCells;
    }

    List<List<String>> rows() {
        return rows;
    }

    /** Such as "hidden rows 3, 4 and hidden column C", of those that hold anything; empty if there are none. */
    String hiddenInWords() {
        List<String> hiddenRowNames = hiddenRows.stream()
                .filter(index -> index < rows.size() && !rows.get(index).isEmpty())
                .mapToObj(index -> String.valueOf(index + 1))
                .toList();
        BitSet filled = new BitSet();
        for (List<String> cells : rows)
            IntStream.range(0, cells.size())
                    .filter(index -> !cells.get(index).isEmpty())
                    .forEach(filled::set);
        filled.and(hiddenColumns);
        return Stream.of(
                        listed("row", hiddenRowNames),
                        listed(
                                "column",
                                filled.stream().mapToObj(Tables::letters).toList()))
                .filter(words -> !words.isEmpty())
                .collect(joining(" and "));
    }

    @Override
    public void at(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "col" -> {
                if (XlsxArchive.isSet(xml, "hidden"))
                    hiddenColumns.set(index(xml, "min"), Math.min(MAX_COLUMNS, index(xml, "max") + 1));
            }
            case "row" -> openRow(xml);
            case "c" -> openCell(xml);
            case "f" -> {
                // Rules for colours and validation have formulas too, after the cells.
                if (!type.equals("none")) put(row, column, "=" + xml.getElementText());
                isFormula = true;
            }
            case "v" -> store(xml.getElementText());
            case "is" -> put(row, column, XlsxValues.richText(xml));
            case "mergeCell" -> merge(XlsxArchive.attribute(xml, "ref"));
            case "extLst" -> type = "none";
            default -> {
                /* The rest is looks. */
            }
        }
    }

    private void openRow(XMLStreamReader xml) {
        row = XlsxArchive.attribute(xml, "r").isEmpty() ? row + 1 : index(xml, "r");
        SizeLimits.requireAtMost(row + 1L, MAX_ROWS, "rows");
        column = -1;
        if (XlsxArchive.isSet(xml, "hidden")) hiddenRows.set(row);
    }

    private void openCell(XMLStreamReader xml) {
        Matcher reference = REFERENCE.matcher(XlsxArchive.attribute(xml, "r"));
        column = reference.matches() ? columnOf(reference) : column + 1;
        type = XlsxArchive.attribute(xml, "t");
        style = XlsxArchive.attribute(xml, "s");
        isFormula = false;
    }

    /** A formula that was never worked out stays as its text, so that it cannot pass for a zero or an empty cell. */
    private void store(String stored) {
        boolean unknown = isFormula
                && ((stored.isEmpty() && !type.equals("str")) || (awaitsCalculation && stored.matches("0(\\.0)?")));
        if (!unknown) put(row, column, values.textOf(type, style, stored));
    }

    /** A number counts for all the cells that it spans. Text does so only downwards: across, it is a title. */
    private void merge(String range) {
        Matcher corner = REFERENCE.matcher(range);
        if (!corner.find()) return;
        int top = Integer.parseInt(corner.group(2)) - 1;
        int left = columnOf(corner);
        if (!corner.find() || top >= rows.size() || left >= rows.get(top).size()) return;
        String text = rows.get(top).get(left);
        boolean isNumber = text.matches("=.*|-?[\\d.]+");
        for (int down = top; down < Math.min(rows.size(), Integer.parseInt(corner.group(2))); down++) {
            int right = isNumber
                    ? columnOf(corner)
                    : Math.min(columnOf(corner), Math.max(left, rows.get(down).size() - 1));
            for (int across = left; across <= right; across++)
                put(down, across, isNumber || across == left ? text : "");
        }
    }

    private void put(int down, int across, String text) {
        boolean isThere = down < rows.size() && across < rows.get(down).size();
        if (text.isEmpty() && !isThere) return;
        SizeLimits.requireAtMost(across + 1L, MAX_COLUMNS, "columns");
        spendCells.accept(Math.max(0, down - rows.size()));
        while (rows.size() <= down) rows.add(new ArrayList<>());
        List<String> cells = rows.get(down);
        spendCells.accept(Math.max(0, across + 1 - cells.size()));
        while (cells.size() <= across) cells.add("");
        cells.set(across, text);
    }

    private static int index(XMLStreamReader xml, String attribute) {
        return Integer.parseInt(XlsxArchive.attribute(xml, attribute)) - 1;
    }

    private static int columnOf(Matcher reference) {
        return Tables.columnOf(reference.group(1));
    }

    private static String listed(String noun, List<String> names) {
        if (names.isEmpty()) return "";
        return names.size() > 5
                ? names.size() + " hidden " + noun + "s"
                : "the hidden " + noun + (names.size() > 1 ? "s " : " ") + String.join(", ", names);
    }
}
