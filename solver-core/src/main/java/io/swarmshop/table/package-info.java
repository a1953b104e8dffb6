/** Instances and schedules as tables: for spreadsheets, for delimited text and for the editor. */
@NullMarked
package io.swarmshop.table;

import org.jspecify.annotations.NullMarked;
