package io.swarmshop.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What people's headings and labels suggest. It knows more words than {@link Heading}, whose words are certain. */
final class Wording {
    private static final String ID = "(id|idx|index|no|nr|num|number|name|code|#)?s?";
    private static final String JOBS =
            "job|order|workorder|product|part|item|task|lot|auftrag|trabajo|tarea|tarefa|tache|工件|作业|作業|工作";
    private static final String MACHINES =
            "machine|mach|m/?c|stage|station|workstation|workcent(er|re)|resource|equipment|processor|maschine|maquina|macchina|mesin|机器|機器|机床|设备|機械";
    private static final String TIMES =
            "(processing|process|proc|run|operation|op|job|task|cycle|service|machining|production|work|burst)?(time|duration|dur)s?(required|needed)?|processing|ptime|pt|[pt](i|j|ij)|days|(bearbeitungs)?(zeit|dauer)|tiempo|tempo|temps|duree|duracion";
    private static final String UNITS = "s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?|weeks?";
    private static final String IN_UNITS = "((in)?(secs?|seconds|mins?|minutes|h|hrs?|hours|days|weeks))?";

    private static final List<Map.Entry<Heading, Pattern>> FORMS = List.of(
            form(Heading.JOB, "(" + JOBS + ")" + ID + "|s[lr]?no|nr|number|index|unnamed0|序号"),
            form(Heading.MACHINE, "(" + MACHINES + ")" + ID),
            form(Heading.TIME, "(" + TIMES + ")" + IN_UNITS + "(p[ij]?)?"),
            form(
                    Heading.RELEASE,
                    "(job)?(release|ready|arrival|arrives?|available)(date|time|day|at|from)?s?" + IN_UNITS
                            + "(r[ij]?)?|earlieststart(time)?|ri"),
            form(
                    Heading.DUE,
                    "(job)?(due(date|time|day)?|deadline|delivery(date|time))s?" + IN_UNITS + "(d[ij]?)?|d[di]"),
            form(Heading.WEIGHT, "(job|priority|tardiness)?weights?(w[ij]?)?|importance|wi"),
            form(Heading.FAMILY, "(job|part|product)?family" + ID),
            form(Heading.TOTAL, "total(processing)?times?"),
            form(Heading.NOTE, "(job|part|product)description"),
            form(
                    Heading.UNCLEAR,
                    "(completion|flow|waiting)times?|tardiness|lateness|makespan|profit|demand|(batch|lot)size"));
    private static final Map<String, Heading> SYMBOLS =
            Map.of("p", Heading.TIME, "t", Heading.TIME, "r", Heading.RELEASE, "d", Heading.DUE, "w", Heading.WEIGHT);
    private static final Pattern STEP =
            Pattern.compile("(step|op|operation|sequence|seq|position|task|stage|process|工序)" + ID
                    + "|(op|operation|step|route|process)?(order|seq|sequence)");
    private static final Pattern MACHINE_LABEL =
            Pattern.compile("(time(on|at|in|for)?)?((m|wc|ws)\\d+|(" + MACHINES + ")#?(\\d+|[a-z]|[ivx]+))(time)?");
    private static final Pattern JOB_LABEL = Pattern.compile("j\\d+|(" + JOBS + ")#?(\\d+|[a-z])");
    private static final Pattern TRADE = Pattern.compile(
            "(lathe|mill|drill|cut|sew|saw|sand|press|oven|paint|assembl[ey]?|grind|polish|weld|turn|print|bind|pack|wash|dry|dye|mix|bak|plan|finish|inspect|test|cast|trim|stitch|iron|plat|forg)(e|t?ing|t?er|ion|aging)?(machine|shop|time)?\\d*");
    private static final Pattern STEP_LABEL = Pattern.compile("(o|op|operation|step|task)\\d+");
    private static final Pattern ABOUT_MACHINES =
            Pattern.compile(".*(machine|maschine|maquina|sequence|order|rout|机器|機器|顺序).*");
    private static final Pattern ABOUT_TIMES = Pattern.compile(".*(time|duration|zeit|dauer|tiempo|时间|時間).*");
    private static final Pattern ORDINAL = Pattern.compile("(op|operation|step|task|o)?\\d+(st|nd|rd|th)?");
    private static final Pattern UNIT = Pattern.compile("[(\\[]?(?:in)?(" + UNITS + ")\\.?[)\\]]?");
    private static final Pattern ACCENTS = Pattern.compile("[\\p{M}→↓]");
    private static final int LONGEST = 60;

