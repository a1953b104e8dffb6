package io.swarmshop.search.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;

/** Reads a resource in which a line is a key and its values, as in "ig removed=4 rounds=2". */
final class ValueLines {
    private ValueLines() {}

    static Map<String, Map<String, String>> read(String resource) {
        try (InputStream in = requireNonNull(ValueLines.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" "))
                    .collect(toMap(words -> words[0], words -> Arrays.stream(words, 1, words.length)
                            .map(word -> word.split("="))
                            .collect(toMap(pair -> pair[0], pair -> pair[1]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
