package io.swarmshop.app.document;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.experiment.internal.SourceJson;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.AlgorithmFiles;
import io.swarmshop.io.internal.SavedWorkJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.search.Method;
import java.util.List;

/** A workspace's race and experiment. A user's algorithm is read as its description, and nothing is compiled. */
final class ContestJson {
    private ContestJson() {}

    static void write(RaceSetup race, ObjectNode node) {
        write(race.contenders(), node.put("evaluations", race.evaluations()).putArray("algorithms"));
    }

    static RaceSetup readRace(JsonValue node, Instance instance) {
        node.allowOnly("evaluations", "algorithms");
        List<Contender> contenders = contenders(node.field("algorithms"), RaceSetup.MOST);
        for (Contender each : contenders) {
            // One that was set up for another problem only waits for that.
            Settings defaults = each.method().defaults(instance);
            if (defaults.parameters().stream()
                    .map(Parameter::id)
                    .toList()
                    .containsAll(each.values().keySet()))
                node.field("algorithms").placing(() -> defaults.with(each.values()));
        }
        return new RaceSetup(contenders, (long) node.field("evaluations").valueOf(RaceSetup.BUDGET));
    }

    static void write(ExperimentDraft draft, ObjectNode node) {
        node.put("title", draft.title()).put("study", draft.study()).put("seeds", draft.seeds());
        draft.objectives().stream().map(Objective::id).forEach(node.putArray("objectives")::add);
        SavedWorkJson.writeLimits(draft.limits(), node.putObject("limits"));
        write(draft.contenders(), node.putArray("algorithms"));
        ArrayNode batches = node.putArray("instances");
        for (ExperimentDraft.Batch batch : draft.batches()) {
            ArrayNode sources = batches.addArray();
            batch.sources().forEach(source -> SourceJson.write(source, sources));
        }
    }

    static ExperimentDraft readDraft(JsonValue node) {
        node.allowOnly("title", "study", "seeds", "objectives", "limits", "algorithms", "instances");
        if (node.field("objectives").size() == 0) throw node.field("objectives").fault("there must be at least one");
        return new ExperimentDraft(
                node.field("title").text(),
                node.field("study").text(),
                node.field("instances")
                        .items()
                        .filter(batch -> batch.size() > 0)
                        .map(batch -> new ExperimentDraft.Batch(batch.items()
                                .flatMap(item -> SourceJson.read(item, SourceJson::listed).stream())
                                .toList()))
                        .toList(),
                node.field("objectives")
                        .items()
                        .map(id -> id.as(Objective::byId))
                        .toList(),
                contenders(node.field("algorithms"), Integer.MAX_VALUE),
                (int) Math.min(Integer.MAX_VALUE, node.field("seeds").whole(1)),
                SavedWorkJson.readLimits(node.field("limits")));
    }

    private static void write(List<Contender> contenders, ArrayNode list) {
        for (Contender each : contenders) {
            ObjectNode item = list.addObject().put("id", each.method().id()).put("label", each.label());
            each.values().forEach(item.putObject("set")::put);
            OwnAlgorithms.sourceOf(each.method())
                    .ifPresent(source -> AlgorithmFiles.describe(each.method(), source, item.putObject("source")));
        }
    }

    private static List<Contender> contenders(JsonValue list, int most) {
        if (list.size() > most) throw list.fault("there can be at most " + most);
        return list.items()
                .map(item -> {
                    item.allowOnly("id", "label", "set", "source");
                    Method method = item.optional("source")
                            .map(source ->
                                    AlgorithmFiles.dormant(item.field("id").text(), source))
                            .orElseGet(() -> item.field("id").as(Methods::byId));
                    return new Contender(item.field("label").text(), method, SourceJson.values(item.field("set")));
                })
                .toList();
    }
}
