package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.table.Table;

/** What a sheet holds. Its name says which. */
public enum Part {
    JOBS("Jobs"),
    ROUTES("Routes"),
    MACHINES("Machines"),
    BREAKS("Breaks"),
    CHANGEOVERS("Changeovers"),
    FAMILIES("Families"),
    SHIFTS("Shifts"),
    HOLIDAYS("Holidays"),
    PREDECESSORS("Predecessors"),
    FIXED("Fixed steps"),
    ABOUT("About"),
    TRUCKS("Trucks"),
    SHIPMENTS("Shipments"),
    TRANSFER_TIMES("Transfer times"),
    TRANSFER_COSTS("Transfer costs"),
    INSTANCE("Instance"),
    SETUPS("Setups");

    public final String title;

    Part(String title) {
        this.title = title;
    }

    public boolean names(Table table) {
        String name = table.name().strip();
        return this == SETUPS ? name.regionMatches(true, 0, title, 0, title.length()) : name.equalsIgnoreCase(title);
    }

    public static InputException noneForAFunction() {
        return new InputException("a table cannot hold a function; it is kept as .json");
    }
}
