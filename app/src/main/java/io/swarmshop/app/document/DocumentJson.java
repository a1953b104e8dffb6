package io.swarmshop.app.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ids;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.io.internal.SavedWorkJson;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A document as a workspace of format 3: the fields of format 2, and the kept results, pins, race and experiment beside them. */
public final class DocumentJson {
    private DocumentJson() {}

    public static ObjectNode tree(Document document) {
        ObjectNode root = SavedWorkJson.tree(
                        new SavedWork(document.workspace(), document.run().outcome()))
                .put("format", Formats.THIRD);
        Optional<Schedule> start = document.plan().steering().start();
        if (document.startsFromMine()) root.put("nextStart", "mine");
        else if (start.isEmpty() && document.run().plan().steering().start().isPresent()) root.put("nextStart", "none");
        root.put("shown", nameOfShown(document));
        KeptResultJson results = new KeptResultJson(document.instance());
        document.results()
                .all()
                .forEach(result ->
                        results.write(result, root.withArrayProperty("kept").addObject()));
        document.pins()
                .forEach(
                        pin -> results.write(pin, root.withArrayProperty("pins").addObject()));
        results.writeVersions(root);
        if (!document.race().equals(RaceSetup.NONE)) ContestJson.write(document.race(), root.putObject("race"));
        document.draft().ifPresent(draft -> ContestJson.write(draft, root.putObject("experiment")));
        return root;
    }

    /** Reads a workspace of any format. */
    public static Document read(JsonValue root) {
        SavedWork saved = SavedWorkJson.read(root);
        Plan plan = saved.workspace().plan();
        Document base = Document.of(saved.workspace());
        KeptResultJson results = new KeptResultJson(plan.instance(), root);
        Stream<KeptResult> olderPins = saved.pins().stream()
                .map(pin -> KeptResult.of(
                        pin.name(), plan.instance(), pin.schedule(), plan.objective(), Maker.only(Maker.Kind.UNKNOWN)));
        Document document = new Document(
                root.optional("nextStart")
                        .map(word -> base.choices().withStart(word.as(name -> startCalled(name, base))))
                        .orElse(base.choices()),
                OpenRun.of(
                        plan,
                        saved.workspace().step(),
                        saved.outcome()
                                .map(found -> new Outcome(
                                        found.version(), found.reached(), found.earlier(), Optional.empty()))),
                base.mine(),
                new KeptResults(items(root, "kept").map(results::read).toList()),
                Stream.concat(olderPins, items(root, "pins").map(results::read)).toList(),
                root.optional("race")
                        .map(race -> ContestJson.readRace(race, plan.instance()))
                        .orElse(RaceSetup.NONE),
                root.optional("experiment").map(ContestJson::readDraft),
                base.shown());
        Optional<JsonValue> shown = root.optional("shown");
        return shown.isPresent()
                ? document.showing(shown.get().as(name -> shownCalled(name, document)))
                : withResultsOfFormat2(document, saved);
    }

    private static Document withResultsOfFormat2(Document document, SavedWork saved) {
        Document ended = document.run().isOver() ? document.settled() : document;
        return saved.outcome()
                .flatMap(Outcome::proof)
                .map(proof -> ended.withResult(KeptResult.proof(
                        ended.instance(), proof.schedule(), ended.plan().objective(), proof.bound())))
                .orElse(ended);
    }

    private static Optional<Schedule> startCalled(String name, Document document) {
        return Ids.find("start", name, List.of("mine", "none"), id -> id).equals("mine")
                ? document.mine()
                : Optional.empty();
    }

    /** "run", "mine", or a place in a list, such as "kept 2". */
    private static String nameOfShown(Document document) {
        return showable(document).entrySet().stream()
                .filter(each -> each.getValue().equals(document.shown()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("run");
    }

    /** Which one was on screen is no reason to refuse a file. */
    private static OnChart shownCalled(String name, Document document) {
        return showable(document).getOrDefault(name, OnChart.Own.RUN);
    }

    private static Map<String, OnChart> showable(Document document) {
        Map<String, OnChart> all = new LinkedHashMap<>(Map.of("run", OnChart.Own.RUN, "mine", OnChart.Own.MINE));
        for (int index = 0; index < document.results().all().size(); index++)
            all.put("kept " + (index + 1), document.results().all().get(index));
        for (int index = 0; index < document.pins().size(); index++)
            all.put("pins " + (index + 1), document.pins().get(index));
        return all;
    }

    static Stream<JsonValue> items(JsonValue node, String list) {
        return node.optional(list).stream().flatMap(JsonValue::items);
    }
}
