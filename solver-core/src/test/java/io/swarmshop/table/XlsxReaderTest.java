package io.swarmshop.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReaderTest {
    private static final String STYLES = """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[hh]:mm"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts>
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

    private final Map<String, String> parts = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        <c><f>A2+1</f></c>                                   | =A2+1
        <c><f>A2+1</f><v></v></c>                            | =A2+1
        <c><f>A2+1</f><v>0</v></c>                           | 0
        <c><v>0.30000000000000004</v></c>                    | 0.3
        <c s="1"><v>1.0625</v></c>                           | 25:30
        <c s="2"><v>46378</v></c>                            | 2026-12-22
        <c s="3"><v>4</v></c>                                | 4
        <c t="d"><v>2026-12-22T00:00:00</v></c>              | 2026-12-22
        <c t="e"><f>1/0</f><v>#DIV/0!</v></c>                | #DIV/0!
        <c t="inlineStr"><is><r><t>a_x0042_</t></r><r><t>_x005F_x000D_</t></r><rPh><t>no</t></rPh></is></c> | aB_x000D_
        """)
    void aCellGivesWhatItShows(String cell, String text) throws IOException {
        parts.put("xl/styles.xml", STYLES);

        assertThat(read("<sheetData><row>" + cell + "</row></sheetData>", "")).containsExactly(List.of(text));
    }

    @Test
    void aZeroThatOnlyHoldsAFormulasPlaceIsNoValue() throws IOException {
        assertThat(read(
                        "<sheetData><row><c><f>B1*2</f><v>0</v></c><c><v>0</v></c></row></sheetData>",
                        "<calcPr fullCalcOnLoad=\"1\"/>"))
                .containsExactly(List.of("=B1*2", "0"));
    }

    @Test
    void mergedNumbersFillTheirRangeAndMergedNamesTheirColumn() throws IOException {
        String sheet = """
            <sheetData><row><c t="str"><v>Title</v></c></row>
            <row><c t="str"><v>Rye</v></c><c><v>3</v></c></row><row><c r="C3"><v>5</v></c></row></sheetData>
            <mergeCells><mergeCell ref="A1:C1"/><mergeCell ref="A2:A3"/><mergeCell ref="B2:C2"/></mergeCells>""";

        assertThat(read(sheet, ""))
                .containsExactly(List.of("Title"), List.of("Rye", "3", "3"), List.of("Rye", "", "5"));
    }

    @Test
    void hiddenRowsAndColumnsAreReadWithANote() throws IOException {
        read(
                "<cols><col min=\"2\" max=\"9\" hidden=\"1\"/></cols><sheetData><row r=\"3\" hidden=\"true\"><c><v>1</v></c><c><v>2</v></c></row></sheetData>",
                "");

        assertThat(notes).containsExactly("Data: read together with the hidden row 3 and the hidden column B");
    }

    @Test
    void anOpenDocumentFileIsNamedWithTheWayForward() {
        parts.putAll(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<a/>"));

        assertThatThrownBy(() -> Xlsx.read(zipped())).hasMessageContaining(".ods; save it as .xlsx");
    }

    /** In strict OOXML, and without styles unless a test has added them. */
    private List<List<String>> read(String sheet, String calculation) throws IOException {
        String strict = "http://purl.oclc.org/ooxml/";
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns=\"%sspreadsheetml/main\" xmlns:r=\"%sofficeDocument/relationships\"><sheets><sheet name=\"Data\" r:id=\"a\"/></sheets>%s</workbook>"
                        .formatted(strict, strict, calculation));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"a\" Type=\"%sworksheet\" Target=\"s.xml\"/><Relationship Id=\"b\" Type=\"%sstyles\" Target=\"/xl/styles.xml\"/></Relationships>"
                        .formatted(strict, strict));
        parts.put("xl/s.xml", "<worksheet>" + sheet + "</worksheet>");
        return Xlsx.read(zipped(), notes::add).get(0).rows();
    }

    private byte[] zipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
