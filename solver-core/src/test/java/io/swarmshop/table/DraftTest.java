package io.swarmshop.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.table.Book.Spot;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DraftTest {
    @ParameterizedTest
    @EnumSource(names = {"FLOW_SHOP", "OPEN_SHOP", "FLOW_CELL", "SETUP_COORDINATION"})
    void numberedJobsStayInOrderWhereverOneIsAdded(Problem problem) {
        assertThat(new Draft(Blanks.of(problem))
                        .addRow(0, 1)
                        .book()
                        .pages()
                        .get(0)
                        .rows())
                .extracting(row -> row.get(0))
                .endsWith("J1", "J2", "J3", "J4");
    }

    @Test
    void aMachineGoesLastInAFreshTableButBetweenMachinesThatHaveTimes() {
        Book fresh = Blanks.of(Problem.FLOW_SHOP);
        assertThat(new Draft(fresh).addColumn(0, 1).book().pages().get(0).rows().get(0))
                .containsSequence("M1", "M2", "M3");
        assertThat(new Draft(fresh)
                        .set(new Spot(0, 1, 2), "5")
                        .addColumn(0, 1)
                        .book()
                        .pages()
                        .get(0)
                        .rows()
                        .get(0))
                .containsSequence("M1", "M3", "M2");
    }

    @ParameterizedTest
    @ScheduledProblems
    void addingARowOrColumnAndRemovingItChangesNothing(Problem problem) {
        Book book = Book.of(AwkwardInstances.draw(problem, 3, 2, new Dice(1)));
        for (int page = 0; page < book.pages().size(); page++) {
            Book taller = new Draft(book).addRow(page, 2).book();
            assertThat(taller.equals(book))
                    .isEqualTo(Layout.of(book, page).rowNoun().isEmpty());
            assertThat(new Draft(taller)
                            .removeRow(page, addedAt(book, taller, page, true))
                            .book())
                    .isEqualTo(book);
            Book wider = new Draft(book).addColumn(page, 1).book();
            assertThat(new Draft(wider)
                            .removeColumn(page, addedAt(book, wider, page, false))
                            .book())
                    .isEqualTo(book);
        }
    }

    @ParameterizedTest
    @ScheduledProblems
    void otherSheetsFollowARenamingAndARemoval(Problem problem) {
        Instance before = AwkwardInstances.draw(problem, 3, 2, new Dice(1));
        int page = before instanceof Shop shop && shop.hasOwnRoutes() ? 1 : 0;
        int firstJob = problem == Problem.FLEXIBLE_LINE ? 2 : 1;
        Spot machine =
                switch (problem) {
                    case JOB_SHOP, FLEXIBLE_JOB_SHOP -> new Spot(2, 1, 0);
                    case CROSS_DOCK -> new Spot(2, 0, 1);
                    default -> new Spot(0, 0, problem == Problem.FLOW_CELL ? 2 : 1);
                };
        Instance after = new Draft(Book.of(before))
                .set(new Spot(page, firstJob, 0), "Total")
                .set(machine, "Oven")
                .removeRow(page, firstJob + 1)
                .book()
                .instance(note -> {});
        assertThat(after.jobNames())
                .startsWith("Total", before.jobNames().get(2))
                .hasSize(before.jobNames().size() - 1);
        assertThat(after.machineNames()).startsWith("Oven");
    }

    @ParameterizedTest
    @ScheduledProblems
    void aBlankBookPointsAtEachCellThatItStillNeeds(Problem problem) {
        Book book = Book.blank(problem);
        for (int filled = 0; filled < 30; filled++) {
            try {
                assertThat(book.instance(note -> {}).problem()).isEqualTo(problem);
                return;
            } catch (InputException fault) {
                Spot spot = book.spotOf(fault).orElseThrow(() -> fault);
                String text = Layout.of(book, spot.page())
                        .mentions(spot.column())
                        .map(kind -> kind.noun().substring(0, 1).toUpperCase(Locale.ROOT) + 1)
                        .orElse(String.valueOf(filled + 1));
                book = new Draft(book).set(spot, text).book();
            }
        }
        throw new AssertionError("the book never became valid");
    }

    @Test
    void aPastedBlockAddsJobsAndMachinesAndFindsItsDueDates() {
        Book book = new Draft(Book.blank(Problem.FLOW_SHOP))
                .paste(
                        new Spot(0, 0, 0),
                        Delimited.block(
                                "Job\tA\tDue date\tB\tC\nw\t1\t9\t2\t3\nx\t1\t\t1\t1\ny\t1\t\t1\t1\nz\t4\t\t5\t6,5\n"))
                .book();
        assertThat(((Shop) book.instance(note -> {})).jobs())
                .hasSize(4)
                .startsWith(Job.withTimes("w", 1000, 2000, 3000).withDue(9000))
                .endsWith(Job.withTimes("z", 4000, 5000, 6500));
    }

    /** The first place at which the names of the rows, or of the columns, differ. */
    private static int addedAt(Book before, Book after, int page, boolean ofRows) {
        Function<Book, Object[]> names = book -> {
            List<List<String>> rows = book.pages().get(page).rows();
            return ofRows
                    ? rows.stream().map(row -> row.get(0)).toArray()
                    : rows.get(0).toArray();
        };
        return Math.max(0, Arrays.mismatch(names.apply(before), names.apply(after)));
    }
}
