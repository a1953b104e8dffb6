/** The flexible job shop. */
package io.swarmshop.problem.flexible;
