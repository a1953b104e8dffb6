package io.swarmshop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.json.JsonWrapping;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value in a user's JSON file. Asking for what is not there gives a fault with the line and the field. */
public final class JsonValue {
    public static final int FORMAT = 1;

    /** The newest that can be read. A file is written in the oldest format that holds it. */
    public static final int NEWEST_FORMAT = Formats.THIRD;
    /** A schedule takes 12 tokens an operation, which is the most of any file. */
    private static final StreamReadConstraints LIMITS = StreamReadConstraints.builder()
            .maxNestingDepth(20)
            .maxTokenCount(16L * SizeLimits.MAX_OPERATIONS)
            .build();

    private static final JsonMapper MAPPER = JsonMapper.builder(
                    JsonFactory.builder().streamReadConstraints(LIMITS).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private final String document;
    private final JsonNode node;
    private final @Nullable JsonValue parent;
    private final String key;

    private JsonValue(String document, JsonNode node, @Nullable JsonValue parent, String key) {
        this.document = document;
        this.node = node;
        this.parent = parent;
        this.key = key;
    }
    /** Parses a whole file of ours, and refuses one from a later version. */
    public static JsonValue parse(String text) {
        String document = JsonWrapping.unwrapped(text);
        JsonValue root = new JsonValue(document, treeOf(document), null, "");
        root.optional("format").ifPresent(JsonValue::requireKnownFormat);
        return root;
    }

    /** Reads a user's JSON file, and puts its name in front of any fault. */
    public static <T> T parse(Path file, Function<JsonValue, T> reader) {
        return TextFile.parse(file, note -> {}, text -> reader.apply(parse(text.text())));
    }

    public boolean isObject() {
        return node.isObject();
    }

    public boolean isNull() {
        return node.isNull();
    }

    public boolean isList() {
        return node.isArray();
    }

    /** An object's fields, in their order. */
    public Map<String, JsonValue> fields() {
        if (!node.isObject()) throw mismatch("an object in { }");
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        node.properties()
                .forEach(field ->
                        fields.put(field.getKey(), new JsonValue(document, field.getValue(), this, field.getKey())));
        return fields;
    }

    /** A text, a number or a boolean, as it would be typed. */
    public String plain() {
        if (node.isContainerNode()) throw mismatch("a single value");
        return node.asText();
    }

    public JsonValue field(String name) {
        return optional(name).orElseThrow(() -> fault("\"" + name + "\" is missing"));
    }
    /** A field that is absent or null is empty. */
    public Optional<JsonValue> optional(String name) {
        if (!node.isObject()) throw mismatch("an object in { }");
        return Optional.ofNullable(node.get(name))
                .filter(child -> !child.isNull())
                .map(child -> new JsonValue(document, child, this, name));
    }
    /** Refuses any other field, since a misspelt one would otherwise be lost without a word. */
    public void allowOnly(String... names) {
        List<String> allowed = List.of(names);
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!allowed.contains(field.getKey()))
                throw new JsonValue(document, field.getValue(), this, field.getKey())
                        .fault("there is no such field; choose from " + String.join(", ", allowed));
        }
    }

    public int size() {
        if (!node.isArray()) throw mismatch("a list in [ ]");
        return node.size();
    }

    public Stream<JsonValue> items() {
        return IntStream.range(0, size())
                .mapToObj(index -> new JsonValue(document, node.get(index), this, String.valueOf(index)));
    }
    /** Text, or a whole number that serves as a name. */
    public String text() {
        if (!node.isTextual() && !node.isIntegralNumber()) throw mismatch("text in quotes");
        return node.asText();
    }

    public boolean isTrue() {
        if (!node.isBoolean()) throw mismatch("true or false");
        return node.booleanValue();
    }

    public long whole(long least) {
        if (!node.isIntegralNumber() || !node.canConvertToLong() || node.longValue() < least)
            throw mismatch(least == Long.MIN_VALUE ? "a whole number" : "a whole number from " + least);
        return node.longValue();
    }

    public double valueOf(Parameter parameter) {
        return placing(() -> parameter.parse(node.isNumber() ? String.valueOf(node.doubleValue()) : node.asText()));
    }

    /** The settings with the values of this object's fields, which are parameters by id. */
    public Settings onto(Settings settings) {
        Settings result = settings;
        for (Map.Entry<String, JsonValue> field : fields().entrySet()) {
            JsonValue value = field.getValue();
            Parameter parameter = value.placing(() -> settings.parameter(field.getKey()));
            result = result.with(parameter, value.valueOf(parameter));
        }
        return result;
    }

    public BigDecimal decimal() {
        if (!node.isNumber()) throw mismatch("a number");
        return node.decimalValue();
    }

    public long signedTicks() {
        BigDecimal units = decimal();
        return placing(() -> Ticks.of(units));
    }

    public long ticks() {
        long ticks = signedTicks();
        if (ticks < 0) throw fault(Ticks.format(ticks) + " is negative");
        return ticks;
    }
    /** Reads this value's text with a parser that knows nothing of lines. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        return placing(() -> parser.apply(text));
    }

    public InputException fault(String cause) {
        String path = path();
        return new InputException("line " + line() + ": " + (path.isEmpty() ? "" : path + ": ") + cause);
    }

    public <T> T placing(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw fault(e.getMessage());
        }
    }

    private InputException mismatch(String expected) {
        String found = node.isArray() ? "a list" : node.isObject() ? "an object" : node.toString();
        return fault("expected " + expected + ", not " + found);
    }

    private void requireKnownFormat() {
        if (!node.isNumber() || node.doubleValue() < 1) throw mismatch("the number " + FORMAT);
        if (node.doubleValue() > NEWEST_FORMAT)
            throw fault("this file is from a newer SwarmShop (format " + node + "; this one reads up to "
                    + NEWEST_FORMAT + "); please update to open it");
    }
    /** Such as "jobs, item 2, times", counting from 1 as people do. */
    private String path() {
        if (parent == null) return "";
        String step = parent.node.isArray() ? "item " + (Integer.parseInt(key) + 1) : key;
        return parent.parent == null ? step : parent.path() + ", " + step;
    }

    private JsonPointer pointer() {
        return parent == null ? JsonPointer.empty() : parent.pointer().appendProperty(key);
    }
    /** A tree keeps no lines, so the document is scanned again; only a fault pays for that. */
    private int line() {
        JsonPointer wanted = pointer();
        try (JsonParser parser = MAPPER.createParser(document)) {
            while (parser.nextToken() != null) {
                if (parser.getParsingContext().pathAsPointer().equals(wanted)) break;
            }
            return parser.currentTokenLocation().getLineNr();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode treeOf(String document) {
        try (JsonParser parser = MAPPER.createParser(document)) {
            try {
                JsonNode tree = MAPPER.readTree(parser);
                if (tree == null) throw new InputException("the file is empty");
                if (parser.nextToken() != null)
                    throw new JsonParseException(parser, "more text follows the closing bracket");
                return tree;
            } catch (JsonProcessingException | NumberFormatException e) {
                throw new InputException("line " + parser.currentLocation().getLineNr() + ": " + inPlainWords(e), e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String inPlainWords(Exception failure) {
        if (!(failure instanceof JsonProcessingException json)) return "a number is out of range";
        if (json instanceof StreamConstraintsException) return "the JSON is too large or too deeply nested";
        String message = json.getOriginalMessage();
        if (json instanceof JsonEOFException || message.contains("end-of-input"))
            return "the file ends in the middle of the JSON";
        // The rest of Jackson's message is advice for programmers.
        return "not valid JSON: "
                + message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting| \\(not recognized as one).*", "");
    }
}
