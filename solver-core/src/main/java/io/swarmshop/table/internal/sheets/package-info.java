/** Reads workbooks and text into cells, and knows the words, numbers, units and dates that cells hold. */
@NullMarked
package io.swarmshop.table.internal.sheets;

import org.jspecify.annotations.NullMarked;
