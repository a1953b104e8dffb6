package io.swarmshop.table.internal.sheets;

import io.swarmshop.model.internal.Clock;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns what a cell stores into what it shows, with the workbook's shared strings and number formats. */
final class XlsxValues {
    /** Excel shows no more, and so hides that 0.1 + 0.2 is stored as 0.30000000000000004. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hHmMsS]{1,2}])[^]]*]|[\\\\_*].");
    private static final Pattern BUILT_IN_TIMES = Pattern.compile("1[89]|2[01]|3[23]|4[5-7]");
    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|2[27-9]|3[0-6]|5[0-8]");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int LAST_DAY = 2_958_465;
    private static final int SECONDS_A_DAY = 86_400;

    private enum Shape {
        NUMBER,
        DATE,
        DURATION
    }

    private final List<String> strings = new ArrayList<>();
    private final List<Shape> shapeByStyle = new ArrayList<>();

    XlsxValues(XlsxArchive archive, Collection<XlsxArchive.Relation> parts) throws IOException, XMLStreamException {
        for (XlsxArchive.Relation relation : parts) {
            if (relation.type().equals("styles")) readStyles(archive, relation.part());
            if (relation.type().equals("sharedStrings"))
                archive.walk(relation.part(), (element, xml) -> {
                    if (element.equals("si")) strings.add(richText(xml));
                });
        }
    }

    /** The text of the element that has just opened, without its hints on pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean isHint = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) continue;
            if (xml.getLocalName().equals("rPh")) isHint = xml.isStartElement();
            if (xml.isEndElement()) depth--;
            else if (xml.getLocalName().equals("t") && !isHint) text.append(xml.getElementText());
            else depth++;
        }
        return unescaped(text.toString());
    }

    String textOf(String type, String style, String stored) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
            case "d" -> stored.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
            case "", "n" -> stored.isBlank() ? "" : shown(new BigDecimal(stored.strip()), shapeOf(style));
            default -> unescaped(stored);
        };
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** Excel counts dates and durations in days, which nobody means as a time here, so they do not stay numbers. */
    private static String shown(BigDecimal number, Shape shape) {
        if (Math.abs(number.scale()) > 100) return number.toString();
        if (shape == Shape.NUMBER || number.signum() < 0 || number.doubleValue() > LAST_DAY)
            return number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
        long seconds = Math.round(number.doubleValue() * SECONDS_A_DAY);
        if (shape == Shape.DATE && number.longValue() > 0) {
            LocalDateTime moment = DAY_ZERO.atStartOfDay().plusSeconds(seconds);
            return seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate().toString() : Clock.write(moment);
        }
        return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
                + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
    }

    private Shape shapeOf(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < shapeByStyle.size() ? shapeByStyle.get(index) : Shape.NUMBER;
    }

    private void readStyles(XlsxArchive archive, String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        boolean[] ofCells = {false};
        archive.walk(part, (element, xml) -> {
            String id = XlsxArchive.attribute(xml, "numFmtId");
            if (element.equals("numFmt")) codes.put(id, XlsxArchive.attribute(xml, "formatCode"));
            if (element.endsWith("Xfs")) ofCells[0] = element.equals("cellXfs");
            if (element.equals("xf") && ofCells[0]) shapeByStyle.add(shapeOfFormat(id, codes.getOrDefault(id, "")));
        });
    }

    private static Shape shapeOfFormat(String id, String code) {
        String letters = FORMAT_LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (code.isEmpty())
            return BUILT_IN_TIMES.matcher(id).matches()
                    ? Shape.DURATION
                    : BUILT_IN_DATES.matcher(id).matches() ? Shape.DATE : Shape.NUMBER;
        if (letters.equals("standard")) return Shape.NUMBER;
        if (letters.matches(".*[yd].*")) return Shape.DATE;
        return letters.matches(".*[hms].*") ? Shape.DURATION : Shape.NUMBER;
    }
}
