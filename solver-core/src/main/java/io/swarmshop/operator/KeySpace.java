package io.swarmshop.operator;

import io.swarmshop.explain.Note;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Lanes;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.search.Notebook;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The random keys of one decoder. With {@link Lanes} only the jobs have keys, and the range from 0 to 1 is cut into
 * equal parts: a key times the number of lanes has the lane as its whole part (Amiri 2015, section 2.1.1).
 * On a function the two keys are the point itself.
 */
public final class KeySpace {
    /** Puts a separator before a key that lies exactly on its border. */
    private static final double HAIR = 1e-11;

    private final int lanes;
    private final int size;
    private final @Nullable BitStrings strings;

    public KeySpace(Decoder decoder) {
        lanes = decoder instanceof Lanes divided ? divided.lanes() : 1;
        strings = BitStrings.of(decoder).orElse(null);
        size = strings != null ? BitStrings.KEYS : decoder.size() - (lanes - 1);
    }

    /** The number of keys. */
    public int size() {
        return size;
    }

    public int lanes() {
        return lanes;
    }

    /** The keys may lie anywhere, also below 0 or above 1. */
    public int[] toOrder(double[] keys) {
        if (strings != null) return strings.genesOf(keys);
        double[] all = Arrays.copyOf(keys, size + lanes - 1);
        for (int lane = 1; lane < lanes; lane++) all[size + lane - 1] = lane / (double) lanes - HAIR;
        double reach = 1;
        for (double key : keys) {
            if (Math.abs(key) > reach) reach = Math.abs(key);
        }
        if (reach > 1) {
            for (int gene = 0; gene < all.length; gene++) all[gene] /= reach;
        }
        return Keys.toOrder(all);
    }

    public int[] toOrder(double[] keys, Notebook notes) {
        int[] order = toOrder(keys);
        if (notes.isWriting() && strings == null) notes.add(new Note.Sorted(keys.clone(), order));
        return order;
    }

    /** Keys that mean this order. */
    public double[] keysOf(int[] order) {
        if (strings != null) return new double[] {strings.key(order, 0), strings.key(order, 1)};
        double[] spaced = Keys.of(order);
        double[] keys = new double[size];
        int lane = 0;
        for (int gene : order) {
            if (gene >= size) lane++;
            else keys[gene] = (lane + spaced[gene]) / lanes;
        }
        return keys;
    }
}
