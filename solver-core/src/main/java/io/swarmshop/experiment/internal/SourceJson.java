package io.swarmshop.experiment.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Source;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;

/** The items of an experiment's "instances", in a plan and in a workspace. */
public final class SourceJson {
    private static final int MOST_DRAWS = 10_000;

    private SourceJson() {}

    public static void write(Source source, ArrayNode list) {
        if (source instanceof Source.Generated drawn) {
            drawn.values()
                    .forEach(list.addObject()
                            .put("generate", drawn.problem().id())
                            .put("preset", drawn.preset())
                            .put("seed", drawn.seed())
                            .putObject("set")::put);
        } else if (source instanceof Source.Given given) {
            list.addObject().put("name", given.name()).set("instance", InstanceJson.tree(given.load()));
        } else {
            list.add(source.name());
        }
    }

    /** {@code named} says what an item that is only a name stands for. */
    public static List<Source> read(JsonValue item, Function<String, List<Source>> named) {
        if (!item.isObject()) return item.as(named);
        if (item.optional("instance").isPresent()) {
            item.allowOnly("name", "instance");
            Instance instance = InstanceJson.read(item.field("instance"), "unnamed");
            return List.of(
                    new Source.Given(item.optional("name").map(JsonValue::text).orElse(instance.name()), instance));
        }
        item.allowOnly("generate", "preset", "set", "count", "seed");
        Problem problem = item.field("generate").as(Problem::byId);
        String preset = item.optional("preset").map(JsonValue::text).orElse("");
        Map<String, String> values =
                item.optional("set").map(SourceJson::values).orElse(Map.of());
        long first = item.optional("seed").map(seed -> seed.whole(0)).orElse(1L);
        long count = item.optional("count").map(number -> number.whole(1)).orElse(1L);
        if (count > MOST_DRAWS) throw item.field("count").fault("the limit is " + MOST_DRAWS);
        item.placing(new Source.Generated(problem, preset, values, first)::settings);
        return LongStream.range(0, count)
                .<Source>mapToObj(draw -> new Source.Generated(problem, preset, values, first + draw))
                .toList();
    }

    public static List<Source> listed(String name) {
        return List.of(new Source.Listed(Catalogue.find(name)
                .orElseThrow(() -> new InputException("there is no file or catalogue instance \"" + name + "\""))
                .id()));
    }

    /** The fields of a "set", as they would be typed. */
    public static Map<String, String> values(JsonValue set) {
        Map<String, String> values = new TreeMap<>();
        set.fields().forEach((id, value) -> values.put(id, value.plain()));
        return values;
    }
}
