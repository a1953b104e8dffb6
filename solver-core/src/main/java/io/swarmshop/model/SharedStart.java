package io.swarmshop.model;

import io.swarmshop.common.Dice;

/** One of several encodings of a problem that can be compared fairly, because they can start alike. */
public interface SharedStart {
    /** A random order. Dice in the same state give the same schedule in every encoding. */
    int[] drawStart(Dice dice);
}
