package io.swarmshop.app.scenery;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Point;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.problem.setups.internal.Distance;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Where cities stand in a picture.
 *
 * @param isGlobe whether a place is a latitude and a longitude, so that its first number runs upwards
 * @param extent what is shown, with y upwards
 */
record Atlas(List<String> names, List<Point> places, boolean isGlobe, Rectangle2D extent) {
    private static final double MARGIN = 0.05;
    private static final double INSET = 14;
    /** Finding the rule takes a look at every distance, and an instance is drawn many times over. */
    private static final Map<List<Point>, Boolean> ON_GLOBE = Collections.synchronizedMap(new WeakHashMap<>());

    static Atlas of(Instance instance) {
        boolean isGlobe = ON_GLOBE.computeIfAbsent(instance.places(), any -> Cities.of(instance)
                .filter(cities -> cities.distance() == Distance.GEO)
                .isPresent());
        List<Point> shown =
                instance.places().stream().map(place -> turned(place, isGlobe)).toList();
        Rectangle2D box = new Rectangle2D.Double(shown.get(0).x(), shown.get(0).y(), 0, 0);
        shown.forEach(place -> box.add(place.x(), place.y()));
        double longest = Math.max(box.getWidth(), box.getHeight());
        double margin = longest == 0 ? 50 : MARGIN * longest;
        return new Atlas(
                instance.jobNames(),
                instance.places(),
                isGlobe,
                new Rectangle2D.Double(
                        box.getX() - margin,
                        box.getY() - margin,
                        box.getWidth() + 2 * margin,
                        box.getHeight() + 2 * margin));
    }

    Atlas moving(int city, Point to) {
        List<Point> moved = new ArrayList<>(places);
        moved.set(city, to);
        return new Atlas(names, moved, isGlobe, extent);
    }

    List<Point> pixels(Point size) {
        double scale = scale(size);
        return places.stream()
                .map(place -> turned(place, isGlobe))
                .map(place -> new Point(
                        size.x() / 2 + scale * (place.x() - extent.getCenterX()),
                        size.y() / 2 - scale * (place.y() - extent.getCenterY())))
                .toList();
    }

    /** Rounded to about a pixel. */
    Point placeAt(Point pixel, Point size) {
        double scale = scale(size);
        int decimals = (int) Math.max(0, Math.ceil(Math.log10(scale / 2)));
        DoubleUnaryOperator rounded = number -> BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        return turned(
                new Point(
                        rounded.applyAsDouble(extent.getCenterX()
                                + (Math.max(0, Math.min(size.x(), pixel.x())) - size.x() / 2) / scale),
                        rounded.applyAsDouble(extent.getCenterY()
                                - (Math.max(0, Math.min(size.y(), pixel.y())) - size.y() / 2) / scale)),
                isGlobe);
    }

    private double scale(Point size) {
        return Math.min(
                Math.max(1, size.x() - 2 * INSET) / extent.getWidth(),
                Math.max(1, size.y() - 2 * INSET) / extent.getHeight());
    }

    private static Point turned(Point place, boolean isGlobe) {
        return isGlobe ? new Point(place.y(), place.x()) : place;
    }
}
