package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/**
 * Reads the visible sheets of a workbook. The library that writes ours sees neither merged nor hidden cells, and takes
 * strict OOXML and missing styles for damage, so the XML is walked here.
 */
public final class XlsxReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private record Entry(String name, String relation, boolean hidden) {}

    private final List<Entry> entries = new ArrayList<>();

    private boolean awaitsCalculation;
    private long cells;

    private XlsxReader() {}

    public static boolean recognises(byte[] content) {
        return startsWith(content, ZIP) || startsWith(content, OLD_OFFICE);
    }

    public static List<Table> read(byte[] content, Consumer<String> notes) {
        if (startsWith(content, OLD_OFFICE))
            throw new InputException("this is an old .xls file, or has a password; save it as a plain .xlsx or as CSV");
        try (XlsxArchive archive = new XlsxArchive(content)) {
            if (archive.has("content.xml") && archive.has("mimetype"))
                throw new InputException(
                        "this is an OpenDocument file, such as .ods; save it as .xlsx or as CSV, or copy the table and paste it");
            if (archive.has("xl/workbook.bin"))
                throw new InputException("this is a binary .xlsb workbook; save it as .xlsx or as CSV");
            archive.requireSound();
            return new XlsxReader().sheetsOf(archive, notes);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new InputException(
                    "this is not an xlsx workbook, or it is damaged; save it again as .xlsx or as CSV", e);
        }
    }

    private List<Table> sheetsOf(XlsxArchive archive, Consumer<String> notes) throws IOException, XMLStreamException {
        String workbook = archive.relationsOf("").values().stream()
                .filter(relation -> relation.type().equals("officeDocument"))
                .map(XlsxArchive.Relation::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        archive.walk(workbook, (element, xml) -> {
            if (element.equals("calcPr")) awaitsCalculation = XlsxArchive.isSet(xml, "fullCalcOnLoad");
            if (element.equals("sheet"))
                entries.add(new Entry(
                        XlsxArchive.attribute(xml, "name"),
                        XlsxArchive.attribute(xml, "id"),
                        XlsxArchive.attribute(xml, "state").matches("(?i).*hidden")));
        });
        if (entries.isEmpty()) throw new IOException("no sheets");
        Map<String, XlsxArchive.Relation> parts = archive.relationsOf(workbook);
        XlsxValues values = new XlsxValues(archive, parts.values());
        List<Table> tables = new ArrayList<>();
        for (Entry entry : entries) {
            XlsxArchive.Relation relation = parts.get(entry.relation());
            if (relation == null || !archive.has(relation.part())) throw new IOException("a sheet is missing");
            if (entry.hidden()) notes.accept("the hidden sheet \"" + entry.name() + "\" is left out");
            if (entry.hidden() || !relation.type().equals("worksheet")) continue;
            XlsxSheet sheet = new XlsxSheet(values, awaitsCalculation, more -> {
                cells += more;
                SizeLimits.requireAtMost(cells, Tables.MAX_CELLS, "cells");
            });
            archive.walk(relation.part(), sheet);
            String hidden = sheet.hiddenInWords();
            if (!hidden.isEmpty()) notes.accept(entry.name() + ": read together with " + hidden);
            tables.add(Table.of(entry.name(), sheet.rows()));
        }
        return tables;
    }

    private static boolean startsWith(byte[] content, byte[] signature) {
        return content.length >= 8 && Arrays.equals(content, 0, signature.length, signature, 0, signature.length);
    }
}
