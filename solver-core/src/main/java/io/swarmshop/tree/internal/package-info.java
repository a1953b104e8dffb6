/** Branch and bound as textbooks teach it: the branchings, their bounds, and the tree that is kept for display. */
@NullMarked
package io.swarmshop.tree.internal;

import org.jspecify.annotations.NullMarked;
