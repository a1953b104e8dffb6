package io.swarmshop.problem.setups.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Point;
import java.util.List;

/** How far apart two places are. All but the last are TSPLIB's rules (Reinelt 1991). */
public enum Distance {
    EUC_2D,
    CEIL_2D,
    MAN_2D,
    ATT,
    /** On the globe. A place is a latitude and a longitude, each as degrees.minutes. */
    GEO,
    /** Straight, to a thousandth, for a map so small that whole numbers would blur it. */
    FINE;

    private static final double TSPLIB_PI = 3.141592;
    private static final double EARTH_RADIUS = 6378.388;

    public static Distance byId(String id) {
        return Ids.find("distance", id, List.of(values()), Ids::of);
    }

    /** In ticks. */
    long between(Point from, Point to) {
        double across = from.x() - to.x();
        double up = from.y() - to.y();
        return switch (this) {
            case EUC_2D -> Ticks.of(Math.round(from.distanceTo(to)));
            case CEIL_2D -> Ticks.of((long) Math.ceil(from.distanceTo(to)));
            case MAN_2D -> Ticks.of(Math.round(Math.abs(across) + Math.abs(up)));
            case ATT -> Ticks.of((long) Math.ceil(Math.sqrt((across * across + up * up) / 10)));
            case GEO -> Ticks.of((long) (EARTH_RADIUS * angleBetween(from, to) + 1));
            case FINE -> Math.round(from.distanceTo(to) * Ticks.PER_UNIT);
        };
    }

    private static double angleBetween(Point from, Point to) {
        double longitudes = StrictMath.cos(radians(from.y()) - radians(to.y()));
        double latitudes = StrictMath.cos(radians(from.x()) - radians(to.x()));
        double summed = StrictMath.cos(radians(from.x()) + radians(to.x()));
        return StrictMath.acos(Math.min(1, ((1 + longitudes) * latitudes - (1 - longitudes) * summed) / 2));
    }

    private static double radians(double degreesAndMinutes) {
        double degrees = (double) (long) degreesAndMinutes;
        return TSPLIB_PI * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }
}
