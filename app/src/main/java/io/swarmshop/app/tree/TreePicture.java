package io.swarmshop.app.tree;

import io.swarmshop.algorithm.internal.BranchAndBound;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.ShortNames;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.model.Names;
import io.swarmshop.run.Plan;
import io.swarmshop.tree.internal.Branching;
import io.swarmshop.tree.internal.NodeWorking;
import io.swarmshop.tree.internal.SearchTree;
import java.awt.Color;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** A search tree from the top down. A node shows the job that it places, over its bound. */
record TreePicture(Plan plan, SearchTree tree, int chosen) implements Picture {
    static final String KEY =
            "A node shows the job placed and its bound. Blue waits, ✕ is cut, ★ is the best schedule, and +n counts folded nodes.";

    TreeLayout layout(double width, double height) {
        return new TreeLayout(tree, chosen, width, height);
    }

    Branching branching() {
        return BranchAndBound.branchingOf(plan.instance(), plan.objective(), plan.settings());
    }

    NodeWorking workingOf(int number) {
        return new NodeWorking(branching(), plan.objective(), tree.entries().get(number));
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        TreeLayout layout = layout(width, height);
        for (TreeLayout.Box box : layout.boxes.values()) {
            TreeLayout.Box above = layout.boxes.get(box.entry().parent());
            if (above != null)
                pen.line(
                        above.x(),
                        above.y() + TreeLayout.HEIGHT,
                        box.x(),
                        box.y(),
                        Colours.translucent(
                                pen.theme().faintInk(), box.entry().fate() == SearchTree.Fate.CUT ? 0.4 : 0.9),
                        1);
            else if (box.entry().parent() >= 0) {
                pen.line(box.x(), 0, box.x(), box.y(), pen.theme().faintInk(), 1);
                pen.text(
                        Names.count(box.entry().node().depth, "level") + " above",
                        box.x() + TreeLayout.WIDTH / 2 + 6,
                        box.y() + 4,
                        Pen.Align.LEFT,
                        Fonts.TINY,
                        pen.theme().faintInk());
            }
        }
        Branching branching = branching();
        layout.boxes.values().forEach(box -> paint(pen, box, branching));
    }

    private void paint(Pen pen, TreeLayout.Box box, Branching branching) {
        Theme theme = pen.theme();
        SearchTree.Entry entry = box.entry();
        Color colour =
                switch (entry.fate()) {
                    case OPEN -> theme.accent();
                    case BRANCHED -> theme.faintInk();
                    case CUT -> theme.alarm();
                    case BEST, OVERTAKEN -> theme.good();
                };
        double right = box.x() + TreeLayout.WIDTH / 2;
        RoundRectangle2D shape = new RoundRectangle2D.Double(
                box.x() - TreeLayout.WIDTH / 2, box.y(), TreeLayout.WIDTH, TreeLayout.HEIGHT, 8, 8);
        pen.fill(
                shape,
                Colours.mix(
                        colour,
                        theme.background(),
                        entry.fate() == SearchTree.Fate.BEST || entry.fate() == SearchTree.Fate.OPEN ? 0.8 : 0.94));
        pen.outline(
                shape,
                entry.number() == chosen ? theme.ink() : Colours.mix(colour, theme.background(), 0.35),
                entry.number() == chosen ? 2.2 : 1);
        int[] path = entry.node().path();
        List<String> jobs = plan.instance().jobNames();
        String label = path.length == 0
                ? "start"
                : ShortNames.ofJobs(jobs)
                        .fitted(jobs.get(branching.jobOf(path[path.length - 1])), Fonts.SMALL, TreeLayout.WIDTH - 4);
        pen.text(label, box.x(), box.y() + 9, Pen.Align.CENTRE, Fonts.SMALL, theme.faintInk());
        String bound = plan.objective().format(entry.node().bound);
        pen.text(
                bound,
                box.x(),
                box.y() + 22,
                Pen.Align.CENTRE,
                Pen.widthOf(bound, Fonts.BOLD) < TreeLayout.WIDTH - 2 ? Fonts.BOLD : Fonts.TINY,
                theme.ink());
        double foot = box.y() + TreeLayout.HEIGHT + 8;
        if (entry.fate() == SearchTree.Fate.BEST) pen.fill(Pen.star(box.x(), foot, 6), colour);
        for (int way = -1; way <= 1 && entry.fate() == SearchTree.Fate.CUT; way += 2)
            pen.line(box.x() - 3, foot - 3 * way, box.x() + 3, foot + 3 * way, colour, 1.5);
        if (box.folded() == 0) return;
        String count = "+" + (box.folded() < 10_000 ? String.valueOf(box.folded()) : box.folded() / 1000 + "k");
        double left = Math.min(box.x() + 4, right - Pen.widthOf(count, Fonts.TINY));
        pen.box(left - 1, foot - 6, Pen.widthOf(count, Fonts.TINY) + 2, 10, theme.background());
        pen.text(count, left, foot - 1, Pen.Align.LEFT, Fonts.TINY, theme.ink());
    }
}
