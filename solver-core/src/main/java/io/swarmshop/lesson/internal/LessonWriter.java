package io.swarmshop.lesson.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.internal.SavedWorkJson;
import io.swarmshop.io.internal.json.ScheduleJson;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.run.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a lesson as one file that needs no other. Every page names all its settings, so later defaults cannot change it. */
public final class LessonWriter {
    private final Map<Instance, String> inside = new LinkedHashMap<>();
    private final Map<String, String> sources = new LinkedHashMap<>();

    private LessonWriter() {}

    public static String write(Lesson lesson) {
        LessonWriter writer = new LessonWriter();
        ObjectNode root = JsonText.object()
                .put("format", Formats.THIRD)
                .put("lesson", lesson.id())
                .put("title", lesson.title());
        putText(root, "summary", lesson.summary());
        ArrayNode pages = root.putArray("pages");
        lesson.pages().forEach(page -> writer.write(page, pages.addObject()));
        writer.inside.forEach(
                (instance, name) -> root.withObjectProperty("instances").set(name, InstanceJson.tree(instance)));
        writer.sources.forEach(
                (name, text) -> root.withObjectProperty("sources").put(name, text));
        return JsonText.of(root);
    }

    private void write(Lesson.Page page, ObjectNode node) {
        putText(node, "say", page.say());
        page.question().ifPresent(question -> write(question, node.putObject("ask")));
        putText(node, "try", page.task());
        putText(node, "notice", page.notice());
        writeView(page, node);
        writeTask(page, node.putObject("do"));
        if (node.path("do").isEmpty()) node.remove("do");
        writeSetup(page.setup(), node);
    }

    private void writeSetup(Workspace setup, ObjectNode node) {
        Plan plan = setup.plan();
        Optional<SourceFile> source = OwnAlgorithms.sourceOf(plan.method());
        source.ifPresent(file -> {
            if (!sources.computeIfAbsent(file.name(), any -> file.text()).equals(file.text()))
                throw new InputException(
                        "the pages use two versions of " + file.name() + "; take the older page's view again");
        });
        node.put("instance", nameOf(plan.instance()))
                .put(
                        "algorithm",
                        source.map(SourceFile::name).orElse(plan.method().id()))
                .put("seed", plan.seed());
        plan.objectives().stream().map(Objective::id).forEach(node.putArray("objectives")::add);
        node.set("parameters", JsonText.values(plan.settings()));
        SavedWorkJson.writeLimits(plan.limits(), node.putObject("limits"));
        if (setup.step() > 0) node.put("at", setup.step());
        if (!plan.steering().changes().isEmpty())
            SavedWorkJson.writeChanges(plan.steering().changes(), node.putArray("changes"));
        ScheduleJson schedules = new ScheduleJson(plan.instance());
        plan.steering().start().ifPresent(start -> schedules.write(start, node.putObject("start")));
        setup.mine().ifPresent(mine -> schedules.write(mine, node.putObject("mine")));
    }

    private static void writeView(Lesson.Page page, ObjectNode node) {
        Lesson.View view = page.view();
        if (page.explains()) node.put("explain", true);
        putText(node, "fill", page.fill());
        putText(node, "part", view.part());
        if (view.member() >= 0) node.put("member", view.member() + 1);
        view.keys().forEach(key -> node.withArrayProperty("keys").add(key + 1));
        view.presented().forEach(pane -> node.withArrayProperty("panes").add(pane));
        view.hidden().stream().sorted().forEach(each -> node.withArrayProperty("hide")
                .add(Ids.of(each)));
    }

    private static void writeTask(Lesson.Page page, ObjectNode node) {
        for (Parameter each : page.sliders())
            node.withObjectProperty("set")
                    .set(each.id(), JsonText.value(each, page.solved().sliders().number(each)));
        page.solved()
                .mine()
                .filter(any -> !page.solved().mine().equals(page.setup().mine()))
                .ifPresent(
                        mine -> new ScheduleJson(page.setup().plan().instance()).write(mine, node.putObject("mine")));
        if (page.runs()) node.put("run", true);
        page.view().gestures().forEach(each -> node.withArrayProperty("show").add(Ids.of(each)));
    }

    private static void write(Lesson.Question question, ObjectNode node) {
        node.put("question", question.text());
        question.measure().ifPresent(measure -> node.put("measure", Ids.of(measure)));
        for (Lesson.Choice choice : question.choices()) {
            ObjectNode item = node.withArrayProperty("choices").addObject().put("text", choice.text());
            if (Double.isFinite(choice.low())) item.put("from", choice.low());
            if (Double.isFinite(choice.high())) item.put("to", choice.high());
            if (question.measure().isEmpty() && !choice.ways().isEmpty()) item.put("right", true);
            if (choice.ways().size() == 1)
                item.put(
                        "moves",
                        List.of("down", "nowhere", "up")
                                .get(choice.ways().iterator().next() + 1));
        }
    }

    /** Two versions of an instance may have one name. */
    private String nameOf(Instance instance) {
        return inside.computeIfAbsent(instance, any -> IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> instance.name() + (number > 1 ? " " + number : ""))
                .filter(name -> !inside.containsValue(name))
                .findFirst()
                .orElseThrow());
    }

    private static void putText(ObjectNode node, String field, String text) {
        if (!text.isEmpty()) node.put(field, text);
    }
}
