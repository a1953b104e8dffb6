package io.swarmshop.run;

import io.swarmshop.parameter.Parameter;

/** A parameter's new value, in force once {@code step} steps are done. */
public record Change(long step, Parameter parameter, double value) {}
