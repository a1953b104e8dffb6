package io.swarmshop.table.internal;

import io.swarmshop.common.Ids;
import java.util.List;

/** What a column of a table holds. In a table with a column for each machine, each of those holds a time. */
public enum Role {
    NAME,
    MACHINE,
    TIME,
    STEP,
    RELEASE,
    DUE,
    WEIGHT,
    FAMILY,
    IGNORE;

    public static Role byId(String id) {
        return Ids.find("role", id, List.of(values()), Ids::of);
    }

    public String id() {
        return Ids.of(this);
    }
}
