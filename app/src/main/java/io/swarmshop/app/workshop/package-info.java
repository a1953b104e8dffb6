/** A real shop's week: its calendar, replanning, and handing the plan over. */
@NullMarked
package io.swarmshop.app.workshop;

import org.jspecify.annotations.NullMarked;
