package io.swarmshop.lesson;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Ids;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.internal.SavedWorkJson;
import io.swarmshop.io.internal.json.ScheduleJson;
import io.swarmshop.lesson.internal.Tasks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a lesson. A page keeps the instance, the method, the seed and the steps of the one before, unless it gives its own. */
final class LessonJson {
    private static final long USUAL_STEPS = 300;
    private static final List<String> PANES = List.of(
            "swarm",
            "convergence",
            "gantt",
            "memory",
            "pareto",
            "explain",
            "landscape",
            "data",
            "tables",
            "rules",
            "scene",
            "tree",
            "node",
            "graph");
    private static final int MOST_PANES = 4;

    private final Function<String, Instance> instances;
    private final Function<String, Method> methods;
    /** A lesson's text was written for the defaults of its format's release. */
    private final long format;

    private @Nullable Plan before;

    private LessonJson(Function<String, Instance> instances, Function<String, Method> methods, long format) {
        this.methods = methods;
        this.format = format;
        this.instances = instances;
    }

    /** The two functions find an instance and a method by the name that the lesson gives it, unless the file holds them. */
    static Lesson read(
            Path file,
            Function<String, Instance> instances,
            Function<String, Method> methods,
            Function<SourceFile, Method> compiler) {
        return JsonValue.parse(file, root -> read(root, instances, methods, compiler));
    }

    static Lesson read(String json, Function<String, Instance> instances) {
        return read(JsonValue.parse(json), instances, Methods::byId, source -> Methods.byId(source.name()));
    }

    private static Lesson read(
            JsonValue root,
            Function<String, Instance> instances,
            Function<String, Method> methods,
            Function<SourceFile, Method> compiler) {
        root.allowOnly("format", "lesson", "title", "summary", "pages", "instances", "sources");
        Map<String, Instance> inside = new HashMap<>();
        root.optional("instances").ifPresent(all -> all.fields()
                .forEach((name, instance) -> inside.put(name, InstanceJson.read(instance, name))));
        Optional<JsonValue> sources = root.optional("sources");
        List<Lesson.Page> pages = root.field("pages")
                .items()
                .map(new LessonJson(
                        name -> inside.containsKey(name) ? inside.get(name) : instances.apply(name),
                        name -> sources.flatMap(all -> all.optional(name))
                                .map(text -> compiler.apply(new SourceFile(name, text.text())))
                                .orElseGet(() -> methods.apply(name)),
                        root.optional("format").map(format -> format.whole(1)).orElse(1L))::page)
                .toList();
        if (pages.isEmpty()) throw root.field("pages").fault("a lesson needs at least one page");
        return new Lesson(root.field("lesson").text(), root.field("title").text(), textOf(root, "summary"), pages);
    }

    private Lesson.Page page(JsonValue page) {
        page.allowOnly(
                "instance",
                "algorithm",
                "objectives",
                "parameters",
                "seed",
                "steps",
                "at",
                "order",
                "explain",
                "fill",
                "say",
                "try",
                "do",
                "notice",
                "expect",
                "ask",
                "member",
                "part",
                "landscape",
                "present",
                "panes",
                "hide",
                "keys",
                "limits",
                "changes",
                "start",
                "mine");
        Plan plan = plan(page);
        before = plan;
        long at = page.optional("at").map(step -> step.whole(0)).orElse(0L);
        Workspace setup = new Workspace(plan, at, Tasks.slidersAt(at, plan), order(page, plan));
        Optional<JsonValue> task = page.optional("do");
        task.ifPresent(each -> each.allowOnly("set", "order", "mine", "run", "show"));
        return new Lesson.Page(
                textOf(page, "say"),
                textOf(page, "try"),
                textOf(page, "notice"),
                setup,
                task.map(each -> solved(setup, each)).orElse(setup),
                task.flatMap(each -> each.optional("run"))
                        .map(JsonValue::isTrue)
                        .orElse(false),
                page.optional("explain").map(JsonValue::isTrue).orElse(false),
                page.optional("fill")
                        .map(pane -> pane.as(id -> Ids.find("pane", id, PANES, each -> each)))
                        .orElse(""),
                page.optional("expect").map(LessonJson::claims).orElse(List.of()),
                page.optional("ask").map(QuestionJson::read),
                view(page, plan));
    }

    private static Lesson.View view(JsonValue page, Plan plan) {
        List<Integer> keys = page.optional("landscape")
                .map(pair -> {
                    List<Integer> jobs = pair.items()
                            .map(name -> {
                                int job = plan.instance().jobNames().indexOf(name.text());
                                if (job < 0) throw name.fault("the instance has no job \"" + name.text() + "\"");
                                return job;
                            })
                            .distinct()
                            .toList();
                    if (jobs.size() != 2 || plan.method().family() != Method.Family.PSO)
                        throw pair.fault("a landscape needs a PSO, and two jobs whose keys span it");
                    Decoder decoder = plan.decoder();
                    return jobs.stream()
                            .map(job -> IntStream.range(0, decoder.size())
                                    .filter(gene -> decoder.jobOf(gene) == job)
                                    .findFirst()
                                    .orElseThrow())
                            .toList();
                })
                .or(() -> page.optional("keys").map(pair -> keysOf(pair, plan)))
                .orElse(List.of());
        Optional<JsonValue> panes = page.optional("panes").or(() -> page.optional("present"));
        List<String> presented = panes.stream()
                .flatMap(JsonValue::items)
                .map(pane -> pane.as(id -> Ids.find("pane", id, PANES, each -> each)))
                .distinct()
                .toList();
        if (presented.size() > MOST_PANES)
            throw panes.orElseThrow().fault("there is room for " + MOST_PANES + " panes");
        return new Lesson.View(
                page.optional("member")
                        .map(number -> (int) Math.min(Integer.MAX_VALUE, number.whole(1)) - 1)
                        .orElse(-1),
                textOf(page, "part"),
                keys,
                presented,
                Set.copyOf(listed(page.optional("hide"), "thing to hide", Lesson.Hidden.values())),
                listed(page.optional("do").flatMap(task -> task.optional("show")), "gesture", Lesson.Gesture.values()));
    }

