package io.swarmshop.model.internal;

/** Where and when a fixed step starts. */
public record Fix(int machine, long start) {}
