package io.swarmshop.lesson;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Ids;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.Workspace;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a lesson. A page keeps the instance, the method, the seed and the steps of the one before, unless it gives its own. */
final class LessonJson {
    private static final long USUAL_STEPS = 300;
    private static final List<String> PANES =
            List.of("swarm", "convergence", "gantt", "memory", "pareto", "explain", "landscape");

    private final Function<String, Instance> instances;
    private final Function<String, Method> methods;
    /** Then its text was written for the defaults of that time. */
    private final boolean ofFirstRelease;

    private @Nullable Plan before;

    private LessonJson(Function<String, Instance> instances, Function<String, Method> methods, boolean ofFirstRelease) {
        this.methods = methods;
        this.ofFirstRelease = ofFirstRelease;
        this.instances = instances;
    }

    /** The two functions find an instance and a method by the name that the lesson gives it. */
    static Lesson read(Path file, Function<String, Instance> instances, Function<String, Method> methods) {
        return JsonValue.parse(file, root -> read(root, instances, methods));
    }

    static Lesson read(String json, Function<String, Instance> instances) {
        return read(JsonValue.parse(json), instances, Methods::byId);
    }

    private static Lesson read(JsonValue root, Function<String, Instance> instances, Function<String, Method> methods) {
        root.allowOnly("format", "lesson", "title", "summary", "pages");
        List<Lesson.Page> pages = root.field("pages")
                .items()
                .map(new LessonJson(
                        instances,
                        methods,
                        root.optional("format").map(format -> format.whole(1)).orElse(1L) == JsonValue.FORMAT)::page)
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
                "present");
        Plan plan = plan(page);
        before = plan;
        long at = page.optional("at").map(step -> step.whole(0)).orElse(0L);
        Workspace setup = new Workspace(plan, at, plan.settings(), order(page, plan));
        Optional<JsonValue> task = page.optional("do");
        task.ifPresent(each -> each.allowOnly("set", "order", "run"));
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
                .orElse(List.of());
        List<String> presented = page.optional("present").stream()
                .flatMap(JsonValue::items)
                .map(pane -> pane.as(id -> Ids.find("pane", id, PANES, each -> each)))
                .toList();
        if (presented.size() > 2) throw page.field("present").fault("a projector has room for two panes");
        return new Lesson.View(
                page.optional("member")
                        .map(number -> (int) Math.min(Integer.MAX_VALUE, number.whole(1)) - 1)
                        .orElse(-1),
                textOf(page, "part"),
                keys,
                presented);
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
        Settings defaults = ofFirstRelease ? ReleasedDefaults.of(method, instance) : method.defaults(instance);
        Settings settings =
                page.optional("parameters").map(values -> values.onto(defaults)).orElse(defaults);
        long seed = page.optional("seed")
                .map(number -> number.whole(0))
                .or(() -> last.map(Plan::seed))
                .orElse(1L);
        long steps = page.optional("steps")
                .map(number -> number.whole(1))
                .or(() -> last.map(plan -> plan.limits().steps()))
                .orElse(USUAL_STEPS);
        return page.placing(() -> new Plan(
                instance,
                objectives.orElse(method.defaultObjectives(instance)),
                method,
                settings,
                seed,
                Limits.NONE.withSteps(steps),
                1,
                Steering.NONE));
    }

    /** Settings made at step 0 hold from the start; later ones are slider changes. */
    private static Workspace solved(Workspace setup, JsonValue task) {
        Plan plan = setup.plan();
        Settings wanted =
                task.optional("set").map(values -> values.onto(plan.settings())).orElse(plan.settings());
        List<Change> changes = wanted.parameters().stream()
                .filter(parameter -> wanted.number(parameter) != plan.settings().number(parameter))
                .map(parameter -> new Change(setup.step(), parameter, wanted.number(parameter)))
                .toList();
        if (setup.step() > 0
                && changes.stream().anyMatch(change -> !change.parameter().live()))
            throw task.fault("one of these cannot change in the middle of a run");
        Plan steered =
                setup.step() == 0 ? plan.withSettings(wanted) : plan.withSteering(Steering.NONE.withChanges(changes));
        return new Workspace(steered, setup.step(), wanted, order(task, plan).or(setup::mine));
    }

    private static Optional<Schedule> order(JsonValue holder, Plan plan) {
        return holder.optional("order")
                .map(typed -> typed.as(text -> TypedOrder.scheduleByPlaces(plan.instance(), text)));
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
