/** Methods that are offered through the registry alone. */
@NullMarked
package io.swarmshop.algorithm.internal;

import org.jspecify.annotations.NullMarked;
