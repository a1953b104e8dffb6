package io.swarmshop.common;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The ids by which files and the command line name things. */
public final class Ids {
    private Ids() {}

    /** FLOW_TIME is "flow-time". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds an item by its id in any case, or refuses with the ids to choose from. */
    public static <T> T find(String kind, String id, Collection<T> items, Function<T, String> idOf) {
        for (T item : items) {
            if (idOf.apply(item).equalsIgnoreCase(id.strip())) return item;
        }
        String known = items.stream().map(idOf).collect(Collectors.joining(", "));
        throw new InputException(
                "there is no " + kind + " \"" + id + "\"" + (known.isEmpty() ? "" : "; choose from " + known));
    }
}
