package io.swarmshop.app.swarm;

import io.swarmshop.app.session.Frame;
import io.swarmshop.run.SwarmMap;
import java.util.List;

/**
 * Glides the dots from one real population to a later one. It takes up a new frame only when a glide has ended:
 * chasing every step would average the jumps out, and show the swarm tighter than it is.
 */
final class Flight {
    static final long GLIDE_NANOS = 220_000_000;

    private Frame origin;
    private Frame destination;
    private Frame newest;
    private long departure;
    private double progress = 1;

    Flight(Frame first) {
        origin = first;
        destination = first;
        newest = first;
    }

    static Flight ended(Frame from, Frame to) {
        Flight flight = new Flight(to);
        flight.origin = from;
        return flight;
    }

    void aimAt(Frame frame) {
        newest = frame;
    }

    /** Moves on to the given time, and says whether anything moved. */
    boolean advance(long now) {
        if (progress == 1) {
            if (newest.equals(destination)) return false;
            origin = destination;
            destination = newest;
            departure = now;
        }
        progress = Math.min(1, (now - departure) / (double) Math.max(GLIDE_NANOS, destination.restNanos()));
        return true;
    }

    Frame destination() {
        return destination;
    }

    /** Those between which it glides. */
    List<Frame> frames() {
        return leavesTrails() ? List.of(origin, destination) : List.of(destination);
    }

    double progress() {
        return progress;
    }

    SwarmMap.Spot origin(int dot) {
        return (dot < origin.dots().size() ? origin : destination)
                .dots()
                .get(dot)
                .spot();
    }

    SwarmMap.Spot spot(int dot) {
        return between(origin(dot), destination.dots().get(dot).spot());
    }

    SwarmMap.Spot bestSpot() {
        return between(origin.bestSpot(), destination.bestSpot());
    }

    /** Trails make sense within one run only. */
    boolean leavesTrails() {
        return destination.continues(origin);
    }

    private SwarmMap.Spot between(SwarmMap.Spot from, SwarmMap.Spot to) {
        double eased = (1 - Math.cos(Math.PI * progress)) / 2;
        return new SwarmMap.Spot(from.x() + (to.x() - from.x()) * eased, from.y() + (to.y() - from.y()) * eased);
    }
}
