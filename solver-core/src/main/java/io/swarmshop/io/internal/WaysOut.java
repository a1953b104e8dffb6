package io.swarmshop.io.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.table.Table;
import io.swarmshop.table.TableReading;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Guidance;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds to a fault in a cell the options that were tried and get past it, so that no refusal is a dead end. */
final class WaysOut {
    private static final int MOST_ROWS = 8;

    private WaysOut() {}

    static List<TableReading> reading(
            List<Table> sheets, String name, Guidance guidance, Consumer<String> notes, Consumer<Survey> survey) {
        try {
            return TableReading.of(sheets, name, guidance, notes, survey);
        } catch (InputException refusal) {
            Optional<Cell> cell = blamedBy(refusal);
            if (cell.isEmpty()) throw refusal;
            List<Doubt.Answer> ways = Stream.concat(
                            withoutRows(sheets, guidance, cell.get()).stream(),
                            candidates(cell.get(), sheets.size() > 1)
                                    .filter(way -> faultIn(sheets, guidance.and(way.choices()))
                                            .isEmpty()))
                    .toList();
            throw ways.isEmpty() ? refusal : Doubt.withWaysOut(Objects.requireNonNull(refusal.getMessage()), ways);
        }
    }

    /** Leaves out row after row for as long as the fault comes back in the same column. */
    private static Optional<Doubt.Answer> withoutRows(List<Table> sheets, Guidance guidance, Cell first) {
        Map<String, String> rows = new LinkedHashMap<>();
        List<String> numbers = new ArrayList<>();
        for (Optional<Cell> cell = Optional.of(first); cell.isPresent() && rows.size() < MOST_ROWS; ) {
            if (rows.put(
                            TableChoices.onSheet(
                                    sheets.size() > 1 ? first.table().name() : "",
                                    "row " + (cell.get().row() + 1)),
                            Role.IGNORE.id())
                    != null) break;
            numbers.add(String.valueOf(cell.get().row() + 1));
            Optional<InputException> fault = faultIn(sheets, guidance.and(TableChoices.ofColumns(rows)));
            if (fault.isEmpty())
                return Optional.of(Doubt.Answer.of(
                        "Leave out row" + (rows.size() > 1 ? "s " : " ") + String.join(", ", numbers),
                        TableChoices.ofColumns(rows)));
            cell = fault.flatMap(WaysOut::blamedBy)
                    .filter(next -> next.column() == first.column()
                            && next.table().name().equals(first.table().name()));
        }
        return Optional.empty();
    }

    private static Stream<Doubt.Answer> candidates(Cell cell, boolean namesSheet) {
        String sheet = namesSheet ? cell.table().name() : "";
        String column = "column " + Tables.letters(cell.column());
        return Stream.of(
                        Doubt.Answer.role("Leave out " + column, TableChoices.onSheet(sheet, column), Role.IGNORE),
                        Doubt.Answer.role(
                                "Leave out the sheet " + sheet,
                                TableChoices.onSheet(sheet, TableChoices.THE_REST),
                                Role.IGNORE))
                .limit(namesSheet ? 2 : 1);
    }

    /** A question is progress, and no fault. */
    private static Optional<InputException> faultIn(List<Table> sheets, Guidance guidance) {
        try {
            TableReading.of(sheets, "trial", guidance, note -> {}, survey -> {});
            return Optional.empty();
        } catch (InputException still) {
            return Optional.of(still).filter(any -> Doubt.behind(still).isEmpty());
        }
    }

    private static Optional<Cell> blamedBy(InputException refusal) {
        return refusal.getCause() instanceof Cell.Blame blame ? Optional.of(blame.cell) : Optional.empty();
    }
}
