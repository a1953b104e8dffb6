package io.swarmshop.operator;

import io.swarmshop.common.Dice;
import io.swarmshop.model.AntGuide;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a child from its parents' pairs of neighbours, which is what counts where setups depend on the job before. */
final class EdgeRecombination {
    private static final int NONE = -1;
    private final int[] first;
    private final int[][] successors;
    private final boolean[] used;
    private final @Nullable AntGuide guide;

    EdgeRecombination(int[] first, int[] second, @Nullable AntGuide guide) {
        this.first = first;
        this.guide = guide;
        successors = new int[][] {successorsIn(first), successorsIn(second)};
        used = new boolean[first.length];
    }

    int[] child(Dice dice) {
        int[] child = new int[first.length];
        for (int place = 0; place < child.length; place++) {
            child[place] = place == 0 ? first[0] : after(child[place - 1], dice);
            used[child[place]] = true;
        }
        return child;
    }

    /** The child, with -1 for each gene that does not follow the same one as in the parent. */
    static int[] inherited(int[] child, int[] parent) {
        int[] next = successorsIn(parent);
        return IntStream.range(0, child.length)
                .map(place -> place == 0 || next[child[place - 1]] == child[place] ? child[place] : NONE)
                .toArray();
    }

    /** At a dead end it takes the free gene that looks best (Grefenstette et al. 1985), and of equals the first parent's first. */
    private int after(int gene, Dice dice) {
        int parent = dice.below(2);
        if (isFree(successors[parent][gene])) return successors[parent][gene];
        if (isFree(successors[1 - parent][gene])) return successors[1 - parent][gene];
        int chosen = NONE;
        double most = 0;
        for (int free : first) {
            if (used[free]) continue;
            if (guide == null) return free;
            double appeal = guide.desirability(gene, free);
            if (chosen == NONE || appeal > most) {
                chosen = free;
                most = appeal;
            }
        }
        return chosen;
    }

    private boolean isFree(int gene) {
        return gene != NONE && !used[gene];
    }

    private static int[] successorsIn(int[] order) {
        int[] next = new int[order.length];
        for (int place = 0; place < order.length; place++)
            next[order[place]] = place + 1 < order.length ? order[place + 1] : NONE;
        return next;
    }
}
