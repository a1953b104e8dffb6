package io.swarmshop.io.internal.format;

import io.swarmshop.io.Hints;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.table.internal.TableChoices;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * All that a user can say about a file.
 *
 * @param alternatives whether each job takes one of the machines, and not all of them in turn
 */
public record ReadOptions(Hints hints, TableChoices choices, Optional<Charset> encoding, boolean alternatives) {
    public static final ReadOptions NONE = of(Hints.NONE);

    public static ReadOptions of(Hints hints) {
        return new ReadOptions(hints, TableChoices.NONE, Optional.empty(), false);
    }

    public ReadOptions with(Hints other) {
        return new ReadOptions(other, choices, encoding, alternatives);
    }

    public ReadOptions with(TableChoices other) {
        return new ReadOptions(hints, other, encoding, alternatives);
    }

    public ReadOptions withEncoding(Optional<Charset> other) {
        return new ReadOptions(hints, choices, other, alternatives);
    }

    public ReadOptions withRows(Hints.Rows rows) {
        return with(new Hints(hints.problem(), Optional.of(rows)));
    }

    /** By the id of a problem, or "parallel-machines". */
    public ReadOptions withProblem(String id) {
        boolean parallel = id.equalsIgnoreCase(ProblemKind.PARALLEL_MACHINES.id());
        return new ReadOptions(
                new Hints(parallel ? Optional.empty() : Optional.of(Problem.byId(id)), hints.rows()),
                choices,
                encoding,
                parallel);
    }

    public Optional<String> problemId() {
        return alternatives
                ? Optional.of(ProblemKind.PARALLEL_MACHINES.id())
                : hints.problem().map(Problem::id);
    }
}