    private static <E extends Enum<E>> List<E> listed(Optional<JsonValue> list, String noun, E[] all) {
        return list.stream()
                .flatMap(JsonValue::items)
                .map(item -> item.as(id -> Ids.find(noun, id, List.of(all), Ids::of)))
                .toList();
    }

    private static List<Integer> keysOf(JsonValue pair, Plan plan) {
        int count = new KeySpace(plan.decoder()).size();
        List<Long> keys = pair.items().map(key -> key.whole(1)).distinct().toList();
        if (keys.size() != 2 || Collections.max(keys) > count)
            throw pair.fault("a landscape needs two keys, from 1 to " + count);
        return keys.stream().map(key -> key.intValue() - 1).toList();
    }

    private Plan plan(JsonValue page) {
        Optional<Plan> last = Optional.ofNullable(before);
        Instance instance = last.filter(any -> page.optional("instance").isEmpty())
                .map(Plan::instance)
                .orElseGet(() -> page.field("instance").as(instances));
        Optional<List<Objective>> objectives = page.optional("objectives")
                .map(list -> list.items().map(id -> id.as(Objective::byId)).toList());
        Method named = page.optional("algorithm")
                .map(id -> id.as(methods))
                .or(() -> last.map(Plan::method))
                .orElseGet(() -> Methods.byId("pso"));
        Method method = page.placing(() ->
                Methods.require(named, instance, objectives.map(List::size).orElse(1)));
        Settings defaults = format == JsonValue.FORMAT
                ? ReleasedDefaults.of(method, instance)
                : format == Formats.SECOND
                        ? ReleasedDefaults.ofSecondRelease(method, instance)
                        : method.defaults(instance);
        Settings settings =
                page.optional("parameters").map(values -> values.onto(defaults)).orElse(defaults);
        long seed = page.optional("seed")
                .map(number -> number.whole(0))
                .or(() -> last.map(Plan::seed))
                .orElse(1L);
        long steps = page.optional("steps")
                .map(number -> number.whole(1))
                .or(() -> last.map(plan -> plan.limits().steps()).filter(count -> count != Limits.UNLIMITED))
                .orElse(USUAL_STEPS);
        Limits limits = page.optional("limits").map(SavedWorkJson::readLimits).orElse(Limits.NONE.withSteps(steps));
        Steering steering = new Steering(
                page.optional("start").map(new ScheduleJson(instance)::readFeasible),
                page.optional("changes").stream()
                        .flatMap(JsonValue::items)
                        .map(change -> SavedWorkJson.readChange(change, settings))
                        .toList());
        return page.placing(() -> new Plan(
                instance,
                objectives.orElse(method.defaultObjectives(instance)),
                method,
                settings,
                seed,
                limits,
                1,
                steering));
    }

    private static Workspace solved(Workspace setup, JsonValue task) {
        Settings wanted =
                task.optional("set").map(values -> values.onto(setup.sliders())).orElse(setup.sliders());
        Optional<Schedule> mine = order(task, setup.plan()).or(setup::mine);
        return task.placing(() -> Tasks.solved(setup, wanted, mine));
    }

    private static Optional<Schedule> order(JsonValue holder, Plan plan) {
        return holder.optional("order")
                .map(typed -> typed.as(text -> TypedOrder.scheduleByPlaces(plan.instance(), text)))
                .or(() -> holder.optional("mine").map(new ScheduleJson(plan.instance())::readFeasible));
    }

    private static List<Lesson.Claim> claims(JsonValue expect) {
        expect.allowOnly(Stream.of(Lesson.Measure.values()).map(Ids::of).toArray(String[]::new));
        List<Lesson.Claim> claims = new ArrayList<>();
        for (Lesson.Measure measure : Lesson.Measure.values()) {
            expect.optional(Ids.of(measure)).ifPresent(claim -> {
                claim.allowOnly("from", "to", "moves");
                claims.add(new Lesson.Claim.Within(
                        measure,
                        QuestionJson.bound(claim, "from", Double.NEGATIVE_INFINITY),
                        QuestionJson.bound(claim, "to", Double.POSITIVE_INFINITY)));
                claim.optional("moves")
                        .ifPresent(way -> claims.add(new Lesson.Claim.Moves(
                                measure,
                                way.as(word -> Ids.find("direction", word, List.of("up", "down"), each -> each))
                                        .equals("up"))));
            });
        }
        return claims;
    }

    private static String textOf(JsonValue holder, String name) {
        return holder.optional(name).map(JsonValue::text).orElse("");
    }
}
