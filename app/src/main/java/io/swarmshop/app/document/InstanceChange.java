package io.swarmshop.app.document;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.internal.Traits;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * What an edit did to an instance, found by comparing the two as files would hold them.
 *
 * @param name such as "rename job" or "add break"
 * @param isOnlyNames whether every schedule of the one is a schedule of the other, with the same values
 */
record InstanceChange(String name, boolean isOnlyNames) {
    private static final String ANY = "edit the instance";

    /** By field of the instance's JSON. */
    private static final Map<String, String> NOUNS = Map.ofEntries(
            Map.entry("jobs", "job"),
            Map.entry("machines", "machine"),
            Map.entry("trucks", "truck"),
            Map.entry("docks", "dock"),
            Map.entry("shipments", "shipment"),
            Map.entry("families", "family"),
            Map.entry("breaks", "break"),
            Map.entry("shifts", "shift"),
            Map.entry("holidays", "holiday"),
            Map.entry("clock", "clock"),
            Map.entry("after", "predecessor"),
            Map.entry("fixed", "lock"),
            Map.entry("route", "step"),
            Map.entry("times", "time"),
            Map.entry("time", "time"),
            Map.entry("due", "due date"),
            Map.entry("release", "release date"),
            Map.entry("weight", "weight"),
            Map.entry("place", "place"),
            Map.entry("formula", "formula"),
            Map.entry("setups", "setup"),
            Map.entry("firstSetups", "setup"));

    static InstanceChange between(Instance before, Instance after) {
        JsonNode old = InstanceJson.tree(before).without(List.of("name", "format"));
        JsonNode edited = InstanceJson.tree(after).without(List.of("name", "format"));
        Map<String, String> jobs = renamings(before.jobNames(), after.jobNames());
        Map<String, String> machines = renamings(before.machineNames(), after.machineNames());
        BiPredicate<String, String> renamed = (was, is) -> is.equals(jobs.get(was)) || is.equals(machines.get(was));
        Comparator<JsonNode> butForNames =
                (was, is) -> was.equals(is) || (was.isTextual() && renamed.test(was.asText(), is.asText())) ? 0 : 1;
        if (old.equals(butForNames, edited)) {
            Traits traits = Traits.of(before);
            return new InstanceChange(
                    "rename "
                            + (!jobs.isEmpty()
                                    ? traits.jobNoun()
                                    : !machines.isEmpty() ? traits.machineNoun() : "instance"),
                    true);
        }
        int moreJobs = after.jobNames().size() - before.jobNames().size();
        int moreMachines = after.machineNames().size() - before.machineNames().size();
        if (!after.places().isEmpty() && Math.abs(moreJobs) == 1)
            return new InstanceChange(moreJobs > 0 ? "add city" : "remove city", false);
        Set<String> changes = new HashSet<>();
        if (moreJobs != 0 || moreMachines != 0) {
            // Such a change reaches into every table, which is not worth naming.
            for (String list : List.of("jobs", "machines", "trucks", "docks")) {
                if (old.path(list).size() != edited.path(list).size())
                    collect(old.path(list), edited.path(list), NOUNS.getOrDefault(list, ""), changes);
            }
        } else collect(old, edited, "", changes);
        return new InstanceChange(changes.size() == 1 ? changes.iterator().next() : ANY, false);
    }

    /** A name that only moved to another place is no renaming. */
    private static Map<String, String> renamings(List<String> before, List<String> after) {
        Set<String> staying = Set.copyOf(after);
        Map<String, String> renamed = new HashMap<>();
        for (int place = 0; place < Math.min(before.size(), after.size()); place++) {
            if (!staying.contains(before.get(place))) renamed.put(before.get(place), after.get(place));
        }
        return renamed;
    }

    /** {@code noun} is that of the nearest field around the two values that has one. */
    private static void collect(JsonNode was, JsonNode is, String noun, Set<String> changes) {
        if (was.equals(is)) return;
        if (was.isObject() && is.isObject()) {
            Stream.of(was, is)
                    .flatMap(JsonNode::propertyStream)
                    .map(Map.Entry::getKey)
                    .distinct()
                    .forEach(field ->
                            collect(was.path(field), is.path(field), NOUNS.getOrDefault(field, noun), changes));
        } else if (was.isArray() && was.size() == is.size()) {
            for (int index = 0; index < was.size(); index++) collect(was.path(index), is.path(index), noun, changes);
        } else {
            String verb = was.size() < is.size() ? "add " : was.size() > is.size() ? "remove " : "change ";
            changes.add(noun.isEmpty() ? ANY : verb + noun);
        }
    }
}
