package io.swarmshop.table;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that mean something in a table. Case, spaces, underscores, a plural and a unit in brackets do not matter. */
enum Heading {
    JOB(
            "job",
            "job(name|id|no|number)?|jobs?[/\\\\].*|name|id|no|#|order|product|part|item|task|batch|batches|truck|auftrag|工件|工作|作業|作业|產品|产品|訂單|订单"),
    MACHINE(
            "machine",
            "machine(name|id|no|number)?|machines?[/\\\\].*|stage|station|resource|dock|maschine|機器|机器|機台|机台"),
    TIME("time", "(processing|process|proc)?time|duration|minute|hour|zeit|dauer|(加工)?(時間|时间)"),
    RELEASE("release", "(release|ready)(date|time)?|rj|(釋放|释放)(時間|时间)"),
    DUE("due", "due(date|time|by)?|deadline|dj|termin|交期|交貨期|交货期"),
    WEIGHT("weight", "weight|wj|gewicht|權重|权重"),
    FAMILY("family", "family|families|group"),
    UNITS("units", "unit|parallelmachine"),
    TOTAL("total", "(grand)?total(time)?|sum|summe|gesamt|合計|合计|總計|总计"),
    NOTE("note", "note|comment|remark|description|備註|备注"),
    /** Numbers that are surely no times, and that we have no use for. */
    UNCLEAR("priority", "priority|quantity|qty|cost|price|average|mean"),
    FIRST("first", "first"),
    STEP("step", "step|op|operation|sequence|seq|position"),
    START("start", "start(time)?"),
    END("end", "(end|finish)(time)?"),
    SETUP("setup", "setup(time)?"),
    FROM("from", "from"),
    TO("to", "to|transferto"),
    ARRIVAL("arrival", "arrival(time)?"),
    DEPARTURE("departure", "departure(time)?"),
    PALLETS("pallets", "pallet"),
    PENALTY("penalty", "penalty"),
    PROBLEM("problem", "problem"),
    NAME("name", "name"),
    BUFFER("buffer", "buffer"),
    NO_WAIT("no wait", "nowait"),
    CYCLIC("cyclic", "cyclic"),
    CAPACITY("capacity", "capacity"),
    MACHINE_ORDER("machine order", "machineorder"),
    CLOCK_START("clock start", "clockstart"),
    CLOCK_UNIT("clock unit", "clockunit"),
    PAUSE("pause", "pause"),
    AWAITING("setups await the job", "setupsawait(the)?job"),
    NOW("now", "now"),
    DAYS("days", "day"),
    DATE("date", "date"),
    AFTER("after", "after"),
    FIELD("field", "field"),
    TEXT("text", "text"),
    /** Cells that hold machines together with their times. */
    ROUTE("route", "route|routing");

    private static final Pattern IGNORED = Pattern.compile("\\(.*\\)|\\[.*]|[\\s\\h_.:-]");
    private static final int LONGEST = 60;
    private final String word;
    private final Pattern forms;

    Heading(String word, String forms) {
        this.word = word;
        this.forms = Pattern.compile("(" + forms + ")s?");
    }

    /** Whether a job or machine of this name would be misunderstood. */
    static boolean isReserved(String name) {
        return Stream.of(MACHINE, RELEASE, DUE, WEIGHT, FAMILY, UNITS, TOTAL, NOTE, UNCLEAR, FIRST)
                .anyMatch(heading -> heading.matches(name));
    }

    boolean matches(String text) {
        return text.length() <= LONGEST && forms.matcher(bare(text)).matches();
    }

    /** Without all that does not matter. */
    static String bare(String text) {
        return IGNORED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    String title() {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
