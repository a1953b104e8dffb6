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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds to a fault in a cell the options that were tried and get past it, so that no refusal is a dead end. */
final class WaysOut {
    private WaysOut() {}

    static List<TableReading> reading(
            List<Table> sheets, String name, Guidance guidance, Consumer<String> notes, Consumer<Survey> survey) {
        try {
            return TableReading.of(sheets, name, guidance, notes, survey);
        } catch (InputException refusal) {
            Optional<Cell> cell = blamedBy(refusal);
            if (cell.isEmpty()) throw refusal;
            List<Doubt.Answer> ways = candidates(cell.get(), sheets.size() > 1)
                    .filter(way -> getsPast(sheets, guidance.and(way.choices())))
                    .toList();
            throw ways.isEmpty() ? refusal : Doubt.withWaysOut(Objects.requireNonNull(refusal.getMessage()), ways);
        }
    }

    private static Stream<Doubt.Answer> candidates(Cell cell, boolean namesSheet) {
        String sheet = namesSheet ? cell.table().name() : "";
        String row = "row " + (cell.row() + 1);
        String column = "column " + Tables.letters(cell.column());
        return Stream.concat(
                Stream.of(row, column)
                        .map(place -> Doubt.Answer.role(
                                "Leave out " + place, TableChoices.onSheet(sheet, place), Role.IGNORE)),
                namesSheet
                        ? Stream.of(Doubt.Answer.role(
                                "Leave out the sheet " + sheet,
                                TableChoices.onSheet(sheet, TableChoices.THE_REST),
                                Role.IGNORE))
                        : Stream.empty());
    }

    /** A question is progress too. */
    private static boolean getsPast(List<Table> sheets, Guidance guidance) {
        try {
            return !TableReading.of(sheets, "trial", guidance, note -> {}, survey -> {})
                    .isEmpty();
        } catch (InputException still) {
            return Doubt.behind(still).isPresent();
        }
    }

    private static Optional<Cell> blamedBy(InputException refusal) {
        return refusal.getCause() instanceof Cell.Blame blame ? Optional.of(blame.cell) : Optional.empty();
    }
}
