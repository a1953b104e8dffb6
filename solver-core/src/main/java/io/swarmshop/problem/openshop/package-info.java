/** The open shop: a job visits the machines in any order. */
@NullMarked
package io.swarmshop.problem.openshop;

import org.jspecify.annotations.NullMarked;
