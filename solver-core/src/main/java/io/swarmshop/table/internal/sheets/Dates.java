package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.table.Table;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Dates and weekdays as planners write them. Only the column's {@link Measure.Form} says what 03/04/2027 is. */
public final class Dates {
    private static final List<Locale> LANGUAGES = Stream.of("en", "de", "fr", "es", "pt", "tr", "zh")
            .map(Locale::forLanguageTag)
            .toList();
    private static final String TIME_OF_DAY = "(?:[ t,]+(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)? ?([ap]m)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年](\\d\\d?)[-/.月](\\d\\d?)日?" + TIME_OF_DAY);
    private static final Pattern PACKED = Pattern.compile("(20\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])" + TIME_OF_DAY);
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4}|\\d\\d)" + TIME_OF_DAY);
    private static final Pattern EITHER_WAY =
            Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4}|\\d\\d)" + TIME_OF_DAY);
    private static final Pattern DAY_AND_NAME = Pattern.compile(
            "(?:\\p{L}{2,9},? )?(\\d\\d?)(?:st|nd|rd|th|er|\\.)?[ /-]?(?:de )?(\\p{L}{3,10})\\.?,?[ /-]?(?:de )?(\\d{4}|\\d\\d)"
                    + TIME_OF_DAY);
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(?:\\p{L}{2,9},? )?(\\p{L}{3,10})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})" + TIME_OF_DAY);
    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final int LONGEST = 40;
    private static final int CENTURY = 2000;
    private static final int NOON = 12;

    /** A date as it was read. It is a whole day if no time of day was given. */
    public record Moment(LocalDateTime start, boolean isWholeDay) {
        public LocalDateTime end() {
            return isWholeDay ? start.plusDays(1) : start;
        }
    }

    private Dates() {}

    public static boolean isDate(Cell cell) {
        if (cell.text().length() > LONGEST) return false;
        String text = Vocabulary.plainLetters(cell.text());
        return Stream.of(YEAR_FIRST, PACKED, DOTTED, EITHER_WAY)
                        .anyMatch(form -> form.matcher(text).matches())
                || namesMonth(DAY_AND_NAME.matcher(text), 2)
                || namesMonth(NAME_AND_DAY.matcher(text), 1);
    }

    /** The orders of day and month in which a date such as 15/03/2027 can be read. Other cells allow both. */
    public static Set<Measure.Form> ordersOf(Cell cell) {
        Set<Measure.Form> orders = EnumSet.of(Measure.Form.DAY_FIRST, Measure.Form.MONTH_FIRST);
        Matcher date = EITHER_WAY.matcher(Vocabulary.plainLetters(cell.text()));
        if (date.matches() && Integer.parseInt(date.group(1)) > Month.DECEMBER.getValue())
            orders.remove(Measure.Form.MONTH_FIRST);
        if (date.matches() && Integer.parseInt(date.group(2)) > Month.DECEMBER.getValue())
            orders.remove(Measure.Form.DAY_FIRST);
        return orders;
    }

    public static boolean needsAnOrder(Cell cell) {
        return EITHER_WAY.matcher(Vocabulary.plainLetters(cell.text())).matches();
    }

    /** A date and time that was typed by itself, where no other date could settle day and month. */
    public static LocalDateTime moment(String typed) {
        Cell cell = new Cell(Table.of("", List.of()), 0, 0, typed.strip(), "");
        try {
            return in(cell).filter(any -> !needsAnOrder(cell))
                    .map(Moment::start)
                    .orElseGet(() -> Clock.parse(typed));
        } catch (InputException impossible) {
            return Clock.parse(typed);
        }
    }

    /** Empty if the cell holds no date. */
    public static Optional<Moment> in(Cell cell) {
        Measure.Form form = cell.measure().form();
        if (form == Measure.Form.SERIAL && cell.isNumber()) {
            long minutes =
                    Math.round(cell.decimal().doubleValue() * Duration.ofDays(1).toMinutes());
            return Optional.of(new Moment(
                    SERIAL_ZERO.plusMinutes(Math.max(0, Math.min(Integer.MAX_VALUE, minutes))),
                    minutes % Duration.ofDays(1).toMinutes() == 0));
        }
        if ((form == Measure.Form.NUMBER && cell.isNumber()) || !isDate(cell)) return Optional.empty();
        String text = Vocabulary.plainLetters(cell.text());
        boolean monthFirst = form == Measure.Form.MONTH_FIRST;
        Matcher date = Stream.of(YEAR_FIRST, PACKED, DOTTED, EITHER_WAY, DAY_AND_NAME, NAME_AND_DAY)
                .map(each -> each.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow();
        Pattern pattern = date.pattern();
        boolean yearFirst = pattern.equals(YEAR_FIRST) || pattern.equals(PACKED);
        int month = pattern.equals(NAME_AND_DAY) || (monthFirst && !yearFirst && !pattern.equals(DAY_AND_NAME)) ? 1 : 2;
        try {
            int year = Integer.parseInt(date.group(yearFirst ? 1 : 3));
            LocalDate day = LocalDate.of(
                    year < 100 ? CENTURY + year : year,
                    monthOf(date.group(month)).orElseThrow(),
                    Integer.parseInt(date.group(yearFirst ? 3 : 3 - month)));
            return Optional.of(new Moment(day.atTime(timeOfDay(date)), date.group(4) == null));
        } catch (DateTimeException impossible) {
            throw cell.fault("there is no such date as " + cell.quoted());
        }
    }

    /** Such as "Mon-Fri", "Mo-Fr" or "lundi, mardi". */
    public static Set<DayOfWeek> weekdaysIn(Cell cell) {
        String text = Vocabulary.plainLetters(cell.text())
                .replaceAll(" (a|au|bis) |至|到", "-")
                .replace("-feira", "")
                .replace(".", "");
        Pattern word = Pattern.compile("(?!to\\b)\\b\\p{L}+");
        // One language must fit every word, since "mar" or "sa" is another day in each.
        String english = LANGUAGES.stream()
                .filter(language -> word.matcher(text).results().allMatch(found -> weekdayOf(found.group(), language)
                        .isPresent()))
                .findFirst()
                .map(language -> word.matcher(text)
                        .replaceAll(found ->
                                Shift.nameOf(weekdayOf(found.group(), language).orElseThrow())))
                .orElse(cell.text());
        return cell.placing(() -> Shift.daysOf(english));
    }

    private static Optional<DayOfWeek> weekdayOf(String word, Locale language) {
        return theOne(Stream.of(DayOfWeek.values())
                        .filter(day -> word.length() > 1
                                && Stream.of(TextStyle.FULL, TextStyle.SHORT)
                                        .anyMatch(style -> Vocabulary.plainLetters(day.getDisplayName(style, language))
                                                .equals(word))))
                .or(() -> theOne(Stream.of(DayOfWeek.values())
                        .filter(day -> word.length() > 1
                                && Vocabulary.plainLetters(day.getDisplayName(TextStyle.FULL, language))
                                        .startsWith(word))));
    }

    private static LocalTime timeOfDay(MatchResult date) {
        if (date.group(4) == null) return LocalTime.MIDNIGHT;
        int hour = Integer.parseInt(date.group(4));
        if (date.group(7) != null) hour = hour % NOON + (date.group(7).equals("pm") ? NOON : 0);
        return LocalTime.of(
                hour, Integer.parseInt(date.group(5)), date.group(6) == null ? 0 : Integer.parseInt(date.group(6)));
    }

    private static boolean namesMonth(Matcher date, int group) {
        return date.matches() && monthOf(date.group(group)).isPresent();
    }

    private static Optional<Integer> monthOf(String word) {
        if (Character.isDigit(word.charAt(0))) return Optional.of(Integer.parseInt(word));
        String start = word.equals("mrz") ? "mar" : word;
        return LANGUAGES.stream()
                .flatMap(language -> theOne(Stream.of(Month.values())
                                .filter(month -> Vocabulary.plainLetters(month.getDisplayName(TextStyle.FULL, language))
                                        .startsWith(start)))
                        .stream())
                .findFirst()
                .map(Month::getValue);
    }

    private static <T> Optional<T> theOne(Stream<T> candidates) {
        List<T> all = candidates.toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }
}
