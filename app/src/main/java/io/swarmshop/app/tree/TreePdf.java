package io.swarmshop.app.tree;

import io.swarmshop.algorithm.internal.BranchAndBound;
import io.swarmshop.app.export.Handout;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Names;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.tree.internal.Branching;
import io.swarmshop.tree.internal.NodeWorking;
import io.swarmshop.tree.internal.SearchTree;
import java.util.Locale;

/** The whole search of branch and bound, node by node. */
public final class TreePdf {
    private static final int MOST_NODES = 400;
    private static final double TREE_HEIGHT = 520;

    private TreePdf() {}

    public static byte[] of(Plan plan) {
        Snapshot last = Search.solve(plan.withLimits(Limits.NONE.withEvaluations(MOST_NODES + 1)));
        if (last.evaluations() > MOST_NODES)
            throw new InputException("the tree of " + plan.instance().name() + " has more than " + MOST_NODES
                    + " nodes, which is too many to print; take fewer jobs"
                    + (plan.settings().choice(BranchAndBound.BOUND, Branching.Strength.class)
                                    == Branching.Strength.STRONG
                            ? ""
                            : ", or the strong bound"));
        TreePicture picture = TreePanel.pictureOf(plan, last);
        Branching branching = picture.branching();
        Handout handout = new Handout()
                .text(branching.rule() + " The search is " + TreePanel.settingsOf(plan.settings())
                        + ". The first schedule to beat is "
                        + (plan.steering().start().isPresent() ? "the given start." : "that of the jobs as listed."))
                .picture(
                        "The tree has " + Names.count((int) picture.tree().size(), "node")
                                + ". Each shows the job placed and its bound. A cross marks a cut, and a star the best schedule.",
                        picture,
                        Math.min(
                                TREE_HEIGHT,
                                70
                                        + 56.0
                                                * picture.tree().entries().stream()
                                                        .mapToInt(entry -> entry.node().depth)
                                                        .max()
                                                        .orElse(0)));
        for (SearchTree.Entry entry : picture.tree().entries()) {
            NodeWorking working = new NodeWorking(branching, plan.objective(), entry);
            handout.heading(working.title())
                    .step(entry.parent() < 0 ? "" : "A branch of node " + (entry.parent() + 1) + ". ", working.step());
        }
        return handout.picture(
                        "No node is left, so " + plan.objective().title().toLowerCase(Locale.ROOT) + " "
                                + plan.objective().format(last.best().value()) + " is optimal.",
                        GanttChart.of(plan.instance(), last.best().schedule(plan.decoder()))
                                .picture(),
                        Handout.heightOfChart(plan.instance()))
                .pdf(plan.instance().name() + ": " + plan.method().title());
    }
}
