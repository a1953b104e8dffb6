package io.swarmshop.table;

import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.ProblemKind;

/** The sheets from which a new instance is typed in. */
final class Blanks {

    private Blanks() {}

    /** The smallest instance, with its zeros wiped and a few more rows and columns. */
    static Book of(Problem problem) {
        Book smallest = Book.of(SheetForm.of(problem).smallest().get());
        Draft draft = new Draft(new Book(
                problem,
                smallest.pages().stream()
                        .map(page -> new Page(
                                page.part,
                                page.rows().stream()
                                        .map(row -> row.stream()
                                                .map(text -> text.equals("0") ? "" : text)
                                                .toList())
                                        .toList()))
                        .toList()));
        SheetForm.of(problem).filling().accept(draft);
        return draft.book();
    }

    /** A special case is its problem's blank with one machine less, or one cell filled in. */
    static Book of(ProblemKind kind) {
        Draft draft = new Draft(of(kind.problem()));
        if (kind.equals(ProblemKind.SINGLE_MACHINE) || kind.equals(ProblemKind.PARALLEL_MACHINES))
            draft.removeColumn(0, 2);
        if (kind.equals(ProblemKind.PARALLEL_MACHINES)) draft.set(new Book.Spot(0, 1, 1), "2");
        if (kind.equals(ProblemKind.NO_WAIT)) draft.set(new Book.Spot(1, 4, 1), "yes");
        return draft.book();
    }
}
