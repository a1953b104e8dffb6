package io.swarmshop.io;

import io.swarmshop.common.Ids;
import io.swarmshop.model.Problem;
import java.util.List;
import java.util.Optional;

/** What the user says about a file whose content may not decide how to read it. */
public record Hints(Optional<Problem> problem, Optional<Rows> rows) {
    public static final Hints NONE = new Hints(Optional.empty(), Optional.empty());

    /** What a row of a table stands for. */
    public enum Rows {
        JOBS,
        MACHINES;

        public static Rows byId(String id) {
            return Ids.find("kind of row", id, List.of(values()), Ids::of);
        }
    }
}
