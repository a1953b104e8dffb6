package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Workshop;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Paints what only a real shop has: the past, the locks, and what the highlighted job waits for. */
record WorkshopPainter(Pen pen, GanttGeometry geometry, Shop shop, int highlightedJob) {
    void paint() {
        Workshop workshop = shop.workshop();
        Map<Integer, Rectangle2D> awaited = new TreeMap<>();
        Optional<Rectangle2D> waiting = Optional.empty();
        for (int row = geometry.firstRow(); row <= geometry.lastRow(); row++) {
            for (Bar bar : geometry.chart().rows().get(row).bars()) {
                Operation step = bar.operation();
                if (step == null || !bar.isMovable() || !geometry.shows(bar)) continue;
                if (step.start() >= workshop.now() && workshop.isFixed(step)) paintLock(geometry.area(bar, row));
                if (step.job() == highlightedJob && step.step() == 0) waiting = Optional.of(geometry.area(bar, row));
                if (workshop.after(highlightedJob).contains(step.job())
                        && step.step() + 1
                                == shop.jobs().get(step.job()).route().size())
                    awaited.put(step.job(), geometry.area(bar, row));
            }
        }
        if (workshop.now() > 0) paintNow(workshop.now());
        waiting.ifPresent(to -> awaited.values()
                .forEach(from -> pen.arrow(
                        from.getMaxX(),
                        from.getCenterY(),
                        to.getX(),
                        to.getCenterY(),
                        pen.theme().ink(),
                        1.4)));
    }

    private void paintNow(long now) {
        double x = Math.rint(geometry.xInView(now));
        pen.box(
                geometry.left(),
                GanttGeometry.TOP,
                x - geometry.left(),
                geometry.bottom() - GanttGeometry.TOP,
                Colours.translucent(pen.theme().background(), 0.35));
        if (geometry.x(now) < geometry.left() || geometry.x(now) > geometry.right()) return;
        pen.box(
                x - 1,
                GanttGeometry.TOP,
                2,
                geometry.bottom() - GanttGeometry.TOP,
                pen.theme().violet());
        pen.box(x - 1, geometry.bottom() - 12, 27, 12, pen.theme().violet());
        pen.text(
                "now",
                x + 2,
                geometry.bottom() - 6.5,
                Pen.Align.LEFT,
                Fonts.TINY,
                pen.theme().background());
    }

    private void paintLock(Rectangle2D bar) {
        double x = bar.getX() + 2;
        double y = bar.getY() + 2;
        pen.outline(Pen.circle(x + 4, y + 3.5, 2.4), Colours.ON_JOB, 1.3);
        pen.box(x, y + 4, 8, 6, Colours.ON_JOB);
    }
}
