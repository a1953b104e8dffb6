package io.swarmshop.app.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ids;
import io.swarmshop.experiment.internal.SourceJson;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.json.OutcomeJson;
import io.swarmshop.io.internal.json.ScheduleJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Kept results and pins in a workspace. One for an earlier version of the instance points into the list "versions". */
final class KeptResultJson {
    /** The open instance, and then its other versions. */
    private final List<Instance> versions = new ArrayList<>();

    KeptResultJson(Instance open) {
        versions.add(open);
    }

    /** For reading. */
    KeptResultJson(Instance open, JsonValue root) {
        this(open);
        DocumentJson.items(root, "versions").forEach(version -> versions.add(InstanceJson.read(version, open.name())));
    }

    void write(KeptResult result, ObjectNode node) {
        Maker maker = result.maker();
        Objective objective = result.objective();
        node.put("name", result.name())
                .put("kind", Ids.of(maker.kind()))
                .put("objective", objective.id())
                .put("value", objective.toDecimal(result.value()));
        if (result.bound() != KeptResult.NO_BOUND) node.put("provenBound", objective.toDecimal(result.bound()));
        if (!maker.method().isEmpty()) {
            node.put("algorithm", maker.method())
                    .put("seed", maker.seed())
                    .put("steps", maker.steps())
                    .put("unusual", maker.unusual());
            maker.settings().forEach(node.putObject("parameters")::put);
        }
        if (maker.carried()) node.put("carried", true);
        if (!versions.contains(result.instance())) versions.add(result.instance());
        if (!result.isFor(versions.get(0))) node.put("version", versions.indexOf(result.instance()));
        new ScheduleJson(result.instance()).write(result.schedule(), node);
    }

    /** After all results have been written. */
    void writeVersions(ObjectNode root) {
        versions.stream().skip(1).forEach(version -> root.withArrayProperty("versions")
                .add(InstanceJson.tree(version)));
    }

    /** The value is measured again, so a file cannot claim more than its schedule gives. */
    KeptResult read(JsonValue node) {
        Instance instance = node.optional("version").map(this::version).orElse(versions.get(0));
        Objective objective =
                node.field("objective").as(id -> Ids.find("objective", id, instance.objectives(), Objective::id));
        Maker maker = new Maker(
                node.field("kind").as(id -> Ids.find("kind", id, List.of(Maker.Kind.values()), Ids::of)),
                node.optional("algorithm").map(JsonValue::text).orElse(""),
                node.optional("parameters").map(SourceJson::values).orElse(Map.of()),
                node.optional("unusual").map(JsonValue::text).orElse(""),
                node.optional("seed").map(seed -> seed.whole(Long.MIN_VALUE)).orElse(0L),
                node.optional("steps").map(steps -> steps.whole(0)).orElse(0L),
                node.optional("carried").map(JsonValue::isTrue).orElse(false));
        KeptResult result = KeptResult.of(
                node.field("name").text(), instance, new ScheduleJson(instance).readFeasible(node), objective, maker);
        return result.proving(OutcomeJson.readBound(node, objective, result.value()));
    }

    private Instance version(JsonValue number) {
        if (number.whole(1) >= versions.size())
            throw number.fault("\"versions\" has only " + Names.count(versions.size() - 1, "instance"));
        return versions.get((int) number.whole(1));
    }
}
