package io.swarmshop.experiment;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.common.internal.Version;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What made a folder's runs: the program's versions, and every parameter of every contender. All its runs take their
 * parameters from here, whatever the defaults have since become.
 */
record Provenance(Experiment experiment, List<String> versions, List<Variant> variants) {
    static final String FILE = "parameters.json";
    private static final int MOST_NAMED = 3;

    /** A contender's values on some of the instances, since a default may depend on the instance. */
    record Variant(int contender, Map<String, String> values, BitSet instances) {}

    static Provenance ofToday(Experiment experiment) {
        return resolve(experiment, Version.CURRENT, Method::defaults);
    }

    /** For a folder that has runs and no record of them. */
    static Provenance ofFirstRelease(Experiment experiment) {
        return resolve(experiment, ReleasedDefaults.VERSION, ReleasedDefaults::of);
    }

    static Provenance read(Experiment experiment, Path file) {
        return JsonValue.parse(file, root -> {
            root.allowOnly("format", "versions", "algorithms");
            Provenance read = new Provenance(
                    experiment,
                    root.field("versions").items().map(JsonValue::text).toList(),
                    root.field("algorithms")
                            .items()
                            .map(item -> readVariant(experiment, item))
                            .toList());
            for (int contender = 0; contender < experiment.contenders().size(); contender++) {
                BitSet covered = new BitSet();
                read.variantsOf(contender).forEach(variant -> covered.or(variant.instances()));
                if (covered.cardinality() < experiment.instances().size())
                    throw root.fault("the parameters of "
                            + experiment.contenders().get(contender).label() + " on "
                            + experiment
                                    .instances()
                                    .get(covered.nextClearBit(0))
                                    .name() + " are missing");
            }
            return read;
        });
    }

    String json() {
        ObjectNode root = JsonText.object().put("format", Formats.THIRD);
        versions.forEach(root.putArray("versions")::add);
        ArrayNode algorithms = root.putArray("algorithms");
        for (Variant variant : variants) {
            ObjectNode item = algorithms.addObject().put("label", labelOf(variant));
            variant.values().forEach(item.putObject("set")::put);
            if (!isEverywhere(variant))
                variant.instances().stream().map(index -> index + 1).forEach(item.putArray("instances")::add);
        }
        return JsonText.of(root);
    }

    Provenance joinedBy(String version) {
        return new Provenance(
                experiment,
                Stream.concat(versions.stream(), Stream.of(version)).distinct().toList(),
                variants);
    }

    Plan planOf(Experiment.Trial trial, Instance instance) {
        Variant variant = variantsOf(trial.contender())
                .filter(each -> each.instances().get(trial.instance()))
                .findFirst()
                .orElseThrow();
        Plan plan = experiment.planOf(trial, instance);
        return plan.withSettings(ReleasedDefaults.of(plan.method(), instance).with(variant.values()));
    }

    Table table() {
        return new Table(
                "Parameters",
                "Run by SwarmShop " + String.join(" and ", versions)
                        + ". A folder keeps the parameters with which it began, even if the defaults change.",
                List.of("Algorithm", "Instances", "Parameters"),
                variants.stream()
                        .map(variant -> List.<Object>of(
                                labelOf(variant),
                                instancesOf(variant),
                                variant.values().isEmpty()
                                        ? "none"
                                        : Contender.inWords(variant.values()).strip()))
                        .toList());
    }

    private static Provenance resolve(
            Experiment experiment, String version, BiFunction<Method, Instance, Settings> defaults) {
        List<Map<Map<String, String>, BitSet>> found = new ArrayList<>();
        experiment.contenders().forEach(any -> found.add(new LinkedHashMap<>()));
        for (int index = 0; index < experiment.instances().size(); index++) {
            Instance instance = experiment.instances().get(index).load();
            for (int each = 0; each < found.size(); each++) {
                Contender contender = experiment.contenders().get(each);
                Settings settings = defaults.apply(contender.method(), instance).with(contender.values());
                Map<String, String> values = new LinkedHashMap<>();
                settings.parameters().forEach(parameter -> values.put(parameter.id(), settings.text(parameter)));
                found.get(each).computeIfAbsent(values, any -> new BitSet()).set(index);
            }
        }
        return new Provenance(
                experiment,
                List.of(version),
                IntStream.range(0, found.size())
                        .boxed()
                        .flatMap(each -> found.get(each).entrySet().stream()
                                .map(entry -> new Variant(each, entry.getKey(), entry.getValue())))
                        .toList());
    }

    private static Variant readVariant(Experiment experiment, JsonValue item) {
        item.allowOnly("label", "set", "instances");
        int contender = experiment.contenders().stream()
                .map(Contender::label)
                .toList()
                .indexOf(item.field("label").text());
        if (contender < 0) throw item.field("label").fault("this algorithm is not in the plan");
        int count = experiment.instances().size();
        BitSet instances = new BitSet();
        item.optional("instances")
                .ifPresentOrElse(
                        list -> list.items().forEach(number -> {
                            if (number.whole(1) > count)
                                throw number.fault("the plan has only " + Names.count(count, "instance"));
                            instances.set((int) number.whole(1) - 1);
                        }),
                        () -> instances.set(0, count));
        Map<String, String> values = new LinkedHashMap<>();
        item.field("set").fields().forEach((id, value) -> values.put(id, value.plain()));
        Instance first =
                experiment.instances().get(Math.max(0, instances.nextSetBit(0))).load();
        item.placing(() ->
                experiment.contenders().get(contender).method().defaults(first).with(values));
        return new Variant(contender, values, instances);
    }

    private Stream<Variant> variantsOf(int contender) {
        return variants.stream().filter(variant -> variant.contender() == contender);
    }

    private boolean isEverywhere(Variant variant) {
        return variant.instances().cardinality() == experiment.instances().size();
    }

    private String labelOf(Variant variant) {
        return experiment.contenders().get(variant.contender()).label();
    }

    private String instancesOf(Variant variant) {
        if (isEverywhere(variant)) return "all";
        int more = variant.instances().cardinality() - MOST_NAMED;
        return variant.instances().stream()
                        .limit(MOST_NAMED)
                        .mapToObj(index -> experiment.instances().get(index).name())
                        .collect(joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
