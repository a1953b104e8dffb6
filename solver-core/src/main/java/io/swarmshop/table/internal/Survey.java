package io.swarmshop.table.internal;

import java.util.List;
import java.util.Map;

/**
 * How far a sheet was understood. Rows and columns count from 0, as they lie in {@code cells}.
 *
 * @param sheet empty for a file that has no sheets
 * @param cells as found, titles included; rows may differ in length
 * @param headerRow -1 if there is none
 * @param turned whether the jobs go across the top, so that the roles belong to rows
 * @param roles by column, or by row if turned; one that is in doubt has none
 * @param details likewise: a unit such as "min/pc", or a link such as "→ Orders"
 */
public record Survey(
        String sheet,
        List<List<String>> cells,
        int headerRow,
        boolean turned,
        Map<Integer, Role> roles,
        Map<Integer, String> details) {
    public static Survey untouched(String sheet, List<List<String>> cells) {
        return new Survey(sheet, cells, -1, false, Map.of(), Map.of());
    }

    public Survey withCells(List<List<String>> others) {
        return new Survey(sheet, others, headerRow, turned, roles, details);
    }
}
