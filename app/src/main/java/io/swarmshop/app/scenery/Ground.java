package io.swarmshop.app.scenery;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.model.Point;
import io.swarmshop.problem.function.TypedFunction;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A square part of a function, sampled once, and coloured by height with contour lines. */
final class Ground {
    /** The corner with the least x and y, and the length of a side. */
    record Patch(TypedFunction function, Point corner, double side) {
        static Patch whole(TypedFunction function) {
            return new Patch(function, new Point(function.from(), function.from()), function.to() - function.from());
        }

        /** As near to being centred on the point as the function's square allows. */
        Patch around(Point centre, double newSide) {
            DoubleUnaryOperator start =
                    middle -> Math.max(function.from(), Math.min(function.to() - newSide, middle - newSide / 2));
            return new Patch(
                    function, new Point(start.applyAsDouble(centre.x()), start.applyAsDouble(centre.y())), newSide);
        }

        Point at(double across, double up) {
            return new Point(corner.x() + across * side, corner.y() + up * side);
        }

        boolean holds(Point point) {
            return point.x() >= corner.x()
                    && point.x() <= corner.x() + side
                    && point.y() >= corner.y()
                    && point.y() <= corner.y() + side;
        }
    }

    private static final int SIDE = 512;
    private static final int LEVELS = 14;
    private static final int MOST_KNOWN = 6;
    private static final Map<Patch, Ground> KNOWN = new ConcurrentHashMap<>();
    private static final Map<Theme, List<Color>> RAMPS = Map.of(
            Theme.LIGHT,
                    Stream.of(0x5f9fd6, 0x9fd0e0, 0xd9edd0, 0xf6ebc0, 0xe6bf90)
                            .map(Color::new)
                            .toList(),
            Theme.DARK,
                    Stream.of(0x0b2447, 0x14466b, 0x256560, 0x5a6e3e, 0x80633a)
                            .map(Color::new)
                            .toList());

    final Patch patch;
    /** From 0 at the lowest to 1 at the highest, row by row from the top. Not a number where the function has no value. */
    private final float[] heights = new float[SIDE * SIDE];

    private final Map<Theme, BufferedImage> images = new ConcurrentHashMap<>();

    /** Heights are logarithmic, so that a valley's floor has contours even beside steep walls. The median comes out near the middle. */
    private Ground(Patch patch) {
        this.patch = patch;
        double[] values = new double[heights.length];
        Arrays.setAll(
                values,
                cell -> patch.function()
                                .valueAt(patch.at(
                                        (cell % SIDE + 0.5) / SIDE, 1 - (Math.floorDiv(cell, SIDE) + 0.5) / SIDE))
                        / 4);
        double[] sample = IntStream.range(0, values.length / 37)
                .mapToDouble(each -> values[37 * each])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // A pole must not flatten all the rest.
        DoubleUnaryOperator quantile = share -> sample.length == 0 ? 0 : sample[(int) (share * (sample.length - 1))];
        double low = quantile.applyAsDouble(0.001);
        double range = Math.max(Double.MIN_NORMAL, quantile.applyAsDouble(0.999) - low);
        double median = Math.max(1e-6, Math.min(0.45, (quantile.applyAsDouble(0.5) - low) / range));
        double bend = (1 - 2 * median) / (median * median);
        for (int cell = 0; cell < values.length; cell++)
            heights[cell] = Double.isFinite(values[cell])
                    ? (float) (Math.log1p(bend * Math.max(0, Math.min(1, (values[cell] - low) / range)))
                            / Math.log1p(bend))
                    : Float.NaN;
    }

    /** Takes some tens of milliseconds the first time. */
    static Ground of(Patch patch) {
        if (KNOWN.size() > MOST_KNOWN) KNOWN.keySet().removeIf(other -> !other.equals(Patch.whole(patch.function())));
        return KNOWN.computeIfAbsent(patch, Ground::new);
    }

    BufferedImage image(Theme theme) {
        return images.computeIfAbsent(theme, this::paint);
    }

    private BufferedImage paint(Theme theme) {
        List<Color> ramp = requireNonNull(RAMPS.get(theme));
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Color ink = theme.ink();
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                double height = heightAt(row, column) * (ramp.size() - 1.0);
                int stop = Math.min(ramp.size() - 2, (int) height);
                Color colour = Double.isNaN(height)
                        ? ((row + column) % 10 < 2 ? theme.rule() : theme.wash())
                        : Colours.mix(
                                Colours.mix(ramp.get(stop), ramp.get(stop + 1), height - stop),
                                ink,
                                0.3 * contourAt(row, column));
                image.setRGB(column, row, colour.getRGB());
            }
        }
        return image;
    }

    /** How much of the pixel a contour line covers, judged by the slope. */
    private double contourAt(int row, int column) {
        double level = LEVELS * heightAt(row, column) + 0.5;
        double across = heightAt(row, column + 1) - heightAt(row, column - 1);
        double down = heightAt(row + 1, column) - heightAt(row - 1, column);
        double pixelsAway =
                Math.abs(level - Math.rint(level)) / (LEVELS * Math.sqrt(across * across + down * down) / 2);
        return pixelsAway < 1 ? 1 - pixelsAway : 0;
    }

    private double heightAt(int row, int column) {
        return heights[Math.max(0, Math.min(SIDE - 1, row)) * SIDE + Math.max(0, Math.min(SIDE - 1, column))];
    }
}
