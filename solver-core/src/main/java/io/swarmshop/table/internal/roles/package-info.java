/** Proposes what each sheet and column stands for, and asks where the evidence is weak. */
@NullMarked
package io.swarmshop.table.internal.roles;

import org.jspecify.annotations.NullMarked;
