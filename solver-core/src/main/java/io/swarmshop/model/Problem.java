package io.swarmshop.model;

import io.swarmshop.common.Ids;
import java.util.List;

/** The kinds of scheduling problem, and the function on which a search is first shown. */
public enum Problem {
    FLOW_SHOP("Flow shop"),
    FLOW_CELL("Flow shop cell"),
    FLEXIBLE_LINE("Flexible line"),
    JOB_SHOP("Job shop"),
    FLEXIBLE_JOB_SHOP("Flexible job shop"),
    OPEN_SHOP("Open shop"),
    SETUP_COORDINATION("Setup coordination"),
    CROSS_DOCK("Cross-dock"),
    FUNCTION("Function");

    private final String title;

    Problem(String title) {
        this.title = title;
    }

    public static Problem byId(String id) {
        return Ids.find("problem", id, List.of(values()), Problem::id);
    }

    public String id() {
        return Ids.of(this);
    }

    public String title() {
        return title;
    }
}
