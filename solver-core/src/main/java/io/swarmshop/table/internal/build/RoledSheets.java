package io.swarmshop.table.internal.build;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sheets whose columns all have their meaning and their unit.
 *
 * @param routes whether {@code main} has a row for each operation, as opposed to a column for each machine
 * @param links in the order in which they are followed
 * @param begins time 0, if there are dates or shifts
 */
public record RoledSheets(
        Grid main, boolean routes, List<Link> links, List<Grid> calendars, Optional<LocalDateTime> begins) {
    /**
     * A sheet that says more about the rows that have the same value as its key column.
     *
     * @param from the heading of a column of the main sheet or of an earlier link; empty for the machines that head the main sheet's columns
     */
    public record Link(Optional<Cell> from, Grid sheet, int key) {}

    /** Whether they hold something that only a flexible job shop can. */
    public boolean needAFlexibleShop() {
        return begins.isPresent()
                || links.stream().anyMatch(link -> link.from().isEmpty())
                || anyHas(Heading.AFTER)
                || anyHas(Heading.ABOUT)
                || (routes && anyHas(Heading.UNITS));
    }

    private boolean anyHas(Heading meaning) {
        return Stream.concat(Stream.of(main), links.stream().map(Link::sheet))
                .flatMap(grid -> grid.header().stream())
                .anyMatch(cell -> cell.meaning().equals(Optional.of(meaning)));
    }
}
