package io.swarmshop.app.tree;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.export.Handout;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.tree.internal.NodeWorking;
import java.util.List;

/** A node's bound as it is worked out on paper, over its partial schedule. */
record NodePicture(Instance instance, NodeWorking working) implements Picture {
    private static final double LINE = 16;
    private static final double LEAST_CHART = 64;

    @Override
    public void paint(Pen pen, double width, double height) {
        Working.Step step = working.step();
        List<String> lines = Pen.wrapped(step.text(), width);
        for (int line = 0; line < lines.size(); line++)
            pen.text(
                    lines.get(line),
                    0,
                    (line + 0.5) * LINE,
                    Pen.Align.LEFT,
                    Fonts.NORMAL,
                    pen.theme().ink());
        double top = lines.size() * LINE + 4;
        Schedule partial = working.branching().schedule(working.entry().node().path());
        double table = Math.min(
                (step.rows().size() + 1.3) * TablePicture.ROW,
                Math.max(
                        4 * TablePicture.ROW,
                        height - top - (partial.operations().isEmpty() ? 0 : LEAST_CHART)));
        pen.shifted(
                0, top, () -> new TablePicture(step.headings(), step.rows(), step.marked()).paint(pen, width, table));
        double rest = Math.min(height - top - table, Handout.heightOfChart(instance));
        if (!partial.operations().isEmpty() && rest >= LEAST_CHART - 1)
            pen.shifted(0, top + table, () -> GanttChart.of(instance, partial)
                    .picture()
                    .paint(pen, width, rest));
    }
}
