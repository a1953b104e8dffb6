/** The job shop: every job has its own route. */
@NullMarked
package io.swarmshop.problem.jobshop;

import org.jspecify.annotations.NullMarked;
