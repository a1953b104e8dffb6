package io.swarmshop.run;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How much of the space of objective values a front dominates, up to a fixed reference point (Zitzler and Thiele 1998).
 * The points (1,3), (2,2) and (3,1) against (4,4) cover 6.
 */
public final class Hypervolume {
    private static final int SAMPLES = 100;

    private final long[] reference;
    private final double box;

    /** The reference is the worst value of each objective in a fixed sample of random orders, so all runs on an instance share it. */
    public Hypervolume(Instance instance, List<Objective> objectives) {
        Decoder decoder = instance.decoder(objectives, Settings.NONE);
        Dice dice = new Dice(0);
        reference = new long[objectives.size()];
        Arrays.fill(reference, Long.MIN_VALUE);
        long[] values = new long[objectives.size()];
        for (int sample = 0; sample < SAMPLES; sample++) {
            decoder.evaluate(dice.permutation(decoder.size()), decoder.size(), values);
            // One tick more lets an objective that never varies still span a box.
            Arrays.setAll(reference, i -> Math.max(reference[i], values[i] + 1));
        }
        box = IntStream.range(0, reference.length)
                .mapToDouble(i -> (double) (reference[i] - instance.lowerBound(objectives.get(i))))
                .reduce(1, (a, b) -> a * b);
    }

    public long reference(int objective) {
        return reference[objective];
    }

    /** The front's volume as a share, from 0 to 1, of the box from the lower bounds to the reference point. */
    public double share(List<long[]> front) {
        return of(front, reference) / box;
    }

    /** For two or three objectives. Points beyond the reference add nothing. */
    static double of(List<long[]> points, long[] reference) {
        List<long[]> inside = points.stream()
                .filter(point -> IntStream.range(0, reference.length).allMatch(i -> point[i] < reference[i]))
                .toList();
        Staircase stairs = new Staircase(reference[0], reference[1]);
        if (reference.length == 2) {
            inside.forEach(point -> stairs.add(point[0], point[1]));
            return stairs.area;
        }
        double volume = 0;
        long depth = 0;
        for (long[] point : inside.stream()
                .sorted(Comparator.comparingLong(point -> point[2]))
                .toList()) {
            volume += stairs.area * (double) (point[2] - depth);
            depth = point[2];
            stairs.add(point[0], point[1]);
        }
        return volume + stairs.area * (double) (reference[2] - depth);
    }

    /** The area that points dominate in two objectives, kept up to date as they are added. */
    private static final class Staircase {
        private final TreeMap<Long, Long> heightFrom = new TreeMap<>();
        private final long right;
        double area;

        Staircase(long right, long top) {
            this.right = right;
            heightFrom.put(Long.MIN_VALUE, top);
        }

        void add(long x, long y) {
            long height = heightFrom.floorEntry(x).getValue();
            if (height <= y) return;
            long from = x;
            Map.Entry<Long, Long> next = heightFrom.higherEntry(x);
            for (; next != null && next.getValue() >= y; next = heightFrom.higherEntry(x)) {
                area += (double) (next.getKey() - from) * (double) (height - y);
                from = next.getKey();
                height = next.getValue();
                heightFrom.remove(from);
            }
            area += (double) ((next == null ? right : next.getKey()) - from) * (double) (height - y);
            heightFrom.put(x, y);
        }
    }
}
