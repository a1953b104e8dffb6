package io.swarmshop.io.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.search.Method;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** A user's algorithm in its own file, and within the files that refer to it. */
public final class AlgorithmFiles {
    private AlgorithmFiles() {}

    public static SourceFile read(Path file) {
        return TextFile.parse(
                file, note -> {}, text -> new SourceFile(String.valueOf(file.getFileName()), text.text()));
    }

    /** A built-in method by its id, or what {@code compiler} makes of a .java file, whose path may be relative to the folder. */
    public static Method named(String idOrPath, Path folder, Function<SourceFile, Method> compiler) {
        if (!SourceFile.isNamedBy(idOrPath)) return Methods.byId(idOrPath);
        File file = new File(idOrPath);
        if (idOrPath.indexOf(0) >= 0) throw new InputException("there is no such file");
        return compiler.apply(read(file.isAbsolute() ? file.toPath() : folder.resolve(idOrPath)));
    }

    /** Writes the source, and enough about the method to show its results without running it. */
    public static void describe(Method method, SourceFile source, ObjectNode node) {
        node.put("file", source.name())
                .put("shortName", method.shortName())
                .put("title", method.title())
                .put("summary", method.summary())
                .put("family", Ids.of(method.family()))
                .put("front", method.seeksFront());
        ArrayNode parameters = node.putArray("parameters");
        for (Parameter each : method.parameters()) {
            ObjectNode item = parameters
                    .addObject()
                    .put("id", each.id())
                    .put("label", each.label())
                    .put("kind", Ids.of(each.kind()))
                    .put("min", each.range().min())
                    .put("max", each.range().max())
                    .put("default", each.defaultValue())
                    .put("live", each.live());
            each.range().choices().forEach(item.putArray("choices")::add);
        }
        node.put("text", source.text());
    }

    /** Reads what {@link #describe} wrote. Nothing is compiled. */
    public static Method dormant(String id, JsonValue node) {
        node.allowOnly("file", "shortName", "title", "summary", "family", "front", "parameters", "text");
        String text = node.field("text").text();
        Method method = OwnAlgorithms.dormant(
                node.field("file").as(name -> new SourceFile(name, text)),
                factory -> new Method(
                        id,
                        node.field("shortName").text(),
                        node.field("title").text(),
                        node.field("summary").text(),
                        node.field("family")
                                .as(name -> Ids.find("family", name, List.of(Method.Family.values()), Ids::of)),
                        node.field("parameters")
                                .items()
                                .map(AlgorithmFiles::parameter)
                                .toList(),
                        factory));
        return node.field("front").isTrue() ? method.tradingOff(Instance::objectives) : method;
    }

    private static Parameter parameter(JsonValue item) {
        item.allowOnly("id", "label", "kind", "min", "max", "default", "live", "choices");
        Parameter.Range range = new Parameter.Range(
                item.field("kind").as(name -> Ids.find("kind", name, List.of(Parameter.Kind.values()), Ids::of)),
                item.field("min").decimal().doubleValue(),
                item.field("max").decimal().doubleValue(),
                item.field("choices").items().map(JsonValue::text).toList());
        if (range.kind() == Parameter.Kind.CHOICE
                && (range.min() != 0 || range.max() != range.choices().size() - 1))
            throw item.fault("the range does not match the choices");
        Parameter parameter = new Parameter(
                item.field("id").text(),
                item.field("label").text(),
                range,
                item.field("default").decimal().doubleValue(),
                "",
                "",
                item.field("live").isTrue(),
                false);
        item.placing(() -> Settings.of(List.of(parameter)).with(parameter, parameter.defaultValue()));
        return parameter;
    }
}
