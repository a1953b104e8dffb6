package io.swarmshop.lp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A mixed integer model, in symbols and with an instance's numbers.
 *
 * @param legend what the symbols stand for
 * @param goal a single row with no relation
 * @param free the variables that may be negative
 */
public record IntegerModel(
        String title,
        List<String> legend,
        Group goal,
        List<Group> constraints,
        Set<String> binaries,
        Set<String> free) {
    /** Rows of one kind. A row is written as LP files have it, such as "s_A_2 - s_A_1 >= 3". */
    public record Group(String name, String meaning, String symbols, List<String> rows) {}

    private static final int LINE = 100;

    public int rowCount() {
        return constraints.stream().mapToInt(group -> group.rows.size()).sum();
    }

    /** In the CPLEX LP format, which GLPK, HiGHS, CBC, SCIP and Gurobi read too. */
    public String lp() {
        List<String> lines = new ArrayList<>(List.of(
                "\\ " + title.replaceAll("[^ -~]", "?"),
                "Minimize",
                " " + goal.name + ": " + goal.rows.get(0),
                "Subject To"));
        for (Group group : constraints) {
            lines.add("\\ " + group.meaning);
            for (int row = 0; row < group.rows.size(); row++)
                lines.add(" " + group.name + "_" + (row + 1) + ": " + group.rows.get(row));
        }
        if (!free.isEmpty()) lines.add("Bounds");
        free.forEach(variable -> lines.add(" " + variable + " free"));
        if (!binaries.isEmpty()) lines.addAll(List.of("Binary", " " + String.join(" ", binaries)));
        lines.add("End");
        return lines.stream()
                .flatMap(line -> line.startsWith("\\")
                        ? Stream.of(line.substring(0, Math.min(line.length(), 2 * LINE)))
                        : wrapped(line))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Some solvers read only the first few hundred letters of a line. */
    private static Stream<String> wrapped(String line) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        for (int cut = line.indexOf(' ', LINE); cut > 0; cut = line.indexOf(' ', from + LINE)) {
            lines.add(line.substring(from, cut));
            from = cut;
        }
        lines.add(line.substring(from));
        return lines.stream();
    }
}
