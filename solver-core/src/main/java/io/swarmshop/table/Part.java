package io.swarmshop.table;

/** What a sheet holds. Its name says which. */
enum Part {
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

    final String title;

    Part(String title) {
        this.title = title;
    }

    boolean names(Table table) {
        String name = table.name().strip();
        return this == SETUPS ? name.regionMatches(true, 0, title, 0, title.length()) : name.equalsIgnoreCase(title);
    }
}
