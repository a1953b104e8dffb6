package io.swarmshop.problem;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Brute force, against which bounds and known optima are tested. */
public final class Orders {
    private Orders() {}

    /** Passes every order of the genes to the visitor, which must not keep the array. */
    public static void forEach(int genes, Consumer<int[]> visitor) {
        permute(IntStream.range(0, genes).toArray(), 0, visitor);
    }

    /** The least value that any order gives. */
    public static long best(Instance instance, Objective objective) {
        Decoder decoder = instance.decoder(List.of(objective), Settings.NONE);
        long[] value = new long[1];
        long[] best = {Long.MAX_VALUE};
        forEach(decoder.size(), order -> {
            decoder.evaluate(order, order.length, value);
            best[0] = Math.min(best[0], value[0]);
        });
        return best[0];
    }

    private static void permute(int[] order, int fixed, Consumer<int[]> visitor) {
        if (fixed == order.length) visitor.accept(order);
        for (int next = fixed; next < order.length; next++) {
            int[] swapped = order.clone();
            swapped[fixed] = order[next];
            swapped[next] = order[fixed];
            permute(swapped, fixed + 1, visitor);
        }
    }

    public static List<int[]> all(int genes) {
        List<int[]> orders = new ArrayList<>();
        forEach(genes, order -> orders.add(order.clone()));
        return orders;
    }
}
