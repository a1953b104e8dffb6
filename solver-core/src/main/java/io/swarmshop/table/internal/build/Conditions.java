package io.swarmshop.table.internal.build;

import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.table.internal.sheets.Roster;

/** Where a flexible job shop's clock, calendar and predecessors come from. */
interface Conditions {
    TimeText times();

    Workshop read(RouteTable table, Roster machines);
}
