package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;

/** Simulated annealing through the decoder, for any problem and objective. Each cycle starts from the leader. */
final class OrderAnnealing {
    private static final int LONGEST_BLOCK = 8;
    private static final int NEAR = 12;

    private final Decoder decoder;
    private final Worker worker;
    private final Dice dice;
    private final long[] values = new long[1];

    OrderAnnealing(Decoder decoder, Worker worker) {
        this.decoder = decoder;
        this.worker = worker;
        dice = worker.dice;
    }

    void run() {
        int size = decoder.size();
        Thermostat thermostat = new Thermostat(0.1, 0.002, 100L * size, dice);
        int[] trial = new int[size];
        while (true) {
            int[] order = worker.leader().order(decoder);
            long value = score(order);
            while (!thermostat.tick()) {
                change(order, trial);
                long changed = score(trial);
                if (thermostat.accepts(changed - value)) {
                    System.arraycopy(trial, 0, order, 0, size);
                    value = changed;
                }
            }
        }
    }

    /** Swaps two genes, or moves one or a block. */
    private void change(int[] order, int[] into) {
        int size = order.length;
        System.arraycopy(order, 0, into, 0, size);
        if (size < 2) return;
        int first = dice.below(size - 1);
        int last = first + 1 + dice.below(Math.min(size - 1 - first, dice.chance(0.5) ? NEAR : size));
        if (dice.chance(0.35)) {
            into[first] = order[last];
            into[last] = order[first];
            return;
        }
        int block = dice.chance(0.75) ? 1 : 1 + dice.below(Math.min(last - first, LONGEST_BLOCK));
        int cut = dice.chance(0.5) ? first + block : last + 1 - block;
        System.arraycopy(order, cut, into, first, last + 1 - cut);
        System.arraycopy(order, first, into, first + last + 1 - cut, cut - first);
    }

    private long score(int[] order) {
        decoder.evaluate(order, order.length, values);
        if (worker.isNews(values[0])) worker.report(Find.of(values[0], order.clone()));
        worker.spend(1);
        return values[0];
    }
}
