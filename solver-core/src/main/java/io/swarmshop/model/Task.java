package io.swarmshop.model;

/**
 * What a dispatching rule sees of a gene that could go next: an operation, or a whole job where genes are jobs.
 *
 * @param workLeft its job's time that is not yet scheduled, its own included
 * @param ready when its job is free for it
 */
public record Task(int gene, int machine, long time, long workLeft, long ready, long due) {}
