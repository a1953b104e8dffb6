package io.swarmshop.model;

/** A place in the plane: a city's, or one at which a function is read. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The point that lies this share of the way to the other. */
    public Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
}
