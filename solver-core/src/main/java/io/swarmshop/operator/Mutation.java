package io.swarmshop.operator;

import io.swarmshop.common.Dice;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Decoder;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.search.Notebook;
import java.util.Optional;

/** Small random changes, made to a copy. The examples take {@code 1 2 3 4 5} from the second place to the fourth. */
public enum Mutation {
    /** One gene moves and those between close up; also called insert. {@code 1 3 4 2 5} */
    SHIFT,
    /** Two genes trade places. {@code 1 4 3 2 5} */
    SWAP,
    /** The problem's own move, such as Or-opt on setups. Where it has none, or without a decoder, it is a shift. */
    OWN;

    public int[] mutate(int[] order, Decoder decoder, Dice dice, Notebook notes) {
        Optional<Mutator> own =
                this == OWN && decoder instanceof ProblemMoves moves ? moves.mutator() : Optional.empty();
        if (own.isEmpty()) return mutate(order, dice, notes);
        int[] mutant = own.get().mutate(order, dice);
        if (notes.isWriting()) notes.add(new Note.Mutated(false, order, -1, -1, mutant));
        return mutant;
    }

    public int[] mutate(int[] order, Dice dice) {
        int from = dice.below(order.length);
        return mutate(order, from, dice.belowExcept(order.length, from));
    }

    public int[] mutate(int[] order, Dice dice, Notebook notes) {
        int from = dice.below(order.length);
        int to = dice.belowExcept(order.length, from);
        int[] mutant = mutate(order, from, to);
        if (notes.isWriting()) notes.add(new Note.Mutated(this == SWAP, order, from, to, mutant));
        return mutant;
    }

    public int[] mutate(int[] order, int from, int to) {
        int[] mutant = order.clone();
        if (this == SWAP) mutant[from] = order[to];
        else if (from < to) System.arraycopy(order, from + 1, mutant, from, to - from);
        else System.arraycopy(order, to, mutant, to + 1, from - to);
        mutant[to] = order[from];
        return mutant;
    }
}
