/** Exercises with numbers of their own for each student, and the marking of answers. */
@NullMarked
package io.swarmshop.homework.internal;

import org.jspecify.annotations.NullMarked;
