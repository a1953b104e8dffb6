package io.swarmshop.table;

import io.swarmshop.model.Problem;
import io.swarmshop.table.internal.sheets.Part;
import java.util.Optional;
import java.util.Set;

/** What the rows and columns of one sheet stand for, so that an edit can be followed in the others. */
public final class Layout {
    /** A kind of thing. Each machine has levels of its own, which {@code machine} tells apart. */
    record Kind(String noun, int machine) {
        static final Kind JOB = new Kind("job", -1);
        static final Kind MACHINE = new Kind("machine", -1);
        static final Kind FAMILY = new Kind("family", -1);
        static final Kind TRUCK = new Kind("truck", -1);
        static final Kind DOCK = new Kind("dock", -1);
        static final Kind OPERATION = new Kind("operation", -1);
        static final Kind SHIPMENT = new Kind("shipment", -1);

        static final Kind BREAK = new Kind("break", -1);
        static final Kind CHANGEOVER = new Kind("changeover", -1);
        static final Kind SHIFT = new Kind("shift", -1);
        static final Kind HOLIDAY = new Kind("holiday", -1);
        static final Kind PREDECESSOR = new Kind("predecessor", -1);
        static final Kind FIXED = new Kind("fixed step", -1);
        static final Kind TEXT = new Kind("text", -1);

        boolean isNamed() {
            return !equals(OPERATION) && !isOptional();
        }

        /** Whether an instance may have none. */
        boolean isOptional() {
            return Set.of(SHIPMENT, BREAK, CHANGEOVER, SHIFT, HOLIDAY, PREDECESSOR, FIXED, TEXT)
                    .contains(this);
        }
    }

    /** The rows or columns that are things of a kind: all but some fixed ones before and after. */
    record Axis(Kind kind, int before, int after) {
        boolean holds(int index, int length) {
            return index >= before && index < length - after;
        }
    }

    /** The jobs and the settings come before the setups, which follow in the order of their machines. */
    static final int FIRST_SETUPS = 2;

    private final Problem problem;
    private final Part part;
    private final int index;

    Layout(Problem problem, Part part, int index) {
        this.problem = problem;
        this.part = part;
        this.index = index;
    }

    public static Layout of(Book book, int page) {
        return new Layout(book.problem(), book.pages().get(page).part, page);
    }

    /** Such as "job", if rows can be added. */
    public Optional<String> rowNoun() {
        return down().map(axis -> axis.kind().noun());
    }

    public Optional<String> columnNoun() {
        // Whoever wants one more parallel machine must not be given a second stage.
        if (part == Part.JOBS && problem == Problem.FLEXIBLE_LINE) return Optional.of("stage");
        return across().map(axis -> axis.kind().noun());
    }

    /** Whether the cell is part of the form, and not the user's to change. */
    public boolean isFixed(int row, int column, int width) {
        boolean onAxis = across().filter(axis -> axis.holds(column, width)).isPresent();
        if (part == Part.INSTANCE) return column == 0 || row < 2;
        return row < down().orElseThrow().before() && !onAxis;
    }

    /** One sentence on how to fill the sheet in. */
    public String advice() {
        return SheetForm.of(problem).advice().getOrDefault(part, usualAdvice());
    }

    private String usualAdvice() {
        return switch (part) {
            case JOBS -> "Each job's time on each machine. Release, due date and weight may stay empty.";
            case BREAKS -> "When a machine cannot work. An empty machine means all of them.";
            case CHANGEOVERS ->
                "The setup from one family to another. An empty From means the first job, and an empty machine all of them.";
            case SHIFTS ->
                "Weekly working time, such as Mon-Fri from 06:00 to 14:00. A machine's own shifts replace those with an empty machine.";
            case HOLIDAYS -> "Days on which no shift starts, such as 2027-03-08.";
            case PREDECESSORS -> "A job starts once every job that it comes after has ended.";
            case FIXED -> "Steps that keep their machine and their start.";
            case ABOUT -> "Free text that is only shown and printed, such as a job's customer or part.";
            case FAMILIES -> "The families that jobs and changeovers may name.";
            case ROUTES ->
                "A row for each operation. A job visits the machines in the order of its rows. Due dates are on the sheet Jobs.";
            case MACHINES -> "The machines, in the order in which the chart shows them.";
            case SETUPS -> "The setup from the row to the column. First is the setup before the machine's first job.";
            case TRUCKS -> "A truck needs a dock from its arrival until its departure.";
            case SHIPMENTS -> "Pallets from one truck to another, and the penalty for each that is left behind.";
            case TRANSFER_TIMES -> "The time of a transfer from the dock of the row to that of the column.";
            case TRANSFER_COSTS -> "The cost of a transfer for each unit of its time.";
            case INSTANCE -> "The name appears in results and exports.";
        };
    }

