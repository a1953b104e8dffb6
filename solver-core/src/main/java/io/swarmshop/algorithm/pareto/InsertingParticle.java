package io.swarmshop.algorithm.pareto;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.search.Solution;
import java.util.function.DoubleSupplier;

/** Sha and Lin's flow shop particle (sections 4.1 to 4.3): a job at place p, from 1, has a priority within 0.5 of p. */
final class InsertingParticle extends Particle {
    final double[] priority;

    InsertingParticle(double[] priority, int[] velocity) {
        super(velocity);
        this.priority = priority;
    }

    static InsertingParticle at(int[] order, Dice dice) {
        double[] priority = new double[order.length];
        for (int place = 0; place < order.length; place++) priority[order[place]] = near(place, dice.uniform());
        return new InsertingParticle(priority, randomVelocity(order.length, dice));
    }

    /** A moving job drifts on by one place. One at rest may jump to where a guide has it, and gains speed that way. */
    @Override
    void move(Guides guides, DoubleSupplier random) {
        for (int job = 0; job < priority.length; job++) {
            if (velocity[job] != 0) {
                priority[job] += velocity[job];
                continue;
            }
            int place = guides.placeFor(job, random.getAsDouble());
            if (place == Guides.NOWHERE) continue;
            velocity[job] = place + 1 <= priority[job] ? -1 : 1;
            priority[job] = near(place, random.getAsDouble());
        }
    }

    /** Throws one job into the other half of the order. */
    @Override
    void mutate(Dice dice) {
        int job = dice.below(priority.length);
        double half = priority.length / 2.0;
        boolean isEarly = priority[job] <= half;
        priority[job] = isEarly ? dice.uniform(half, priority.length) : dice.uniform(0, half);
        velocity[job] = isEarly ? 1 : -1;
    }

    @Override
    int[] order() {
        return Ranks.ascending(priority.length, job -> priority[job]);
    }

    @Override
    Landmark landmark(Solution solution) {
        return new Landmark(solution, Ranks.of(solution.order()), priority.clone());
    }

    /** The paper's p + rand - 0.5, for a place that counts from 0. */
    private static double near(int place, double draw) {
        return place + draw + 0.5;
    }
}
