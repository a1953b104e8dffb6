package io.swarmshop.tree.internal;

import io.swarmshop.edit.Edits;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.ProblemKind;
import java.util.Set;

/** How one kind of problem splits into partial schedules, and what each promises. A partial schedule is the path of moves that leads to it. */
public interface Branching {
    enum Strength {
        WEAK,
        STRONG
    }

    static boolean suits(Instance instance) {
        return instance instanceof Shop shop && !Feature.FIXED_STEPS.isIn(shop);
    }

    static Branching of(Instance instance, Objective objective, Strength strength) {
        Shop shop = (Shop) instance;
        boolean strong = strength == Strength.STRONG;
        boolean oneMachine = ProblemKind.of(shop).equals(ProblemKind.SINGLE_MACHINE)
                && Feature.cover(Set.of(Feature.RELEASES), shop)
                && shop.problem() != Problem.FLEXIBLE_LINE
                && !shop.isAlwaysZero(objective);
        if (oneMachine && objective == Objective.MAX_LATENESS) return new LatenessBranching(shop, strong);
        if (oneMachine
                && !shop.hasReleaseDates()
                && (objective == Objective.TARDINESS || objective == Objective.WEIGHTED_TARDINESS))
            return new TardinessBranching(shop, objective, strong);
        if (Edits.hasOneOrder(shop)) return new FlowBranching(shop, objective, strong);
        return shop.problem() == Problem.JOB_SHOP
                ? new ActiveBranching(shop, objective, strong)
                : new ListBranching(shop, objective, strong);
    }

    /** A sentence or two on how a node is split. */
    String rule();

    /** The length of a path that is a whole schedule. */
    int depth();

    int[] movesAfter(int[] path);

    /** No schedule below the node is better. {@code working} is told how it comes about. */
    long bound(int[] path, Working working);

    /** The operations that the path has placed. */
    Schedule schedule(int[] path);

    /** The job that a move places. */
    int jobOf(int move);

    /** Such as "J2, J1, …". */
    String inWords(int[] path);
}
