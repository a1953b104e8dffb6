package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the cells that offer a choice of machines. */
final class Alternatives {
    private static final Pattern CHOICE = Pattern.compile("\\s*[/|,;]\\s*|\\s+or\\s+");

    private Alternatives() {}
    /** A cell such as "M1/M2" lists machines if its parts are called like machines, or occur alone elsewhere. Each then gets a row. */
    static Grid withChoicesApart(Grid grid, int machine, int time) {
        Set<String> names = grid.column(machine).stream().map(Cell::text).collect(Collectors.toSet());
        Set<String> choices = names.stream()
                .filter(name -> {
                    List<Cell> parts = partsOf(grid.corner().saying(name));
                    return parts.size() > 1
                            && parts.stream()
                                    .allMatch(part -> Wording.isMachineLabel(part) || names.contains(part.text()));
                })
                .collect(Collectors.toSet());
        if (choices.isEmpty()) return grid;

        boolean hasSteps = grid.has(Heading.STEP);
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            List<Cell> machines =
                    choices.contains(row.get(machine).text()) ? partsOf(row.get(machine)) : List.of(row.get(machine));
            List<Cell> times = row.get(time).isNumber() ? List.of() : partsOf(row.get(time));
            Cell step = row.get(machine).saying(String.valueOf(rows.size() + 1));
            for (int option = 0; option < machines.size(); option++) {
                List<Cell> apart = new ArrayList<>(row);
                apart.set(machine, machines.get(option));
                if (times.size() == machines.size()) apart.set(time, times.get(option));
                if (!hasSteps) apart.add(step);
                rows.add(apart);
            }
        }
        return new Grid(
                hasSteps
                        ? grid.header()
                        : Stream.concat(
                                        grid.header().stream(),
                                        Stream.of(grid.corner().meaning(Heading.STEP)))
                                .toList(),
                rows);
    }

    private static List<Cell> partsOf(Cell cell) {
        return CHOICE.splitAsStream(cell.text()).map(cell::saying).toList();
    }
}
