package io.swarmshop.explain.internal;

import java.util.List;

/**
 * How a parent was selected.
 *
 * @param rivals all who met in its tournament, itself included; none on a wheel
 * @param spin where the wheel stopped, from 0 to 1
 */
public record Pick(int member, List<Integer> rivals, double spin) {}
