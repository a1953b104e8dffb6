package io.swarmshop.io.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.json.OutcomeJson;
import io.swarmshop.io.internal.json.PointJson;
import io.swarmshop.io.internal.json.ScheduleJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.Nudge;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The fields that every workspace has: the instance in its own form, the choices under "workspace", and what the run found under "results". */
public final class SavedWorkJson {

    private static final int SNIFFED_BYTES = 64;

    private SavedWorkJson() {}

    public static ObjectNode tree(SavedWork work) {
        Workspace workspace = work.workspace();
        Plan plan = workspace.plan();
        ObjectNode root = JsonText.object().put("format", Formats.THIRD);
        ObjectNode state = root.putObject("workspace")
                .put("algorithm", plan.method().id())
                .put("seed", plan.seed())
                .put("step", workspace.step());
        plan.objectives().stream().map(Objective::id).forEach(state.putArray("objectives")::add);
        OwnAlgorithms.sourceOf(plan.method())
                .ifPresent(source -> AlgorithmFiles.describe(plan.method(), source, state.putObject("source")));
        state.set("parameters", JsonText.values(plan.settings()));
        state.set("sliders", JsonText.values(workspace.sliders()));
        writeLimits(plan.limits(), state.putObject("limits"));
        writeChanges(plan.steering().changes(), state.putArray("changes"));
        ScheduleJson schedules = new ScheduleJson(plan.instance());
        plan.steering().start().ifPresent(start -> schedules.write(start, state.putObject("start")));
        if (plan.steering().start().isPresent())
            state.put("exactStart", plan.steering().exactStart());
        workspace.mine().ifPresent(mine -> schedules.write(mine, state.putObject("mine")));
        for (Pin pin : work.pins())
            schedules.write(
                    pin.schedule(), state.withArrayProperty("pins").addObject().put("name", pin.name()));
        root.set("instance", InstanceJson.tree(plan.instance()));

        work.outcome().ifPresent(outcome -> root.set("results", new OutcomeJson(plan).write(outcome)));
        return root;
    }

    /** What the reader makes of a workspace file, or empty if it is some other kind of file. */
    public static <T> Optional<T> parse(Path file, Function<JsonValue, T> reader) {
        if (!mayBeJson(file)) return Optional.empty();
        return TextFile.parse(
                file,
                note -> {},
                text -> text.text().contains("\"workspace\"") ? parse(text.text(), reader) : Optional.empty());
    }

    public static <T> Optional<T> parse(String json, Function<JsonValue, T> reader) {
        JsonValue root = JsonValue.parse(json);
        return root.optional("workspace").map(any -> reader.apply(root));
    }

    public static SavedWork read(JsonValue root) {
        Instance instance = InstanceJson.read(root, "unnamed");
        Workspace workspace = read(instance, root.field("workspace"));
        return new SavedWork(
                workspace,
                root.optional("results").map(results -> new OutcomeJson(workspace.plan()).read(results)),
                pins(instance, root.field("workspace")));
    }

    private static Workspace read(Instance instance, JsonValue state) {
        state.allowOnly(
                "algorithm",
                "source",
                "seed",
                "step",
                "objectives",
                "parameters",
                "sliders",
                "limits",
                "changes",
                "start",
                "exactStart",
                "mine",
                "pins");
        List<Objective> objectives = state.field("objectives")
                .items()
                .map(id -> id.as(Objective::byId))
                .toList();
        Method method = state.optional("source")
                .map(source -> AlgorithmFiles.dormant(state.field("algorithm").text(), source))
                .orElseGet(() -> state.field("algorithm").as(id -> Methods.suiting(id, instance, objectives.size())));
        Settings settings = state.field("parameters").onto(ReleasedDefaults.of(method, instance));
        List<Change> changes = state.field("changes")
                .items()
                .map(change -> readChange(change, settings))
                .toList();
        ScheduleJson schedules = new ScheduleJson(instance);
        Steering steering = new Steering(
                state.optional("start").map(schedules::readFeasible),
                changes,
                state.optional("start").isEmpty()
                        || state.optional("exactStart").map(JsonValue::isTrue).orElse(false));
        long seed = state.field("seed").whole(Long.MIN_VALUE);
        Limits limits = readLimits(state.field("limits"));
        Plan plan = state.placing(() -> new Plan(instance, objectives, method, settings, seed, limits, 1, steering));
        return new Workspace(
                plan,
                state.field("step").whole(0),
                state.field("sliders").onto(settings),
                state.optional("mine").map(schedules::readFeasible));
    }

    private static List<Pin> pins(Instance instance, JsonValue state) {
        ScheduleJson schedules = new ScheduleJson(instance);
        return state.optional("pins").stream()
                .flatMap(JsonValue::items)
                .map(pin -> new Pin(pin.field("name").text(), schedules.readFeasible(pin)))
                .toList();
    }

    public static void writeChanges(List<Change> changes, ArrayNode list) {
        for (Change change : changes) {
            ObjectNode node = list.addObject().put("step", change.step());
            Nudge nudge = Nudge.of(change.parameter(), change.value()).orElse(null);
            if (nudge == null)
                node.put("parameter", change.parameter().id())
                        .set("value", JsonText.value(change.parameter(), change.value()));
            else if (nudge.isScatter()) node.put("scatter", true);
            else
                PointJson.write(
                        nudge.keys(), node.put("particle", nudge.particle() + 1).putArray("keys"));
        }
    }

    public static Change readChange(JsonValue change, Settings settings) {
        if (change.optional("scatter").isPresent()
                || change.optional("particle").isPresent()) {
            Nudge nudge = change.optional("particle")
                    .map(number -> Nudge.moving(
                            (int) Math.min(Integer.MAX_VALUE, number.whole(1)) - 1,
                            PointJson.read(change.field("keys"))))
                    .orElse(Nudge.SCATTER);
            return new Change(change.field("step").whole(0), nudge.parameter(), nudge.value());
        }
        Parameter parameter = change.field("parameter").as(settings::parameter);
        if (!parameter.live()) throw change.fault(parameter.id() + " cannot change in the middle of a run");
        return new Change(
                change.field("step").whole(0), parameter, change.field("value").valueOf(parameter));
    }

    public static void writeLimits(Limits limits, ObjectNode node) {
        if (limits.steps() != Limits.UNLIMITED) node.put("steps", limits.steps());
        if (limits.evaluations() != Limits.UNLIMITED) node.put("evaluations", limits.evaluations());
        if (!limits.time().equals(Limits.NONE.time()))
            node.put("milliseconds", limits.time().toMillis());
        if (limits.stagnation() != Limits.UNLIMITED) node.put("stagnation", limits.stagnation());
    }

    public static Limits readLimits(JsonValue node) {
        node.allowOnly("steps", "evaluations", "milliseconds", "stagnation");
        return Limits.NONE
                .withSteps(node.optional("steps").map(count -> count.whole(0)).orElse(Limits.UNLIMITED))
                .withEvaluations(node.optional("evaluations")
                        .map(count -> count.whole(1))
                        .orElse(Limits.UNLIMITED))
                .withTime(node.optional("milliseconds")
                        .map(count -> Duration.ofMillis(count.whole(1)))
                        .orElse(Limits.NONE.time()))
                .withStagnation(
                        node.optional("stagnation").map(count -> count.whole(1)).orElse(Limits.UNLIMITED));
    }

    /** A file that cannot be read is left for the reader of instances to complain about. */
    private static boolean mayBeJson(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                    .matches("(?s)[^\\p{Graph}]*\\{.*");
        } catch (IOException unreadable) {
            return false;
        }
    }
}
