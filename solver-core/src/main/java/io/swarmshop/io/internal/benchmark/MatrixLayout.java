package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;

/** Which cells of its matrix a TSPLIB file lists. A triangle by columns is the other triangle by rows. */
enum MatrixLayout {
    FULL_MATRIX,
    UPPER_ROW,
    LOWER_ROW,
    UPPER_DIAG_ROW,
    LOWER_DIAG_ROW,
    UPPER_COL,
    LOWER_COL,
    UPPER_DIAG_COL,
    LOWER_DIAG_COL;

    /** Rows wrap freely, and the diagonal may hold a stand-in for infinity. */
    long[][] read(Lines lines, int cities) {
        long[][] matrix = new long[cities][cities];
        int cell = listedFrom(0, cities);
        while (cell < cities * cities || lines.nextIs(Line::startsWithNumber)) {
            String awaited = "the end of row " + (cell / cities + 1) + " of " + cities;
            Line line = lines.next(awaited);
            if (TsplibText.opens(line, "EOF")) throw line.fault("EOF comes before " + awaited);
            for (long time : line.ticks()) {
                if (cell == cities * cities)
                    throw line.fault("the matrix has more than " + cities + " rows"
                            + (this == FULL_MATRIX ? " of " + cities : ""));
                int row = cell / cities;
                int column = cell % cities;
                if (row != column) matrix[row][column] = time;
                if (row != column && this != FULL_MATRIX) matrix[column][row] = time;
                cell = listedFrom(cell + 1, cities);
            }
        }
        return matrix;
    }

    private int listedFrom(int first, int cities) {
        int cell = first;
        while (cell < cities * cities && !lists(cell / cities, cell % cities)) cell++;
        return cell;
    }

    private boolean lists(int row, int column) {
        return switch (this) {
            case FULL_MATRIX -> true;
            case UPPER_ROW, LOWER_COL -> column > row;
            case LOWER_ROW, UPPER_COL -> column < row;
            case UPPER_DIAG_ROW, LOWER_DIAG_COL -> column >= row;
            case LOWER_DIAG_ROW, UPPER_DIAG_COL -> column <= row;
        };
    }
}
