/** One general shop and one plain timer, which know every feature. Editing, the rules and the general searches use them. */
@NullMarked
package io.swarmshop.timing.internal;

import org.jspecify.annotations.NullMarked;
