package io.swarmshop.algorithm.ant;

import io.swarmshop.common.Dice;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Notebook;
import java.util.function.BooleanSupplier;

/** Walks one ant: it fills place after place, by trails and desirability. */
record Walker(Trails trails, Desirability desirability, Evaluator evaluator, Dice dice) {
    /** The genes that the ant has yet to use wait in the rest of the array. */
    int[] walk(double alpha, double beta, BooleanSupplier isGreedy) {
        Notebook notes = evaluator.notebook();
        int[] order = dice.permutation(evaluator.decoder().size());
        double[] scent = new double[order.length];
        double[] appeal = new double[order.length];
        for (int place = 0; place < order.length; place++) {
            evaluator.checkpoint();
            int row = trails.row(order, place);
            trails.smell(row, scent);
            double[] greedy = desirability.row(row, beta);
            for (int i = place; i < order.length; i++) appeal[i] = power(scent[order[i]], alpha) * greedy[order[i]];
            int chosen = isGreedy.getAsBoolean() ? strongest(appeal, place) : roulette(appeal, place, dice);
            if (notes.isWriting()) notes.add(ChoiceNotes.of(order, place, chosen, alpha, scent, greedy, appeal));
            int gene = order[chosen];
            order[chosen] = order[place];
            order[place] = gene;
        }
        return order;
    }

    static double power(double base, double exponent) {
        return exponent == 1 ? base : StrictMath.pow(base, exponent);
    }

    static int strongest(double[] appeal, int from) {
        int strongest = from;
        for (int i = from + 1; i < appeal.length; i++) {
            if (appeal[i] > appeal[strongest]) strongest = i;
        }
        return strongest;
    }
    /** Draws an index with a probability in proportion to its appeal. */
    static int roulette(double[] appeal, int from, Dice dice) {
        double total = 0;
        for (int i = from; i < appeal.length; i++) total += appeal[i];
        double ticket = dice.uniform() * total;
        for (int i = from; i < appeal.length - 1; i++) {
            ticket -= appeal[i];
            if (ticket < 0) return i;
        }
        return appeal.length - 1;
    }
}
