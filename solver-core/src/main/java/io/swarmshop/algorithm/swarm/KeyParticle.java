package io.swarmshop.algorithm.swarm;

import io.swarmshop.common.Dice;
import io.swarmshop.explain.Note;
import io.swarmshop.operator.Keys;
import io.swarmshop.search.Notebook;
import java.util.List;

/** A particle in the cube of keys, whose walls stand at 0 and 1. */
final class KeyParticle {
    /** What happens to a key that flies into a wall. */
    enum Walls {
        CLAMP,
        BOUNCE,
        NONE
    }

    final double[] keys;
    final double[] velocity;
    final double[] bestKeys;

    /** A particle at a random place, flying in a random direction. */
    KeyParticle(int genes, double speedLimit, Dice dice) {
        keys = Keys.random(genes, dice);
        velocity = new double[genes];
        for (int gene = 0; gene < genes; gene++) velocity[gene] = dice.uniform(-speedLimit, speedLimit);
        bestKeys = keys.clone();
    }

    /** Adds the velocity to the keys. The speed limit is at most 1, so one bounce is enough. */
    void move(double speedLimit, Walls walls, Notebook notes) {
        for (int gene = 0; gene < keys.length; gene++) {
            double wanted = velocity[gene];
            double limited = clamp(wanted, -speedLimit, speedLimit);
            velocity[gene] = limited;
            double free = keys[gene] + velocity[gene];
            keys[gene] = walls == Walls.NONE ? free : clamp(free, 0, 1);
            if (walls == Walls.BOUNCE && keys[gene] != free) {
                keys[gene] -= free - keys[gene];
                velocity[gene] = -velocity[gene];
            }
            if (notes.isWriting()) notes.add(new Note.Landed(gene, wanted, limited, free, keys[gene]));
        }
    }

    void jumpTo(double[] place) {
        System.arraycopy(place, 0, keys, 0, keys.length);
    }

    /** The mean distance from the centre of the swarm (Amiri's equation 2.6). */
    static double diversity(List<KeyParticle> particles) {
        double[] centre = new double[particles.get(0).keys.length];
        for (KeyParticle particle : particles) {
            for (int j = 0; j < centre.length; j++) centre[j] += particle.keys[j] / particles.size();
        }
        double distances = 0;
        for (KeyParticle particle : particles) {
            double squares = 0;
            for (int j = 0; j < centre.length; j++)
                squares += (particle.keys[j] - centre[j]) * (particle.keys[j] - centre[j]);
            distances += Math.sqrt(squares);
        }
        return distances / particles.size();
    }

    void rememberKeys() {
        System.arraycopy(keys, 0, bestKeys, 0, keys.length);
    }

    private static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }
}
