package io.swarmshop.rules.internal;

/**
 * What could start next on a machine: an operation or, where all machines share one order, a whole job.
 *
 * @param workLeft its job's time that is not yet scheduled, its own included
 * @param ready when its job is free for it
 * @param due a part is due in time for what is assembled from it
 */
record Candidate(int job, int step, int machine, long time, long workLeft, long ready, long setup, long due) {}
