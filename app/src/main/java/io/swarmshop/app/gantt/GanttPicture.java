package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;

/** Paints a Gantt chart, for the screen and for every export. */
record GanttPicture(GanttChart chart, Viewport viewport, Marks marks) implements Picture {
    @Override
    public void paint(Pen pen, double width, double height) {
        GanttGeometry geometry = geometry(width, height);
        FramePainter frame = new FramePainter(pen, chart, geometry);
        frame.paintBehind();
        BarPainter bars = new BarPainter(pen, geometry, chart.labels(), marks.job(), marks.prominent());
        for (int row = geometry.firstRow(); row <= geometry.lastRow(); row++)
            bars.paintRow(chart.rows().get(row), row);
        frame.paintEnd(bars.paintKey(chart.key()));
        chart.realShop().ifPresent(shop -> new WorkshopPainter(pen, geometry, shop, marks.job()).paint());
        new MarkPainter(pen, chart, geometry, marks).paint();
    }

    GanttGeometry geometry(double width, double height) {
        return new GanttGeometry(chart, viewport, width, height);
    }
}
