package io.swarmshop.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.internal.ScheduleInstead;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.json.JsonWrapping;
import io.swarmshop.io.internal.json.ProblemJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.util.List;
import java.util.stream.Stream;

/** Our own instance format. Writing an instance and reading it back changes nothing. */
public final class InstanceJson implements InstanceFormat {

    public static String write(Instance instance) {
        return JsonText.of(tree(instance));
    }

    public static Instance read(String json) {
        return read(json, "unnamed");
    }

    @Override
    public boolean recognises(TextFile file) {
        return JsonWrapping.holdsJson(file.text());
    }

    @Override
    public List<Instance> read(TextFile file) {
        return List.of(read(file.text(), file.name()));
    }

    public static ObjectNode tree(Instance instance) {
        ObjectNode root = JsonText.object()
                .put("format", JsonValue.FORMAT)
                .put("problem", instance.problem().id())
                .put("name", instance.name());
        ProblemJson.of(instance.problem()).write(instance, root);
        return root;
    }

    private static Instance read(String json, String fallbackName) {
        return read(JsonValue.parse(json), fallbackName);
    }

    /** A workspace gives the instance inside it. */
    public static Instance read(JsonValue file, String fallbackName) {
        JsonValue root = file.optional("workspace").isPresent() ? file.field("instance") : file;
        if (Stream.of("schedule", "order", "point")
                .anyMatch(field -> root.optional(field).isPresent())) throw ScheduleInstead.refusal();
        Problem problem = root.field("problem").as(Problem::byId);
        return ProblemJson.of(problem)
                .read(
                        root.optional("name")
                                .map(JsonValue::text)
                                .filter(name -> !name.isBlank())
                                .orElse(fallbackName),
                        root);
    }
}
