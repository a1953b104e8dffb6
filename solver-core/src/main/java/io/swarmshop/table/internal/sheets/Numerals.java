package io.swarmshop.table.internal.sheets;

import io.swarmshop.table.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them: in any script, and with their thousands set apart. */
public final class Numerals {
    /** A thousand and something to some people, and one and a bit to others. */
    static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern PLAIN =
            Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]\\d{1,2})?");
    private static final Pattern THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([ '.,])\\d{3}(?:\\1\\d{3}){0,8}((?!\\1)[.,]\\d{1,30})?");
    private static final int LONGEST = 70;

    private Numerals() {}

    public static boolean isNumber(String text) {
        return !text.isEmpty()
                && !Character.isLetter(text.charAt(0))
                && (PLAIN.matcher(text).matches() || PLAIN.matcher(plain(text)).matches());
    }

    /** With ASCII digits, and without the separators that can only be those of thousands. */
    public static String plain(String text) {
        if (text.length() > LONGEST || PLAIN.matcher(text).matches()) return text;
        StringBuilder ascii = new StringBuilder();
        text.codePoints().map(Numerals::inAscii).forEach(ascii::appendCodePoint);
        Matcher grouped = THOUSANDS.matcher(ascii);
        if (!grouped.matches() || GROUPED.matcher(ascii).matches()) return ascii.toString();
        return ascii.toString().replace(grouped.group(1), "");
    }

    /** Whether it is a number whose point or comma can only be a decimal mark. */
    public static boolean showsMark(String text, char mark) {
        if (text.indexOf(mark) < 0) return false;
        String plain = plain(Tables.trimmed(text));
        return plain.indexOf(mark) >= 0
                && PLAIN.matcher(plain).matches()
                && !GROUPED.matcher(plain).matches();
    }

    /**
     * A sheet's true numbers come with a point and no trailing zero, so 2,5 and 1.200 were both typed as text, by somebody
     * to whom the point sets thousands apart.
     */
    public static Table withTypedThousands(Table sheet, Consumer<String> notes) {
        if (sheet.delimited()
                || sheet.rows().stream()
                        .skip(1)
                        .flatMap(row -> row.stream().skip(1))
                        .noneMatch(text -> showsMark(text, ','))) return sheet;
        Set<String> changed = new LinkedHashSet<>();
        List<List<String>> rows = sheet.rows().stream()
                .map(row -> row.stream()
                        .map(text -> {
                            if (!text.matches("[1-9]\\d{0,2}\\.\\d\\d0")) return text;
                            changed.add(text);
                            return text.replace(".", "");
                        })
                        .toList())
                .toList();
        changed.stream()
                .findFirst()
                .ifPresent(text -> notes.accept(sheet.name() + ": other cells have a decimal comma, so " + text
                        + " is read as " + text.replace(".", "")));
        return new Table(sheet.name(), rows, ',', false);
    }

    private static int inAscii(int letter) {
        if (Character.isDigit(letter)) return '0' + Character.digit(letter, 10);
        if (Character.isSpaceChar(letter)) return ' ';
        return switch (letter) {
            case '．', '٫' -> '.';
            case '，' -> ',';
            case '’', '٬' -> '\'';
            case '−', '－' -> '-';
            default -> letter;
        };
    }
}
