package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.Ids;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What people's headings and labels suggest. It knows more words than {@link Heading}, whose words are certain. */
public final class Wording {

    /** Where two have a word in common, the first counts. */
    private static final List<Heading> MEANINGS = List.of(
            Heading.JOB,
            Heading.MACHINE,
            Heading.TIME,
            Heading.RELEASE,
            Heading.DUE,
            Heading.WEIGHT,
            Heading.FAMILY,
            Heading.TOTAL,
            Heading.NOTE,
            Heading.PRIORITY,
            Heading.QUANTITY,
            Heading.AFTER,
            Heading.FIGURE,
            Heading.UNCLEAR);

    private static final Map<String, Heading> SYMBOLS =
            Map.of("p", Heading.TIME, "t", Heading.TIME, "r", Heading.RELEASE, "d", Heading.DUE, "w", Heading.WEIGHT);
    private static final Pattern MACHINE_LABEL = Pattern.compile(
            Vocabulary.expanded("(time(on|at|in|for)?)?((m|wc|ws)\\d+|{machine-word}#?(\\d+|[a-z]|[ivx]+))(time)?"));
    private static final Pattern JOB_LABEL = Pattern.compile(Vocabulary.expanded("{job-label}"));
    private static final Pattern ID = Pattern.compile(Vocabulary.expanded("(?<=.){id}$|^{id}(?=....)"));
    private static final Pattern STEP_LABEL = Pattern.compile("(o|op|operation|step|task)\\d+");
    private static final Pattern ORDINAL = Pattern.compile("(op|operation|step|task|o)?\\d+(st|nd|rd|th)?");

    private Wording() {}

    public static Optional<Heading> meaningOf(String text) {
        String bare = Vocabulary.bare(text);
        String withoutUnit = Vocabulary.bare(Measure.removedFrom(text));
        return MEANINGS.stream()
                .filter(meaning -> meaning.matches(text)
                        || Vocabulary.says(Ids.of(meaning), bare)
                        || Vocabulary.says(Ids.of(meaning), withoutUnit))
                .findFirst();
    }

    /** Whether the cell is a word of an entry in words.txt. */
    public static boolean says(String entry, Cell cell) {
        return Vocabulary.says(entry, Vocabulary.bare(Measure.removedFrom(cell.text())))
                || Vocabulary.says(entry, Vocabulary.bare(cell.text()));
    }

    public static boolean says(Heading heading, Cell cell) {
        return heading.matches(cell.text()) || says(Ids.of(heading), cell);
    }

    public static boolean mentions(String entry, String text) {
        return Vocabulary.mentions(entry, Vocabulary.bare(text));
    }

    public static boolean means(Cell cell, Heading heading) {
        return meaningOf(cell.text()).equals(Optional.of(heading));
    }

    /** The letters of the textbooks. One alone proves nothing, since machines have letters too. */
    public static Optional<Heading> symbolOf(Cell cell) {
        return Optional.ofNullable(SYMBOLS.get(Vocabulary.bare(cell.text())));
    }

    /** Whether the headings are such as p, d and w, and not P, Q and R. */
    public static boolean usesSymbols(List<Cell> headings) {
        List<Cell> letters = headings.stream()
                .filter(cell -> Vocabulary.bare(cell.text()).matches("[a-z]"))
                .toList();
        long known = letters.stream().filter(cell -> symbolOf(cell).isPresent()).count();
        return (known == letters.size() || (known > 2 && known == letters.size() - 1))
                && headings.stream()
                                .filter(cell -> symbolOf(cell)
                                        .or(() -> meaningOf(cell.text()))
                                        .equals(Optional.of(Heading.TIME)))
                                .count()
                        == 1;
    }

    /** What a heading such as "Time 2" or "Op 2 machine" means without its number. */
    public static Optional<Heading> numberedMeaningOf(Cell cell) {
        return meaningOf(ORDINAL.matcher(Vocabulary.bare(cell.text())).replaceAll(""));
    }

    /** Whether a label could say what numbers are, as "Due date" or "p" does. */
    public static boolean isField(Cell cell) {
        return meaningOf(cell.text())
                .or(() -> symbolOf(cell))
                .filter(SYMBOLS::containsValue)
                .isPresent();
    }

    public static boolean isStep(Cell cell) {
        return Vocabulary.says("step", Vocabulary.bare(cell.text()));
    }

    /** Such as M1 or "Machine A". */
    public static boolean isMachineLabel(Cell cell) {
        return MACHINE_LABEL.matcher(Vocabulary.bare(cell.text())).matches()
                && meaningOf(cell.text()).isEmpty();
    }

    /** Such as Lathe or Sewing. That is weak evidence, since a drill is also something that is made. */
    public static boolean isTrade(Cell cell) {
        return Vocabulary.says("trade", Vocabulary.bare(cell.text()));
    }

    /** Whether the text is a heading with a meaning, or plainly a machine. */
    static boolean isKnown(String text) {
        String bare = Vocabulary.bare(text);
        return meaningOf(text).isPresent() || MACHINE_LABEL.matcher(bare).matches() || Vocabulary.says("trade", bare);
    }

    public static boolean isStepLabel(Cell cell) {
        return STEP_LABEL.matcher(Vocabulary.bare(cell.text())).matches();
    }

    public static boolean isJobLabel(Cell cell) {
        return JOB_LABEL.matcher(Vocabulary.bare(cell.text())).matches()
                && meaningOf(cell.text()).isEmpty();
    }

    /** Whether a caption announces the machines of the routes, as "Machine sequence" does. */
    public static boolean isAboutMachines(String caption) {
        return mentions("about-machines", caption) && !isAboutTimes(caption);
    }

    public static boolean isAboutTimes(String caption) {
        return mentions("about-times", caption);
    }

    /** Whether the text is only a unit of time, such as "(min)". */
    public static boolean isUnit(String text) {
        return Measure.parse(text.replaceAll("(?i)^[(\\[]?(in ?)?|[.)\\]]+$", ""))
                .filter(Measure::hasUnit)
                .isPresent();
    }

    /** Whether the text names a thing of this kind or its id, as "Orders" and "JobNo" do for "order". */
    public static boolean isOf(String entry, String text) {
        String bare = Vocabulary.bare(text);
        return Stream.of(bare, withoutId(bare))
                .anyMatch(word -> Vocabulary.says(entry, word)
                        || Vocabulary.says(entry, word.replaceFirst("(e?s|l[ae]r)$", ""))
                        || Vocabulary.says(entry, word.replaceFirst("s$", "")));
    }

    /** "jobid" becomes "job". */
    public static String withoutId(String bare) {
        return ID.matcher(bare).replaceFirst("");
    }
}
