/** Builds an instance from columns whose roles, units and links are settled. It guesses nothing. */
@NullMarked
package io.swarmshop.table.internal.build;

import org.jspecify.annotations.NullMarked;
