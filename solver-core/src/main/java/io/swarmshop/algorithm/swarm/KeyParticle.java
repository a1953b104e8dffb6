package io.swarmshop.algorithm.swarm;

import io.swarmshop.common.Dice;
import io.swarmshop.operator.Keys;

/** A particle in the cube of keys, whose walls stand at 0 and 1. */
final class KeyParticle {
    /** What happens to a key that flies into a wall. */
    enum Walls {
        CLAMP,
        BOUNCE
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
    void move(double speedLimit, Walls walls) {
        for (int gene = 0; gene < keys.length; gene++) {
            velocity[gene] = clamp(velocity[gene], -speedLimit, speedLimit);
            double free = keys[gene] + velocity[gene];
            keys[gene] = clamp(free, 0, 1);
            if (walls == Walls.BOUNCE && keys[gene] != free) {
                keys[gene] -= free - keys[gene];
                velocity[gene] = -velocity[gene];
            }
        }
    }

    void jumpTo(int[] order) {
        System.arraycopy(Keys.of(order), 0, keys, 0, keys.length);
    }

    void rememberKeys() {
        System.arraycopy(keys, 0, bestKeys, 0, keys.length);
    }

    private static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }
}
