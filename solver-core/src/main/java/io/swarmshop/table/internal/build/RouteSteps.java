package io.swarmshop.table.internal.build;

import io.swarmshop.model.Job;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers one job's rows into steps. Rows that name the same step are its choices of machine. */
final class RouteSteps {
    private final List<List<Job.Step>> steps = new ArrayList<>();
    private final Map<String, List<Job.Step>> byName = new HashMap<>();

    /** A step with no name stands alone, and so does one that comes back to a machine. */
    void add(Optional<Cell> step, Job.Step option) {
        Optional<String> name = step.filter(cell -> !cell.isNothing()).map(cell -> Spellings.folded(cell.text()));
        List<Job.Step> options = name.map(byName::get)
                .filter(known -> known.stream().noneMatch(other -> other.machine() == option.machine()))
                .orElseGet(ArrayList::new);
        if (options.isEmpty()) steps.add(options);
        options.add(option);
        name.ifPresent(text -> byName.put(text, options));
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    List<List<Job.Step>> steps() {
        return steps;
    }
}
