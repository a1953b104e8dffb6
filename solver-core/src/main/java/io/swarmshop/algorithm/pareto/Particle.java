package io.swarmshop.algorithm.pareto;

import io.swarmshop.common.Dice;
import io.swarmshop.search.Solution;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** A particle of Sha and Lin: a position, and a velocity of -1, 0 or 1 for each gene. Its two kinds move differently. */
abstract class Particle {
    /** Where the personal and the global best have each gene, and the probabilities c₁ and c₂ of following them. */
    @SuppressWarnings("ArrayRecordComponent") // Only read, never compared.
    record Guides(int[] personal, int[] global, double cognitive, double social) {
        static final int NOWHERE = -1;

        /** The place to which a draw from 0 to 1 sends the gene. */
        int placeFor(int gene, double draw) {
            if (draw < cognitive) return personal[gene];
            return draw < cognitive + social ? global[gene] : NOWHERE;
        }
    }

    final int[] velocity;

    Particle(int[] velocity) {
        this.velocity = velocity;
    }

    static int[] randomVelocity(int genes, Dice dice) {
        return IntStream.generate(() -> dice.below(3) - 1).limit(genes).toArray();
    }

    /** Each gene keeps its velocity with the probability w, and otherwise comes to rest. */
    final void slowDown(double inertia, Dice dice) {
        for (int gene = 0; gene < velocity.length; gene++) {
            if (velocity[gene] != 0 && !dice.chance(inertia)) velocity[gene] = 0;
        }
    }

    /** @param random gives numbers from 0 to 1 */
    abstract void move(Guides guides, DoubleSupplier random);

    abstract void mutate(Dice dice);

    /** The order that the position stands for. */
    abstract int[] order();

    /** What to remember of the present position, which gave this solution. */
    abstract Landmark landmark(Solution solution);
}
