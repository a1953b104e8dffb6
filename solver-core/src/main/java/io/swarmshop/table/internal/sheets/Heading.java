package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.Ids;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column, a row or a setting of a table can mean. Its words are in words.txt. */
public enum Heading {
    JOB,
    MACHINE,
    TIME,
    RELEASE,
    DUE,
    WEIGHT,
    FAMILY,
    UNITS,
    TOTAL,
    NOTE,
    /** Results of a schedule, and other numbers that are surely no times. */
    UNCLEAR,
    FIRST,
    STEP,
    START,
    END,
    SETUP,
    FROM,
    TO,
    ARRIVAL,
    DEPARTURE,
    PALLETS,
    PENALTY,
    PROBLEM,
    NAME,
    BUFFER,
    NO_WAIT,
    CYCLIC,
    CAPACITY,
    MACHINE_ORDER,
    CLOCK_START,
    CLOCK_UNIT,
    PAUSE,
    AWAITING("setups await the job"),
    NOW,
    DAYS,
    DATE,
    AFTER,
    FIELD,
    TEXT,

    /** Cells that hold machines together with their times. */
    ROUTE,
    QUANTITY,
    /** A weight, as a number or as a word such as High. */
    PRIORITY,
    /** A priority in which 1 comes first. */
    RANK,
    /** Numbers that describe a job, such as its cost. */
    FIGURE,
    /** Text that is kept with the job. */
    ABOUT,
    /** A column that only joins two sheets. */
    LINK,
    /** The group of a machine that another column names. */
    CENTRE,
    HOLIDAY;

    /** The header of a setup coordination's schedule. */
    public static final List<String> OF_A_SEQUENCE = List.of("position", "job");

    private static final Pattern IGNORED = Pattern.compile("\\(.*\\)|\\[.*]|[\\s\\h_.:-]");
    private static final int LONGEST = 60;
    private final String word;
    private final Pattern forms = Vocabulary.exact(Ids.of(this));

    Heading() {
        word = Ids.of(this).replace('-', ' ');
    }

    Heading(String word) {
        this.word = word;
    }

    /** Whether a job or machine of this name would be misunderstood. */
    public static boolean isReserved(String name) {
        return Stream.of(MACHINE, RELEASE, DUE, WEIGHT, FAMILY, UNITS, TOTAL, NOTE, UNCLEAR, FIRST)
                .anyMatch(heading -> heading.matches(name));
    }
    /** Whether the text is one of its exact words. Case, spaces, underscores, a plural and a unit in brackets do not matter. */
    public boolean matches(String text) {
        return text.length() <= LONGEST && forms.matcher(bare(text)).matches();
    }
    /** Without all that does not matter. */
    public static String bare(String text) {
        return IGNORED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public String title() {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
