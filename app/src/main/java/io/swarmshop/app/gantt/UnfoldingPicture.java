package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.model.Operation;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A chart part of the way through its decoding, on the scale of the finished one. */
record UnfoldingPicture(GanttChart chart, List<Operation> placed, List<Operation> rivals) implements Picture {
    @Override
    public void paint(Pen pen, double width, double height) {
        GanttGeometry geometry = new GanttGeometry(chart, Viewport.WHOLE, width, height);
        new FramePainter(pen, chart, geometry).paintBehind();
        BarPainter painter = new BarPainter(pen, geometry, chart.labels(), Selection.NONE, Set.of());
        Set<Operation> done = Set.copyOf(placed);
        boolean isFinished =
                chart.bars().noneMatch(bar -> bar.kind() == Bar.Kind.WORK && !done.contains(bar.operation()));
        if (placed.isEmpty()) return;
        Operation newest = placed.get(placed.size() - 1);
        // Without a time axis, one bar stands for a batch at all its stages.
        Optional<Bar> marked = chart.bars()
                .filter(bar -> bar.kind() == Bar.Kind.WORK
                        && (chart.axis().isTime() ? newest.equals(bar.operation()) : bar.job() == newest.job()))
                .findFirst();
        long frontier =
                chart.axis().isTime() ? Long.MIN_VALUE : marked.map(Bar::to).orElse(0L);
        for (int index = 0; index < chart.rows().size(); index++) {
            Row row = chart.rows().get(index);
            List<Bar> bars = row.bars().stream()
                    .filter(bar -> bar.kind() == Bar.Kind.BREAK
                            || (bar.operation() == null ? bar.from() < frontier : done.contains(bar.operation())))
                    .map(bar -> bar.operation() == null && bar.kind() != Bar.Kind.BREAK ? upTo(frontier, bar) : bar)
                    .toList();
            painter.paintRow(isFinished ? row : Row.of(row.label(), row.weight(), bars), index);
        }
        marked.ifPresent(bar -> {
            Rectangle2D area = geometry.area(bar, chart.rowOf(bar));
            pen.outline(area, pen.theme().ink(), 2);
            paintRivals(pen, geometry, area);
        });
    }

    /** Each is a thin bar across the winner, so that it stays in the row of the machine that they compete for. */
    private void paintRivals(Pen pen, GanttGeometry geometry, Rectangle2D winner) {
        double pitch = Math.min(9, 0.75 * winner.getHeight() / Math.max(1, rivals.size()));
        double y = winner.getMaxY() - pitch * rivals.size();
        for (Operation rival : rivals) {
            double left = geometry.xInView(rival.start());
            Rectangle2D area =
                    new Rectangle2D.Double(left, y, geometry.xInView(rival.end()) - left, Math.max(1, pitch - 1));
            pen.fill(area, Colours.ofJob(rival.job()));
            if (pitch >= 5) pen.dashed(area, pen.theme().ink(), 1);
            y += pitch;
        }
    }

    private static Bar upTo(long frontier, Bar bar) {
        return new Bar(bar.kind(), bar.from(), Math.min(frontier, bar.to()), bar.tint(), bar.label(), null, bar.tip());
    }
}
