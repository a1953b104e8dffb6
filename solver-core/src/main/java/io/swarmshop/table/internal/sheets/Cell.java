package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.table.Table;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A cell that knows its place, counted from 0, and the heading above it.
 *
 * @param meaning what it was found or said to stand for, whatever its text
 * @param measure the unit of its column
 */
public record Cell(
        Table table, int row, int column, String text, String heading, Optional<Heading> meaning, Measure measure) {
    private static final Pattern DURATION = Pattern.compile("\\d{1,9}:\\d\\d(:\\d\\d([.,]\\d+)?)?|PT\\d[\\d.HMS]*");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-./])\\d\\d?\\1\\d{1,4}([ T].*)?");
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—");
    private static final int LONGEST_QUOTE = 40;

    /** The cause of a fault, by which the editor finds the cell. */
    public static final class Blame extends Exception {
        private static final long serialVersionUID = 1;
        public final transient Cell cell;

        Blame(Cell cell) {
            this.cell = cell;
        }
    }

    public Cell(Table table, int row, int column, String text, String heading) {
        this(table, row, column, text, heading, Optional.empty(), Measure.NONE);
    }

    public static boolean isNumber(String text) {
        return Numerals.isNumber(text);
    }

    /** A name as a cell holds it: in quotes if it would otherwise be taken for a heading or lose its spaces. */
    public static String textOf(String name) {
        return Heading.isReserved(name)
                        || isQuoted(name)
                        || !Tables.trimmed(name).equals(name)
                ? inQuotes(name)
                : name;
    }

    public static String inQuotes(String name) {
        return '"' + name + '"';
    }

    public boolean isQuoted() {
        return isQuoted(text);
    }

    private static boolean isQuoted(String text) {
        return text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
    }

    public boolean isNumber() {
        return isNumber(text);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Empty, or a dash. */
    public boolean isNothing() {
        return NOTHING.contains(text);
    }

    public boolean is(Heading word) {
        return meaning.isPresent() ? meaning.get() == word : word.matches(text);
    }

    public Cell meaning(Heading word) {
        return new Cell(table, row, column, text, heading, Optional.of(word), measure);
    }

    /** Whether it is a word, as opposed to a number, a date or a formula. */
    public boolean isWord() {
        return isQuoted()
                || (!isEmpty()
                        && Character.isLetter(text.codePointAt(0))
                        && !DURATION.matcher(text).matches());
    }

    public Cell under(Cell header) {
        return new Cell(table, row, column, text, header.text, Optional.empty(), measure);
    }

    public Cell saying(String other) {
        return new Cell(table, row, column, other, heading, Optional.empty(), measure);
    }

    /** With the number in this sheet's own way of writing. */
    public Cell holding(BigDecimal number) {
        return saying(number.stripTrailingZeros().toPlainString().replace('.', table.decimalMark()));
    }

    public Cell measured(Measure other) {
        return new Cell(table, row, column, text, heading, meaning, other);
    }

    /** Such as 1:30. */
    public boolean isDuration() {
        return Durations.isOne(text);
    }

    /** A number or a duration. */
    public boolean isAmount() {
        return isNumber() || isDuration();
    }

    public boolean isAt(Cell other) {
        return row == other.row && column == other.column && table.name().equals(other.table.name());
    }

    /** An empty cell some columns to the right. */
    public Cell beyond(int columns) {
        return new Cell(table, row, column + columns, "", "");
    }

    public String name() {
        if (isEmpty()) throw fault("a name is missing");
        return isQuoted(text) ? text.substring(1, text.length() - 1) : text;
    }

    public long signedTicks() {
        BigDecimal number = decimal();
        return placing(() -> Ticks.of(number));
    }

    public BigDecimal decimal() {
        if (isEmpty()) throw fault("a number is missing");
        if (!isNumber()) throw fault(quoted() + " is not a number" + advice());
        String plain = Numerals.plain(text);
        if (plain.indexOf(table.decimalMark()) < 0
                && Numerals.GROUPED.matcher(plain).matches())
            throw fault(quoted() + " could be a decimal or have a thousands separator; write "
                    + plain.replaceAll("[.,]", "") + " or "
                    + plain.replaceAll("[.,]", String.valueOf(table.decimalMark())));
        return new BigDecimal(plain.replace(',', '.'));
    }

    private String advice() {
        if (text.startsWith("="))
            return " but a formula with no computed value; "
                    + (table.delimited()
                            ? "type its value"
                            : "open the workbook in Excel or LibreOffice, recalculate and save it, or type the value");
        if (DURATION.matcher(text).matches())
            return " but a duration or a time of day; write durations as plain numbers in one unit, such as 90 (minutes) for 1:30";
        if (DATE.matcher(text).matches()) return " but a date";
        if (text.matches("[\\d.,]+\\h*\\p{L}+") && Wording.isUnit(text.replaceFirst("[\\d.,]+\\h*", "")))
            return "; leave out the unit, or put it in the heading, as in Saw (min)";
        return "";
    }

    public long ticks() {
        long ticks = signedTicks();
        if (ticks < 0) throw fault(text + " is negative");
        return ticks;
    }

    /** A number or, with a clock, a date and time. Only a clock lets it lie before the start. */
    public long moment(TimeText times) {
        if (times.clock().isEmpty()) return ticks();
        return isNumber() || isEmpty() ? signedTicks() : placing(() -> times.parse(text));
    }

    public boolean isYes() {
        if (!text.matches("(?i)yes|true|no|false|")) throw fault("expected yes or no, not " + quoted());
        return text.matches("(?i)yes|true");
    }

    public long ticksOr(long ifNothing) {
        return isNothing() ? ifNothing : ticks();
    }

    public int count(int least) {
        long ticks = signedTicks();
        if (ticks % Ticks.PER_UNIT != 0 || ticks < Ticks.of(least) || ticks > Ticks.of(Integer.MAX_VALUE))
            throw fault("expected a whole number from " + least + " up, not " + text);
        return (int) (ticks / Ticks.PER_UNIT);
    }

    public String quoted() {
        return '"' + shortened(text) + '"';
    }

    /** Such as "Jobs, row 3, column C (Bake)". */
    public String place() {
        return (table.name().isEmpty() ? "" : table.name() + ", ") + "row " + (row + 1) + ", column "
                + Tables.letters(column) + (heading.isEmpty() ? "" : " (" + shortened(heading) + ")");
    }

    public InputException fault(String cause) {
        return new InputException(place() + ": " + cause, new Blame(this));
    }

    /** Runs a step that knows nothing of cells, and blames this one for its faults. */
    public <T> T placing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw fault(e.getMessage());
        }
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
