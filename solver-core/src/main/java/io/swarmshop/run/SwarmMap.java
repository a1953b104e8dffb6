package io.swarmshop.run;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.search.Member;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fixed map of an instance's schedules. Each of the decoder's features pulls in a direction of its own, so like
 * schedules land close together. The map depends on no population, so its scale and axes never move.
 */
public final class SwarmMap {
    /** A place on the map. Random schedules scatter around (0, 0) with a standard deviation of 1 along each axis. */
    public record Spot(double x, double y) {}

    private static final int SAMPLE_FEATURE_BUDGET = 40_000;
    private static final int MEASURED_MEMBERS = 64;

    /** Measuring a member means decoding it, which is slow in a large shop. There a small sample gives the spread well enough. */
    private static final int MEASURED_GENES = 10_000;

    private static final int FEWEST_MEASURED = 4;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Decoder decoder;
    private final double[] centre;
    private final double[] pullX;
    private final double[] pullY;
    private final double randomSpread;
    private final double scale;

    /** The map uses the decoder, so it belongs to the same thread. */
    public SwarmMap(Decoder decoder) {
        this.decoder = decoder;
        Dice dice = new Dice(0);
        int sampleSize = Math.max(12, Math.min(400, SAMPLE_FEATURE_BUDGET / decoder.size()));
        List<double[]> sample = Stream.generate(
                        () -> decoder.features(Genome.of(decoder).random(dice)))
                .limit(sampleSize)
                .toList();
        centre = centreOf(sample);
        // Neighbouring features often move together, so directions that went round the circle in order would cancel
        // out.
        int[] turns = new Dice(1).permutation(centre.length);
        pullX = Arrays.stream(turns)
                .mapToDouble(turn -> StrictMath.cos(turn * GOLDEN_ANGLE))
                .toArray();
        pullY = Arrays.stream(turns)
                .mapToDouble(turn -> StrictMath.sin(turn * GOLDEN_ANGLE))
                .toArray();
        randomSpread = spreadOf(sample);
        double spreadOnMap = spreadOf(sample.stream().map(this::project).toList());
        scale = spreadOnMap == 0 ? 0 : Math.sqrt(2) / spreadOnMap;
    }

    public Spot locate(int[] order) {
        double[] place = project(decoder.features(order));
        return new Spot(place[0] * scale, place[1] * scale);
    }

    private double[] project(double[] features) {
        double x = 0;
        double y = 0;
        for (int i = 0; i < features.length; i++) {
            x += (features[i] - centre[i]) * pullX[i];
            y += (features[i] - centre[i]) * pullY[i];
        }
        return new double[] {x, y};
    }

    /** The members' spread over all features, as a share of that of random orders. A large population is sampled. */
    double diversity(List<Member> members) {
        if (members.size() < 2 || randomSpread == 0) return 0;
        int count = Math.min(
                members.size(), Math.max(FEWEST_MEASURED, Math.min(MEASURED_MEMBERS, MEASURED_GENES / decoder.size())));
        List<double[]> features = IntStream.range(0, count)
                .mapToObj(i -> decoder.features(
                        members.get(i * members.size() / count).current().order()))
                .toList();
        return spreadOf(features) / randomSpread;
    }

    private static double[] centreOf(List<double[]> points) {
        double[] sum = new double[points.get(0).length];
        for (double[] point : points) {
            for (int i = 0; i < sum.length; i++) sum[i] += point[i];
        }
        for (int i = 0; i < sum.length; i++) sum[i] /= points.size();
        return sum;
    }

    private static double spreadOf(List<double[]> points) {
        double[] middle = centreOf(points);
        // A sum for each feature lets the JIT use vector instructions.
        double[] squares = new double[middle.length];
        for (double[] point : points) {
            for (int i = 0; i < middle.length; i++) squares[i] += (point[i] - middle[i]) * (point[i] - middle[i]);
        }
        return Math.sqrt(DoubleStream.of(squares).sum() / (points.size() - 1));
    }
}
