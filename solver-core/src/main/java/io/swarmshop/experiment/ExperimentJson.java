package io.swarmshop.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.experiment.internal.SourceJson;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.AlgorithmFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.search.Method;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** An experiment's plan as JSON. What is written needs no other file, and is the same for the same experiment. */
public final class ExperimentJson {

    private ExperimentJson() {}

    /** The .java files that the plan names or holds are compiled, and so run with the user's rights. */
    public static Experiment read(Path file) {
        return read(file, OwnAlgorithms::compile);
    }

    /** {@code compiler} decides what becomes of a user's algorithm. */
    public static Experiment read(Path file, Function<SourceFile, Method> compiler) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        return JsonValue.parse(
                file,
                root -> read(root, String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""), folder, compiler));
    }

    /** Paths in the plan are relative to the folder. */
    public static Experiment read(String json, Path folder) {
        return read(JsonValue.parse(json), "Experiment", folder, OwnAlgorithms::compile);
    }

    public static String write(Experiment experiment) {
        return JsonText.of(tree(experiment));
    }

    /** For a file that holds a plan among other things. */
    public static ObjectNode tree(Experiment experiment) {
        ObjectNode root = JsonText.object().put("format", Formats.SECOND).put("title", experiment.title());
        if (!experiment.study().isEmpty()) root.put("study", experiment.study());
        root.put(
                        "objective",
                        experiment.objectives().stream().map(Objective::id).collect(joining(",")))
                .put("seeds", experiment.seeds());
        Limits limits = experiment.limits();
        if (limits.evaluations() != Limits.UNLIMITED) root.put("evaluations", limits.evaluations());
        if (limits.steps() != Limits.UNLIMITED) root.put("iterations", limits.steps());
        if (limits.stagnation() != Limits.UNLIMITED) root.put("stagnation", limits.stagnation());
        if (!limits.time().equals(Limits.NONE.time()))
            root.put("time", limits.time().toMillis() + "ms");
        ArrayNode algorithms = root.putArray("algorithms");
        for (Contender contender : experiment.contenders()) {
            Optional<SourceFile> own = OwnAlgorithms.sourceOf(contender.method());
            ObjectNode entry = algorithms
                    .addObject()
                    .put(
                            "id",
                            own.map(SourceFile::name).orElse(contender.method().id()))
                    .put("label", contender.label());
            new TreeMap<>(contender.values()).forEach(entry.putObject("set")::put);
            own.ifPresent(source -> entry.put("source", source.text()));
        }
        ArrayNode instances = root.putArray("instances");
        experiment.instances().forEach(source -> SourceJson.write(source, instances));
        return root;
    }

    private static Experiment read(
            JsonValue root, String fallbackTitle, Path folder, Function<SourceFile, Method> compiler) {
        Map<SourceFile, Method> compiled = new HashMap<>();
        root.allowOnly(
                "format",
                "title",
                "study",
                "instances",
                "objective",
                "seeds",
                "evaluations",
                "iterations",
                "stagnation",
                "time",
                "algorithms");
        List<Source> instances = root.field("instances")
                .items()
                .flatMap(item -> SourceJson.read(item, name -> named(name, folder)).stream())
                .toList();
        List<Contender> contenders = root.field("algorithms")
                .items()
                .flatMap(
                        item -> contenders(item, folder, source -> compiled.computeIfAbsent(source, compiler)).stream())
                .toList();
        if (instances.isEmpty() || contenders.isEmpty())
            throw root.fault("there must be at least one instance and one algorithm");
        List<Objective> objectives = root.optional("objective")
                .map(ExperimentJson::objectives)
                .orElseGet(() -> contenders
                        .get(0)
                        .method()
                        .defaultObjectives(instances.get(0).load()));
        Limits limits = Limits.NONE
                .withEvaluations(root.optional("evaluations")
                        .map(count -> count.whole(1))
                        .orElse(Limits.UNLIMITED))
                .withSteps(
                        root.optional("iterations").map(count -> count.whole(0)).orElse(Limits.UNLIMITED))
                .withStagnation(
                        root.optional("stagnation").map(count -> count.whole(1)).orElse(Limits.UNLIMITED))
                .withTime(root.optional("time")
                        .map(time -> time.as(Limits::parseTime))
                        .orElse(Limits.NONE.time()));
        int seeds = root.optional("seeds")
                .map(count -> (int) Math.min(Integer.MAX_VALUE, count.whole(1)))
                .orElse(1);
        return new Experiment(
                root.optional("title").map(JsonValue::text).orElse(fallbackTitle),
                root.optional("study").map(JsonValue::text).orElse(""),
                instances,
                objectives,
                contenders,
                seeds,
                limits);
    }

    private static List<Objective> objectives(JsonValue value) {
        if (value.isList())
            return value.items().map(id -> id.as(Objective::byId)).distinct().toList();
        return value.as(ids ->
                Stream.of(ids.split(",", -1)).map(Objective::byId).distinct().toList());
    }

    /** A file of one instance goes by the name that the plan gives it; a file of many gives them all. */
    private static List<Source> named(String name, Path folder) {
        File file = new File(name).isAbsolute() ? new File(name) : new File(folder.toFile(), name);
        if (!file.isFile()) return SourceJson.listed(name);
        List<Instance> instances = InstanceFiles.read(file.toPath());
        return instances.stream()
                .<Source>map(instance -> new Source.Given(instances.size() == 1 ? name : instance.name(), instance))
                .toList();
    }

    private static List<Contender> contenders(JsonValue item, Path folder, Function<SourceFile, Method> compiler) {
        if (!item.isObject()) {
            Method named = item.as(id -> AlgorithmFiles.named(id, folder, compiler));
            return List.of(
                    new Contender(SourceFile.isNamedBy(item.text()) ? named.id() : item.text(), named, Map.of()));
        }
        item.allowOnly("id", "label", "set", "sweep", "source");
        Optional<String> held = item.optional("source").map(JsonValue::text);
        Method method = item.field("id").as(id -> held.map(text -> compiler.apply(new SourceFile(id, text)))
                .orElseGet(() -> AlgorithmFiles.named(id, folder, compiler)));
        Map<String, String> values =
                item.optional("set").map(SourceJson::values).orElse(Map.of());
        Contender base = new Contender(
                item.optional("label").map(JsonValue::text).orElse(method.id() + Contender.inWords(values)),
                method,
                values);
        Map<String, List<String>> sweep = new LinkedHashMap<>();
        item.optional("sweep").ifPresent(axes -> axes.fields()
                .forEach((id, list) ->
                        sweep.put(id, list.items().map(JsonValue::plain).toList())));
        return item.placing(() -> Sweep.grid(base, sweep));
    }
}
