package io.swarmshop.algorithm.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.tree.internal.Branching;
import io.swarmshop.tree.internal.Frontier;
import io.swarmshop.tree.internal.SearchTree;
import io.swarmshop.tree.internal.Subproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Branch and bound (Land and Doig 1960). Every node counts as one evaluation. */
public final class BranchAndBound extends Algorithm implements SearchTree.Growing {
    public static final Parameter ORDER = Parameter.choice("search", "Search", Frontier.Order.DEPTH_FIRST)
            .withHelp(
                    "Depth first follows one branch to a whole schedule. Best first always takes the node with the least bound.")
            .needingRestart();
    public static final Parameter BOUND = Parameter.choice("bound", "Bound", Branching.Strength.STRONG)
            .withHelp("A strong bound is more work at each node, and cuts more of the tree.")
            .needingRestart();
    public static final Method METHOD = new Method(
                    "bnb",
                    "B&B",
                    "Branch and bound",
                    "Splits the schedules into branches, and cuts each branch whose bound cannot beat the best so far. It proves the optimum of small shops, after Ignall and Schrage (1965) and Giffler and Thompson (1960).",
                    Method.Family.TREE,
                    List.of(ORDER, BOUND),
                    BranchAndBound::new)
            .needing((instance, decoder) -> Branching.suits(instance));

    /** The first steps branch one node each, so that they can be followed. Later ones branch ever more. */
    private static final int SINGLE_STEPS = 100;

    private static final int MOST_IN_A_STEP = 500;

    private final Branching branching;
    private final Frontier open;
    private final SearchTree tree = new SearchTree();
    private long steps;

    private BranchAndBound(Context context) {
        super(context);
        branching = branchingOf(
                context.instance(),
                context.objectives().get(0),
                context.settings().get());
        open = new Frontier(choice(ORDER, Frontier.Order.class));
    }

    public static Branching branchingOf(Instance instance, Objective objective, Settings settings) {
        return Branching.of(instance, objective, settings.choice(BOUND, Branching.Strength.class));
    }

    /** The jobs as listed, or the user's start, are the first schedule to beat. */
    @Override
    public void start() {
        evaluator.score(Genome.of(decoder).first());
        Subproblem root = tree.add(null, 0, branching.bound(new int[0], notes.working()));
        if (root.bound < best()) open.addAll(List.of(root));
        else tree.mark(root, SearchTree.Fate.CUT, best());
        evaluator.prove(Math.min(best(), root.bound));
    }

    @Override
    public void step() {
        long count = ++steps <= SINGLE_STEPS ? 1 : Math.min(MOST_IN_A_STEP, steps - SINGLE_STEPS);
        for (; count > 0 && !open.isEmpty(); count--) branch(open.take());
        evaluator.prove(Math.min(best(), open.leastBound()));
    }

    private void branch(Subproblem node) {
        tree.mark(node, SearchTree.Fate.BRANCHED, best());
        long before = best();
        int[] path = Arrays.copyOf(node.path(), node.depth + 1);
        List<Subproblem> children = new ArrayList<>();
        for (int move : branching.movesAfter(node.path())) {
            evaluator.checkpoint();
            path[node.depth] = move;
            Subproblem child = tree.add(node, move, Math.max(node.bound, branching.bound(path, notes.working())));
            if (child.bound < best() && child.depth == branching.depth()) complete(child);
            else {
                evaluator.count(1);
                if (child.bound < best()) children.add(child);
                else tree.mark(child, SearchTree.Fate.CUT, best());
            }
        }
        open.addAll(children);
        if (best() < before) open.cut(best(), hopeless -> tree.mark(hopeless, SearchTree.Fate.CUT, best()));
    }

    /** A bound that leaves out setups or buffers may promise more than the schedule keeps. */
    private void complete(Subproblem leaf) {
        long before = best();
        long value = offer(branching.schedule(leaf.path())).value();
        tree.mark(leaf, value < before ? SearchTree.Fate.BEST : SearchTree.Fate.CUT, Math.min(value, before));
    }

    private long best() {
        return evaluator.best().value();
    }

    @Override
    public boolean isFinished() {
        return open.isEmpty();
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }

    @Override
    public SearchTree tree() {
        return tree;
    }
}
