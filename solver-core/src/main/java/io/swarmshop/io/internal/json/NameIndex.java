package io.swarmshop.io.internal.json;

import io.swarmshop.io.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what a file refers to by name. */
final class NameIndex {
    private final String kind;
    private final Map<String, Integer> indexByName = new HashMap<>();

    NameIndex(String kind, List<String> names) {
        this.kind = kind;
        for (int index = 0; index < names.size(); index++) indexByName.put(names.get(index), index);
    }

    int of(JsonValue name) {
        Integer index = indexByName.get(name.text());
        if (index == null) throw name.fault("the instance has no " + kind + " \"" + name.text() + "\"");
        return index;
    }
}
