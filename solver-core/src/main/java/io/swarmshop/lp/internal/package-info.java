/** The textbook's integer model of a shop, and the LP file that solvers read. */
@NullMarked
package io.swarmshop.lp.internal;

import org.jspecify.annotations.NullMarked;
