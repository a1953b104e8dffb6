package io.swarmshop.table.internal.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names of one kind of thing, in order. */
public final class Roster {
    private final String kind;
    private final Map<String, Integer> indexByName = new LinkedHashMap<>();

    public Roster(String kind, List<String> names) {
        this.kind = kind;
        names.forEach(name -> indexByName.putIfAbsent(name, indexByName.size()));
    }

    /** From cells that each introduce one. */
    public static Roster listed(String kind, List<Cell> cells) {
        Map<String, Cell> seen = new LinkedHashMap<>();
        for (Cell cell : cells) {
            Cell earlier = seen.put(cell.name(), cell);
            if (earlier != null)
                throw cell.fault(
                        "the " + kind + " " + cell.quoted() + " is repeated; it is also in " + earlier.place());
        }
        return new Roster(kind, List.copyOf(seen.keySet()));
    }

    /** From cells that mention them, in the order of first mention. */
    public static Roster mentioned(String kind, List<Cell> cells) {
        return new Roster(kind, cells.stream().map(Cell::name).toList());
    }

    public List<String> names() {
        return List.copyOf(indexByName.keySet());
    }

    public int size() {
        return indexByName.size();
    }

    public int indexOf(Cell cell) {
        Integer index = indexByName.get(cell.name());
        if (index == null) throw cell.fault("there is no " + kind + " " + cell.quoted());
        return index;
    }

    /** The index of what each cell names. Together they must name each one once. */
    public int[] placesOf(List<Cell> cells, Cell corner) {
        Roster given = listed(kind, cells);
        int[] places = cells.stream().mapToInt(this::indexOf).toArray();
        for (String name : indexByName.keySet()) {
            if (!given.indexByName.containsKey(name))
                throw corner.fault("the table lacks the " + kind + " \"" + name + "\"");
        }
        return places;
    }
}
