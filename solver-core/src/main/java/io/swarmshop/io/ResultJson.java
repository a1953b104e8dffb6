package io.swarmshop.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ids;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.internal.json.ScheduleJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.FunctionValues;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.stream.Stream;

/** The result of a run as JSON, and the way back from there to a schedule. */
public final class ResultJson {

    private ResultJson() {}
    /** The objective values are the checker's, measured on the very schedule that is written. */
    public static String write(Plan plan, Snapshot snapshot) {
        StringWriter text = new StringWriter();
        write(plan, snapshot, text);
        return text.toString();
    }

    /** The same, a point of the front at a time: all their schedules together may not fit in memory. */
    public static void write(Plan plan, Snapshot snapshot, Writer out) {
        Instance instance = plan.instance();
        Objective objective = plan.objective();
        Schedule schedule = snapshot.best().schedule(plan.decoder());
        Published.Bounds known = Published.bounds(instance, objective);
        Published.Bounds bounds = new Published.Bounds(Math.max(known.lower(), snapshot.provenBound()), known.upper());
        ObjectNode root = JsonText.object()
                .put("format", Traits.of(instance).isScheduled() ? JsonValue.FORMAT : Formats.THIRD)
                .put("instance", instance.name())
                .put("problem", instance.problem().id())
                .put("algorithm", plan.method().id())
                .put("objective", objective.id())
                .put("seed", plan.seed());
        root.set("parameters", JsonText.values(plan.settings()));
        root.put("iterations", snapshot.step())
                .put("evaluations", snapshot.evaluations())
                .put("seconds", BigDecimal.valueOf(snapshot.seconds()).setScale(6, RoundingMode.HALF_UP))
                .put("ending", snapshot.ending() == null ? null : Ids.of(snapshot.ending()))
                .put("lowerBound", bounds.lower() == Long.MIN_VALUE ? null : objective.toDecimal(bounds.lower()))
                .put(
                        "bestKnown",
                        bounds.upper().isPresent()
                                ? objective.toDecimal(bounds.upper().getAsLong())
                                : null)
                .put("optimal", snapshot.best().value() <= bounds.lower());
        if (plan.method().family() == Method.Family.TREE) root.put("nodes", snapshot.evaluations());
        if (RuleOutcome.isUnfinished(plan, snapshot)) root.put("unfinished", true);
        RuleOutcome.whyOptimal(plan, snapshot)
                .filter(any -> snapshot.best().value() <= bounds.lower())
                .ifPresent(reason -> root.put("whyOptimal", reason));
        root.put("loss", bounds.loss(snapshot.best().value()).orElse(null));
        writeSchedule(instance, schedule, root);
        Map<String, Stream<ObjectNode>> lists =
                plan.hasFront() ? Map.of("front", front(FrontReport.of(plan, snapshot), root)) : Map.of();
        JsonText.write(root, lists, out);
    }

    /** A schedule that no run stands behind, such as one made by hand. */
    static String write(Instance instance, Schedule schedule) {
        ObjectNode root = JsonText.object()
                .put("format", Traits.of(instance).isScheduled() ? JsonValue.FORMAT : Formats.THIRD)
                .put("instance", instance.name())
                .put("problem", instance.problem().id());
        writeSchedule(instance, schedule, root);
        return JsonText.of(root);
    }

    private static void writeSchedule(Instance instance, Schedule schedule, ObjectNode node) {
        ObjectNode objectives = node.putObject("objectives");
        Checker.measure(instance, schedule)
                .forEach((measured, value) -> objectives.put(
                        measured.id(), value == FunctionValues.UNDEFINED ? null : measured.toDecimal(value)));
        new ScheduleJson(instance).write(schedule, node);
    }

    /** Adds the measures to the root, and returns the points, each of which is made when it is read. */
    private static Stream<ObjectNode> front(FrontReport report, ObjectNode root) {
        Plan plan = report.plan();
        ObjectNode measures = root.putObject("frontMeasures");
        plan.objectives().stream().map(Objective::id).forEach(measures.putArray("objectives")::add);
        measures.put("hypervolume", report.hypervolume()).put("rdp", report.rdp());
        ObjectNode arpd = measures.putObject("arpd");
        ObjectNode mpd = measures.putObject("mpd");
        report.deviations().forEach((objective, deviation) -> {
            arpd.put(objective.id(), deviation.arpd());
            mpd.put(objective.id(), deviation.mpd());
        });
        Decoder decoder = plan.decoder();
        return report.points().stream().map(point -> {
            ObjectNode node = JsonText.object();
            writeSchedule(plan.instance(), point.schedule(decoder), node);
            return node;
        });
    }
    /** Reads the schedule of a result, in any order, as it stands. Whether it is feasible is for the checker to say. */
    public static Schedule readSchedule(Instance instance, String json) {
        return new ScheduleJson(instance).read(JsonValue.parse(json));
    }
}
