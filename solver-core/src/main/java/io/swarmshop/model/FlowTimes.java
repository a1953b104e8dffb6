package io.swarmshop.model;

/** A decoder whose genes are jobs that pass one line of single machines, with no setups. */
public interface FlowTimes {
    /** By job and machine. It is the table itself, not a copy: do not write to it. */
    long[][] times();
}