    private Wording() {}

    static Optional<Heading> meaningOf(String text) {
        String bare = bare(text);
        return FORMS.stream()
                .filter(form -> form.getKey().matches(text)
                        || form.getValue().matcher(bare).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static boolean means(Cell cell, Heading heading) {
        return meaningOf(cell.text()).equals(Optional.of(heading));
    }

    /** The letters of the textbooks. One alone proves nothing, since machines have letters too. */
    static Optional<Heading> symbolOf(Cell cell) {
        return Optional.ofNullable(SYMBOLS.get(bare(cell.text())));
    }

    /** Whether the headings are such as p, d and w, and not P, Q and R. */
    static boolean usesSymbols(List<Cell> headings) {
        List<Cell> letters = headings.stream()
                .filter(cell -> bare(cell.text()).matches("[a-z]"))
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
    static Optional<Heading> numberedMeaningOf(Cell cell) {
        return meaningOf(ORDINAL.matcher(bare(cell.text())).replaceAll(""));
    }

    /** Whether a label could say what numbers are, as "Due date" or "p" does. */
    static boolean isField(Cell cell) {
        return meaningOf(cell.text())
                .or(() -> symbolOf(cell))
                .filter(SYMBOLS::containsValue)
                .isPresent();
    }

    static boolean isStep(Cell cell) {
        return STEP.matcher(bare(cell.text())).matches();
    }

    /** Such as M1 or "Machine A". */
    static boolean isMachineLabel(Cell cell) {
        return MACHINE_LABEL.matcher(bare(cell.text())).matches()
                && meaningOf(cell.text()).isEmpty();
    }

    /** Such as Lathe or Sewing. That is weak evidence, since a drill is also something that is made. */
    static boolean isTrade(Cell cell) {
        return TRADE.matcher(bare(cell.text())).matches();
    }

    /** Whether the text is a heading with a meaning, or plainly a machine. */
    static boolean isKnown(String text) {
        String bare = bare(text);
        return meaningOf(text).isPresent()
                || MACHINE_LABEL.matcher(bare).matches()
                || TRADE.matcher(bare).matches();
    }

    static boolean isStepLabel(Cell cell) {
        return STEP_LABEL.matcher(bare(cell.text())).matches();
    }

    static boolean isJobLabel(Cell cell) {
        return JOB_LABEL.matcher(bare(cell.text())).matches()
                && meaningOf(cell.text()).isEmpty();
    }

    /** Whether a caption announces the machines of the routes, as "Machine sequence" does. */
    static boolean isAboutMachines(String caption) {
        return ABOUT_MACHINES.matcher(bare(caption)).matches() && !isAboutTimes(caption);
    }

    static boolean isAboutTimes(String caption) {
        return ABOUT_TIMES.matcher(bare(caption)).matches();
    }

    /** The initial of a unit of time, which is the same in all its spellings. */
    static Optional<Character> unitOf(String text) {
        Matcher unit = UNIT.matcher(Spellings.folded(text));
        return unit.matches() ? Optional.of(unit.group(1).charAt(0)) : Optional.empty();
    }

    /** The text without its digits, which M1 and M2 share. */
    static String stemOf(Cell cell) {
        return Spellings.folded(cell.text()).replaceAll("\\d", "");
    }

    private static String bare(String text) {
        return text.length() > LONGEST
                ? ""
                : Heading.bare(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll(""));
    }

    private static Map.Entry<Heading, Pattern> form(Heading heading, String forms) {
        return Map.entry(heading, Pattern.compile(forms));
    }
}
