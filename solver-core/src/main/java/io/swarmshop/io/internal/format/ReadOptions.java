package io.swarmshop.io.internal.format;

import io.swarmshop.io.Hints;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/**
 * All that a user can say about a file.
 *
 * @param columns the role of a table's column, by its heading
 */
public record ReadOptions(Hints hints, Map<String, String> columns, Optional<Charset> encoding) {
    public static final ReadOptions NONE = of(Hints.NONE);

    public static ReadOptions of(Hints hints) {
        return new ReadOptions(hints, Map.of(), Optional.empty());
    }
}
