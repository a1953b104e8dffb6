package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.model.Operation;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;

/** A chart part of the way through its decoding, on the scale of the finished one. */
record UnfoldingPicture(GanttChart chart, List<Operation> placed, List<Operation> rivals) implements Picture {
    @Override
    public void paint(Pen pen, double width, double height) {
        GanttGeometry geometry = new GanttGeometry(chart, Viewport.WHOLE, width, height);
        new FramePainter(pen, chart, geometry).paintBehind();
        BarPainter painter = new BarPainter(pen, geometry, Selection.NONE, Set.of());
        Set<Operation> done = Set.copyOf(placed);
        boolean isFinished =
                chart.bars().noneMatch(bar -> bar.kind() == Bar.Kind.WORK && !done.contains(bar.operation()));
        for (int index = 0; index < chart.rows().size(); index++) {
            Row row = chart.rows().get(index);
            List<Bar> bars = row.bars().stream()
                    .filter(bar -> bar.operation() != null && done.contains(bar.operation()))
                    .toList();
            painter.paintRow(isFinished ? row : Row.of(row.label(), row.weight(), bars), index);
        }
        Operation newest = placed.get(placed.size() - 1);
        chart.bars()
                .filter(bar -> bar.kind() == Bar.Kind.WORK && newest.equals(bar.operation()))
                .findFirst()
                .ifPresent(bar -> {
                    Rectangle2D area = geometry.area(bar, chart.rowOf(bar));
                    pen.outline(area, pen.theme().ink(), 2);
                    paintRivals(pen, geometry, area);
                });
    }

    /** Each is a thin bar under the winner, where it would have run. */
    private void paintRivals(Pen pen, GanttGeometry geometry, Rectangle2D winner) {
        double pitch = Math.min(
                7, (geometry.bottom() + 4 - winner.getMaxY() + winner.getHeight() / 2) / Math.max(1, rivals.size()));
        double y = Math.min(winner.getMaxY() + 2, geometry.bottom() + 4 - pitch * rivals.size());
        for (Operation rival : rivals) {
            double left = geometry.xInView(rival.start());
            Rectangle2D area =
                    new Rectangle2D.Double(left, y, geometry.xInView(rival.end()) - left, Math.max(1, pitch - 2));
            pen.fill(area, Colours.ofJob(rival.job()));
            pen.dashed(area, pen.theme().ink(), 1);
            y += pitch;
        }
    }
}