    Optional<Axis> down() {
        return switch (part) {
            case JOBS -> Optional.of(new Axis(Kind.JOB, problem == Problem.FLEXIBLE_LINE ? 2 : 1, 0));
            case ROUTES -> plain(Kind.OPERATION);
            case MACHINES -> plain(Kind.MACHINE);
            case BREAKS -> plain(Kind.BREAK);
            case CHANGEOVERS -> plain(Kind.CHANGEOVER);
            case FAMILIES -> plain(Kind.FAMILY);
            case SHIFTS -> plain(Kind.SHIFT);
            case HOLIDAYS -> plain(Kind.HOLIDAY);
            case PREDECESSORS -> plain(Kind.PREDECESSOR);
            case FIXED -> plain(Kind.FIXED);
            case ABOUT -> plain(Kind.TEXT);
            case TRUCKS -> plain(Kind.TRUCK);
            case SHIPMENTS -> plain(Kind.SHIPMENT);
            case TRANSFER_TIMES, TRANSFER_COSTS -> plain(Kind.DOCK);
            case SETUPS -> Optional.of(new Axis(setupKind(), problem == Problem.SETUP_COORDINATION ? 1 : 2, 0));
            case INSTANCE -> Optional.empty();
        };
    }

    Optional<Axis> across() {
        return switch (part) {
            case JOBS ->
                hasRoutes()
                        ? Optional.empty()
                        : Optional.of(new Axis(
                                Kind.MACHINE,
                                problem == Problem.FLOW_CELL ? 2 : 1,
                                problem == Problem.SETUP_COORDINATION ? 0 : BookWriter.DATES.size()));
            case TRANSFER_TIMES, TRANSFER_COSTS -> plain(Kind.DOCK);
            case SETUPS -> plain(setupKind());
            default -> Optional.empty();
        };
    }

    /** The kind of thing that the cells of a column mention by name. */
    Optional<Kind> mentions(int column) {
        if (part == Part.ROUTES && column < 2) return Optional.of(column == 0 ? Kind.JOB : Kind.MACHINE);
        if ((part == Part.BREAKS || part == Part.CHANGEOVERS) && column == 0) return Optional.of(Kind.MACHINE);
        if (part == Part.CHANGEOVERS
                ? column < 3
                : part == Part.JOBS && hasRoutes() && column > BookWriter.DATES.size()) return Optional.of(Kind.FAMILY);
        if (part == Part.PREDECESSORS || ((part == Part.FIXED || part == Part.ABOUT) && column == 0))
            return Optional.of(Kind.JOB);
        if ((part == Part.SHIFTS && column == 0) || (part == Part.FIXED && column == 2))
            return Optional.of(Kind.MACHINE);
        if (part == Part.SHIPMENTS && column < 2) return Optional.of(Kind.TRUCK);
        if (part == Part.JOBS && problem == Problem.FLOW_CELL && column == 1) return Optional.of(Kind.FAMILY);
        if (part == Part.JOBS && problem == Problem.SETUP_COORDINATION && column > 0)
            return Optional.of(new Kind("level", column - 1));
        return Optional.empty();
    }

    private boolean hasRoutes() {
        return SheetForm.of(problem).hasRoutes();
    }

    private Kind setupKind() {
        return SheetForm.of(problem).setupKind().orElse(new Kind("level", index - FIRST_SETUPS));
    }

    private static Optional<Axis> plain(Kind kind) {
        return Optional.of(new Axis(kind, 1, 0));
    }
}
