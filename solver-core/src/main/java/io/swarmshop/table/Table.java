package io.swarmshop.table;

import java.util.List;

/**
 * The text of a sheet's cells, as found.
 *
 * @param name empty for a file that has no sheets
 * @param decimalMark settles whether 1,500 or 1.500 is a decimal
 * @param delimited whether it comes from text, where a short row has lost a cell and is not just empty at its end
 */
public record Table(String name, List<List<String>> rows, char decimalMark, boolean delimited) {
    public static Table of(String name, List<List<String>> rows) {
        return new Table(name, rows, '.', false);
    }
}
