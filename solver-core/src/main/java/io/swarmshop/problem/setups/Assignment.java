package io.swarmshop.problem.setups;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The Hungarian method (Kuhn 1955), which adds row after row along a shortest augmenting path. */
final class Assignment {
    private static final int FREE = -1;

    private final long[][] costs;
    private final int size;
    private final long[] rowPrice;
    private final long[] columnPrice;
    /** The extra last column holds the row that is being added. */
    private final int[] rowByColumn;

    private Assignment(long[][] costs) {
        this.costs = costs;
        size = costs.length;
        rowPrice = new long[size];
        columnPrice = new long[size + 1];
        rowByColumn = new int[size + 1];
        Arrays.fill(rowByColumn, FREE);
    }

    /** The least sum of one cell from each row and column, none on the diagonal. There must be two rows or more. */
    static long cheapestOffDiagonal(long[][] costs) {
        Assignment assignment = new Assignment(costs);
        for (int row = 0; row < costs.length; row++) assignment.add(row);
        return IntStream.range(0, costs.length)
                .mapToLong(column -> costs[assignment.rowByColumn[column]][column])
                .sum();
    }

    private void add(int newRow) {
        long[] slack = new long[size];
        Arrays.fill(slack, Long.MAX_VALUE);
        int[] cameFrom = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        rowByColumn[column] = newRow;
        while (rowByColumn[column] != FREE) {
            reached[column] = true;
            int row = rowByColumn[column];
            int nearest = FREE;
            for (int next = 0; next < size; next++) {
                if (reached[next]) continue;
                long reduced = costs[row][next] - rowPrice[row] - columnPrice[next];
                if (next != row && reduced < slack[next]) {
                    slack[next] = reduced;
                    cameFrom[next] = column;
                }
                if (nearest == FREE || slack[next] < slack[nearest]) nearest = next;
            }
            reprice(slack[nearest], reached, slack);
            column = nearest;
        }
        for (; column != size; column = cameFrom[column]) rowByColumn[column] = rowByColumn[cameFrom[column]];
    }

    private void reprice(long change, boolean[] reached, long[] slack) {
        for (int column = 0; column <= size; column++) {
            if (reached[column]) {
                rowPrice[rowByColumn[column]] += change;
                columnPrice[column] -= change;
            } else {
                slack[column] -= change;
            }
        }
    }
}
