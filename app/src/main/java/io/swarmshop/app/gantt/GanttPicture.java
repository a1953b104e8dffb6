package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;

/** Paints a Gantt chart, for the screen and for every export. */
record GanttPicture(GanttChart chart, Viewport viewport, int highlightedJob) implements Picture {
    @Override
    public void paint(Pen pen, double width, double height) {
        GanttGeometry geometry = geometry(width, height);
        FramePainter frame = new FramePainter(pen, chart, geometry);
        frame.paintBehind();
        BarPainter bars = new BarPainter(pen, geometry, highlightedJob);
        for (int row = geometry.firstRow(); row <= geometry.lastRow(); row++)
            bars.paintRow(chart.rows().get(row), row);
        bars.paintKey(chart.key());
        frame.paintEnd();
    }

    GanttGeometry geometry(double width, double height) {
        return new GanttGeometry(chart, viewport, width, height);
    }
}
