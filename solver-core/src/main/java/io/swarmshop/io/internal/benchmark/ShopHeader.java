package io.swarmshop.io.internal.benchmark;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints.Rows;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.model.Problem;
import io.swarmshop.model.SizeLimits;
import java.util.regex.Pattern;

/** The sizes that open a shop in a text file. Any seeds and bounds beside them are often stale, and are not used. */
record ShopHeader(Line line, int jobs, int machines, Style style) {
    enum Style {
        /** Both sizes on one line. */
        BARE(Rows.MACHINES, Problem.FLOW_SHOP, Problem.OPEN_SHOP),
        /** Each size on its own line. */
        STACKED(Rows.JOBS, Problem.FLOW_SHOP, Problem.OPEN_SHOP),
        /** Taillard's flow shops: the sizes, a seed and two bounds. */
        ONE_SEED(Rows.MACHINES, Problem.FLOW_SHOP, Problem.OPEN_SHOP),
        /** Taillard's job shops and open shops, whose second seed stands for a table of machines. */
        TWO_SEEDS(Rows.JOBS, Problem.JOB_SHOP, Problem.OPEN_SHOP),
        /** The machines come before the jobs. */
        GUERET_PRINS(Rows.MACHINES, Problem.OPEN_SHOP, Problem.FLOW_SHOP);

        /** What goes with this header if the table is square. */
        final Rows usualRows;

        final Problem usualProblem;
        final Problem otherProblem;

        Style(Rows usualRows, Problem usualProblem, Problem otherProblem) {
            this.usualRows = usualRows;
            this.usualProblem = usualProblem;
            this.otherProblem = otherProblem;
        }

        boolean isBare() {
            return this == BARE || this == STACKED;
        }
    }

    private static final Pattern GUERET_PRINS_COMMENT = Pattern.compile("(?i)\\s*+#!.*MATRIX P MXN");
    private static final Pattern TWO_SEEDS_COMMENT = Pattern.compile("(?im)^#.*machine seed");

    /** The style of a header of two numbers, which the file's comments may give away. */
    static Style styleOfPairIn(String text) {
        if (GUERET_PRINS_COMMENT.matcher(text).lookingAt()) return Style.GUERET_PRINS;
        return TWO_SEEDS_COMMENT.matcher(text).find() ? Style.TWO_SEEDS : Style.BARE;
    }

    /** From a line that opens with the two sizes. */
    static ShopHeader of(Line line) {
        return checked(line, line.count(0, "jobs"), line.count(1, "machines"), Style.BARE);
    }

    static ShopHeader read(Lines lines, Style styleOfPair) {
        Line first = lines.next("the numbers of jobs and machines");
        Style style =
                switch (first.width()) {
                    case 1 -> Style.STACKED;
                    case 2 -> styleOfPair;
                    case 5 -> Style.ONE_SEED;
                    case 6 -> Style.TWO_SEEDS;
                    default ->
                        throw first.fault(
                                "expected the numbers of jobs and machines, but found " + first.width() + " values");
                };
        long jobs = first.count(style == Style.GUERET_PRINS ? 1 : 0, "jobs");
        Line last = style == Style.STACKED ? lines.next("the number of machines") : first;
        if (last.width() != first.width()) throw last.fault("expected the number of machines alone on this line");
        long machines = last.count(style == Style.STACKED || style == Style.GUERET_PRINS ? 0 : 1, "machines");
        return checked(first, jobs, machines, style);
    }

    static ShopHeader checked(Line first, long jobs, long machines, Style style) {
        try {
            SizeLimits.require(jobs, machines);
        } catch (InputException e) {
            throw first.fault(e.getMessage());
        }
        return new ShopHeader(first, (int) jobs, (int) machines, style);
    }
}
