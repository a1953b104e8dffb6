package io.swarmshop.tuning.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The parameters that a tuning of release 0.2.0 drew, and their defaults. With any others it would draw other settings. */
final class SecondRelease {
    static final String VERSION = "0.2.0";

    private static final Map<String, List<String>> PARAMETERS = read();

    private SecondRelease() {}

    static Settings defaults(Method method, Instance instance) {
        return isOwn(method) ? method.defaults(instance) : ReleasedDefaults.ofSecondRelease(method, instance);
    }

    static boolean had(Method method, String parameterId) {
        return isOwn(method)
                || PARAMETERS.getOrDefault(method.id(), List.of()).contains(parameterId)
                || PARAMETERS.getOrDefault("decoders", List.of()).contains(parameterId);
    }

    private static boolean isOwn(Method method) {
        return OwnAlgorithms.sourceOf(method).isPresent();
    }

    private static Map<String, List<String>> read() {
        try (InputStream in =
                requireNonNull(SecondRelease.class.getResourceAsStream("parameters-" + VERSION + ".txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(" ")))
                    .collect(toMap(words -> words.get(0), words -> words.subList(1, words.size())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
