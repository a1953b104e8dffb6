package io.swarmshop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays JSON out for people: a line for each top-level field, and one for each object in a list. */
public final class JsonText {
    /** A class of its own, since a mapper is slow to make and the window's start needs none. */
    private static final class OneLine {
        static final ObjectWriter WRITER =
                new ObjectMapper().writer(new Spaced()).with(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
    }

    private JsonText() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static String of(ObjectNode root) {
        StringWriter text = new StringWriter();
        write(root, Map.of(), text);
        return text.toString();
    }

    /** Writes the root's fields, and after them lists whose items are made one at a time. */
    static void write(ObjectNode root, Map<String, Stream<ObjectNode>> lists, Writer out) {
        try {
            String before = "{\n  ";
            for (Map.Entry<String, JsonNode> field : root.properties()) {
                out.write(before + oneLine(field.getKey()) + ": ");
                if (field.getValue().path(0).isContainerNode())
                    writeList(field.getValue().valueStream(), "  ", out);
                else out.write(oneLine(field.getValue()));
                before = ",\n  ";
            }
            for (Map.Entry<String, Stream<ObjectNode>> list : lists.entrySet()) {
                out.write(before + oneLine(list.getKey()) + ": ");
                writeList(list.getValue(), "  ", out);
            }
            out.write(root.isEmpty() ? "{}\n" : "\n}\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String of(List<ObjectNode> items) {
        StringWriter text = new StringWriter();
        try {
            writeList(items.stream(), "", text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
    /** A parameter's value as JSON has it: a number, a boolean or the name of a choice. */
    public static JsonNode value(Parameter parameter, double value) {
        return switch (parameter.kind()) {
            case NUMBER, WHOLE -> DecimalNode.valueOf(new BigDecimal(parameter.format(value)));
            case SWITCH -> BooleanNode.valueOf(value != 0);
            case CHOICE -> TextNode.valueOf(parameter.format(value));
        };
    }

    /** The settings by their parameters' ids. */
    public static ObjectNode values(Settings settings) {
        ObjectNode values = object();
        settings.parameters()
                .forEach(parameter -> values.set(parameter.id(), value(parameter, settings.number(parameter))));
        return values;
    }

    /** What the tree's toString gives, without a mapper.  */
    static String compact(ObjectNode tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text);
                JsonParser in = tree.traverse()) {
            in.nextToken();
            out.copyCurrentStructure(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void writeList(Stream<? extends JsonNode> items, String indent, Writer out) throws IOException {
        out.write("[\n");
        for (Iterator<? extends JsonNode> rest = items.iterator(); rest.hasNext(); )
            out.write(indent + "  " + oneLine(rest.next()) + (rest.hasNext() ? ",\n" : ""));
        out.write("\n" + indent + "]");
    }

    private static String oneLine(Object value) {
        try {
            return OneLine.WRITER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Spaced extends MinimalPrettyPrinter {
        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(", ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(", ");
        }
    }
}
