package io.swarmshop.explain;

import io.swarmshop.parameter.Parameter;
import java.util.List;

/** One thing that an algorithm did to a member, with the numbers that it used. Nobody writes to the arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public sealed interface Note {
    enum Pull {
        INERTIA,
        COGNITIVE,
        SOCIAL,
        CONGREGATION
    }

    /** It was drawn at random. */
    record Drawn() implements Note {}

    /** It was there a step before, and stays as it was. */
    record Kept() implements Note {}

    /** A random number was held against the probability that a parameter holds. */
    record Toss(Parameter parameter, double probability, double draw) implements Note {
        public boolean won() {
            return draw < probability;
        }
    }

    /**
     * One term of a key's new velocity: {@code weight × draw × (target − x)}. Inertia has no draw, and its target is the old velocity.
     */
    record Term(Pull pull, int key, double weight, double draw, double target, double x, double value)
            implements Note {}

    /**
     * A key has moved.
     *
     * @param wanted the sum of its terms
     * @param velocity that sum within the speed limit
     * @param free where it would be without walls
     */
    record Landed(int key, double wanted, double velocity, double free, double x) implements Note {}

    /** Keys were sorted into an order. */
    record Sorted(double[] keys, int[] order) implements Note {}

    /** A coin chose between two parents for each key. */
    record Mixed(double[] better, double[] worse, double bias, double[] draws) implements Note {}

    /**
     * A crossover of the block from {@code from} up to but not including {@code to}.
     *
     * @param kept the child before the second parent filled it in, with negative numbers in the empty places
     */
    record Crossed(
            String operator, int[] first, int[] second, int from, int to, boolean toFront, int[] kept, int[] child)
            implements Note {}

    /** Both places are -1 for a problem's own move, which may change many. */
    record Mutated(boolean isSwap, int[] before, int from, int to, int[] after) implements Note {}

    /** A gene that an ant could take. Its appeal is pheromone^α × desirability, in which β is already included. */
    record Option(int gene, double pheromone, double desirability, double appeal) {}

    /**
     * An ant filled a place.
     *
     * @param options the most appealing few, strongest first, and always the one that was taken
     * @param open how many genes there were to choose from
     * @param totalAppeal of all of those
     */
    record Chose(int gene, double alpha, List<Option> options, int open, double totalAppeal) implements Note {}

    /** A local search took over where the other notes end. */
    record Improved(int[] before, long valueBefore, int[] after, long valueAfter) implements Note {}
}
