package io.swarmshop.edit.internal;

import io.swarmshop.model.Schedule;

/** A schedule under a name. */
public record Pin(String name, Schedule schedule) {}
