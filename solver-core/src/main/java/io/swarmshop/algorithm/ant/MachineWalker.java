package io.swarmshop.algorithm.ant;

import io.swarmshop.common.Dice;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Notebook;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Walks one ant through a job shop. It chooses among the jobs' next operations, and one smells strong once those that usually precede it on its machine are placed.
 */
final class MachineWalker {
    private final MachineTrails trails;
    private final Desirability desirability;
    private final Evaluator evaluator;
    private final OperationDecoder shop;
    private final Dice dice;

    MachineWalker(MachineTrails trails, Evaluator evaluator, Dice dice) {
        this.trails = trails;
        this.evaluator = evaluator;
        this.dice = dice;
        shop = (OperationDecoder) evaluator.decoder();
        desirability = Desirability.advised(shop);
    }

    /** The genes come out in the order of their routes. */
    int[] walk(double alpha, double beta, BooleanSupplier isGreedy) {
        Notebook notes = evaluator.notebook();
        int[] order = new int[shop.size()];
        // The jobs that are done stand in front.
        int[] next = IntStream.range(0, order.length)
                .filter(gene -> gene == 0 || shop.jobOf(gene - 1) != shop.jobOf(gene))
                .toArray();
        int done = 0;
        boolean[] placed = new boolean[order.length];
        double[] greedy = desirability.row(0, beta);
        double[] scent = new double[order.length];
        double[] appeal = new double[next.length];
        for (int gene : next) scent[gene] = trails.scent(gene, placed);
        for (int place = 0; place < order.length; place++) {
            evaluator.checkpoint();
            for (int i = done; i < next.length; i++) appeal[i] = Walker.power(scent[next[i]], alpha) * greedy[next[i]];
            int chosen = isGreedy.getAsBoolean() ? Walker.strongest(appeal, done) : Walker.roulette(appeal, done, dice);
            if (notes.isWriting()) notes.add(ChoiceNotes.of(next, done, chosen, alpha, scent, greedy, appeal));
            int gene = next[chosen];
            order[place] = gene;
            placed[gene] = true;
            boolean goesOn = gene + 1 < order.length && shop.jobOf(gene + 1) == shop.jobOf(gene);
            next[chosen] = goesOn ? gene + 1 : next[done++];
            for (int i = done; i < next.length; i++) {
                int other = next[i];
                boolean wasWeakest = shop.machineOf(other) == shop.machineOf(gene)
                        && trails.level(shop.jobOf(gene), other) == scent[other];
                if (wasWeakest || other == gene + 1) scent[other] = trails.scent(other, placed);
            }
        }
        return order;
    }
}
