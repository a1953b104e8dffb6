package io.swarmshop.algorithm.ant;

import io.swarmshop.explain.Note;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Notes an ant's choice. It lists only a few options, or the notes on one ant would grow with the square of the genes. */
final class ChoiceNotes {
    private static final int LISTED = 8;

    private ChoiceNotes() {}

    /** The open genes stand in the order from {@code place} on. Appeal is by index in the order, and the rest by gene. */
    static Note.Chose of(
            int[] order, int place, int chosen, double alpha, double[] scent, double[] greedy, double[] appeal) {
        Comparator<Note.Option> weakestFirst = Comparator.comparingDouble(Note.Option::appeal);
        IntFunction<Note.Option> option = i -> new Note.Option(order[i], scent[order[i]], greedy[order[i]], appeal[i]);
        PriorityQueue<Note.Option> others = new PriorityQueue<>(weakestFirst);
        double total = 0;
        for (int i = place; i < order.length; i++) {
            total += appeal[i];
            if (i == chosen
                    || (others.size() == LISTED - 1
                            && appeal[i] <= others.element().appeal())) continue;
            others.add(option.apply(i));
            if (others.size() == LISTED) others.remove();
        }
        List<Note.Option> listed = Stream.concat(Stream.of(option.apply(chosen)), others.stream())
                .sorted(weakestFirst.reversed())
                .toList();
        return new Note.Chose(order[chosen], alpha, listed, order.length - place, total);
    }
}
