package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a column's cells are to be read: its unit, such as minutes a piece, or the form of its dates.
 *
 * @param seconds the length of the unit of time; 0 if it is not known
 * @param pieces how many pieces a time is for, as in min/100 pc
 */
public record Measure(long seconds, Basis basis, int pieces, Form form) {
    /** What a time is for. A rate counts the pieces that are made in a unit of time. */
    public enum Basis {
        UNSAID,
        ORDER,
        PIECE,
        RATE
    }

    /** Settles what a cell such as 03/04/2027, 46450 or 1:30 leaves open. */
    public enum Form {
        UNSAID(""),
        DAY_FIRST("dmy"),
        MONTH_FIRST("mdy"),
        SERIAL("serial"),
        NUMBER("number"),
        HOURS("h:mm"),
        MINUTES("m:ss");
        private final String id;

        Form(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }
    }

    private enum Unit {
        SECOND("s", 1),
        MINUTE("min", 60),
        HOUR("h", 3_600),
        DAY("days", 86_400),
        WEEK("weeks", 604_800);
        private final String symbol;
        private final long seconds;

        Unit(String symbol, long seconds) {
            this.symbol = symbol;
            this.seconds = seconds;
        }
    }

    public static final Measure NONE = new Measure(0, Basis.UNSAID, 1, Form.UNSAID);
    public static final Measure MINUTES = NONE.in(Unit.MINUTE.seconds);

    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^()\\[\\]（）]*)[)\\]）]");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s\\h_,]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern PER =
            Pattern.compile(Vocabulary.expanded("(.*?) ?(?:/|(?:^| ){per} ) ?(\\d{1,6})? ?(\\S*)"));
    private static final int LONGEST = 60;

    /** What a user says, such as min, h/pc, pc/h or dmy. */
    public static Measure byId(String id) {
        return parse(id)
                .orElseThrow(
                        () -> new InputException(
                                "there is no unit \"" + id
                                        + "\"; choose from s, min, h, days, weeks, min/pc, min/order, pc/h, h:mm, m:ss and, for dates, dmy, mdy, serial, number"));
    }

    /** Empty unless the text is a unit and nothing else. */
    public static Optional<Measure> parse(String text) {
        String plain = Vocabulary.plainLetters(text).replace(".", "").strip();
        String form = plain.replaceAll("(.)\\1+", "$1").replaceAll("[/-]", "");
        for (Form each : Form.values())
            if (!plain.isEmpty() && form.equals(each.id.replaceAll("(.)\\1+", "$1")))
                return Optional.of(NONE.written(each));
        Matcher per = PER.matcher(plain);
        if (!per.matches()) return unitOf(plain).map(NONE::in);
        if (Vocabulary.says("piece", per.group(1)))
            return unitOf(per.group(3)).map(unit -> new Measure(unit, Basis.RATE, 1, Form.UNSAID));
        Basis basis = Vocabulary.says("piece", per.group(3))
                        || (per.group(2) != null && per.group(3).isEmpty())
                ? Basis.PIECE
                : Basis.ORDER;
        if (basis == Basis.ORDER && !Vocabulary.says("whole-order", per.group(3))) return Optional.empty();
        int pieces = per.group(2) == null ? 1 : Math.max(1, Integer.parseInt(per.group(2)));
        return (per.group(1).isEmpty() ? Optional.of(0L) : unitOf(per.group(1)))
                .map(unit -> new Measure(unit, basis, pieces, Form.UNSAID));
    }

    /** What a heading such as "Saw (min/pc)", "run_hours" or "Time per piece (s)" says. */
    public static Measure of(String heading) {
        if (heading.length() > LONGEST || heading.startsWith("\"")) return NONE;
        Measure inBrackets = BRACKETS.matcher(heading)
                .results()
                .map(found -> found.group(1).replaceFirst("^in ", ""))
                // In "Drill (D)" and "Due date (d)" the letter is a symbol.
                .filter(unit -> !unit.matches("\\p{Lu}") && !(unit.equals("d") && Heading.DUE.matches(heading)))
                .flatMap(unit -> parse(unit).stream())
                .findFirst()
                .orElse(NONE);
        List<String> words = wordsOf(heading);
        Measure measure = inBrackets.or(parse(String.join(" ", words.subList(startOfUnit(words), words.size())))
                .orElse(NONE));
        return Vocabulary.says("time-a-piece", Vocabulary.bare(removedFrom(heading)))
                ? measure.or(NONE.per(Basis.PIECE))
                : measure;
    }

    /** Whether the heading's brackets hold such as % or kg. */
    public static boolean isNoTime(String heading) {
        return heading.endsWith("%")
                || BRACKETS.matcher(heading)
                        .results()
                        .anyMatch(found -> Vocabulary.says(
                                "not-a-time",
                                Vocabulary.plainLetters(found.group(1))
                                        .replaceFirst("/.*", "")
                                        .strip()));
    }

    /** The heading without its unit. One that is only a unit becomes "Time". */
    public static String removedFrom(String heading) {
        if (heading.length() > LONGEST || heading.startsWith("\"")) return heading;
        List<String> words = wordsOf(heading);
        int start = startOfUnit(words);
        if (start < words.size())
            return start == 0
                    ? Heading.TIME.title()
                    : String.join(" ", words.subList(0, start)).replaceFirst(" in$", "");
        return BRACKETS.matcher(heading)
                .replaceAll(found -> parse(found.group(1)).isPresent() ? "" : "$0")
                .strip();
    }

    public boolean hasUnit() {
        return seconds > 0;
    }

    public boolean needsQuantity() {
        return basis == Basis.PIECE || basis == Basis.RATE;
    }

    public Measure in(long unit) {
        return new Measure(unit, basis, pieces, form);
    }

    public Measure per(Basis other) {
        return new Measure(seconds, other, pieces, form);
    }

    public Measure written(Form other) {
        return new Measure(seconds, basis, pieces, other);
    }

    /** With what it leaves unsaid taken from the other. */
    public Measure or(Measure other) {
        Measure based = basis == Basis.UNSAID ? other : this;
        return new Measure(
                hasUnit() ? seconds : other.seconds,
                based.basis,
                based.pieces,
                form == Form.UNSAID ? other.form : form);
    }

    /** As {@link #byId} reads it. */
    public String id() {
        if (form != Form.UNSAID) return form.id;
        String unit = Stream.of(Unit.values())
                .filter(each -> each.seconds == seconds)
                .map(each -> each.symbol)
                .findFirst()
                .orElse("");
        return switch (basis) {
            case UNSAID -> unit;
            case ORDER -> unit + "/order";
            case PIECE -> unit + "/" + (pieces == 1 ? "" : pieces + " ") + "pc";
            case RATE -> "pc/" + unit;
        };
    }

    private static Optional<Long> unitOf(String word) {
        return Stream.of(Unit.values())
                .filter(unit -> Vocabulary.says(Ids.of(unit), word))
                .map(unit -> unit.seconds)
                .findFirst();
    }

    private static List<String> wordsOf(String heading) {
        return WORD_BREAK
                .splitAsStream(BRACKETS.matcher(heading).replaceAll("").strip())
                .toList();
    }

    /** Outside brackets, a word that could be part of a name is no unit: "Line H", "Second", "Due day". */
    private static int startOfUnit(List<String> words) {
        return IntStream.range(0, words.size())
                .filter(start -> {
                    String rest = String.join(" ", words.subList(start, words.size()));
                    boolean afterTime = start > 0 && Wording.isAboutTimes(String.join("", words.subList(0, start)));
                    return (afterTime || !rest.matches("(?i)\\p{L}|\\p{L}n|second|day|week|std|gun|dak|seg"))
                            && parse(rest)
                                    .filter(unit -> unit.form == Form.UNSAID)
                                    .isPresent();
                })
                .findFirst()
                .orElse(words.size());
    }
}
