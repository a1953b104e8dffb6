package io.swarmshop.model.internal;

/** A decoder whose genes need more than their job's name. */
public interface GeneNames {
    String nameOf(int gene);
}
