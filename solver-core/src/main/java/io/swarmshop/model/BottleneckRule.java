package io.swarmshop.model;

/** A decoder of a line, which knows the stage that holds the others up. */
public interface BottleneckRule {
    /** The order in which that stage would like to get the jobs. */
    int[] bottleneckOrder();

    int stagesBeforeBottleneck();
}
