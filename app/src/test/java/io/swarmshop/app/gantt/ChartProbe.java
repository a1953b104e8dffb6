package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.PictureView;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells tests of the whole window where a chart's bars lie on the screen. */
public record ChartProbe(PictureView view) {
    /** A point of an operation's bar, at a share of its width. */
    public javafx.geometry.Point2D on(int job, int step, double across) {
        GanttPicture picture = (GanttPicture) view.picture();
        Bar bar = picture.chart()
                .bars()
                .filter(each -> each.isMovable()
                        && each.job() == job
                        && each.operation().step() == step)
                .findFirst()
                .orElseThrow();
        Rectangle2D area = picture.geometry(view.getWidth(), view.getHeight())
                .area(bar, picture.chart().rowOf(bar));
        return view.localToScreen(area.getX() + across * area.getWidth(), area.getCenterY());
    }

    /** The middle of every bar that can be dragged, in the chart's own coordinates. */
    public List<javafx.geometry.Point2D> movableBars() {
        if (!(view.picture() instanceof GanttPicture picture)) return List.of();
        GanttGeometry geometry = picture.geometry(view.getWidth(), view.getHeight());
        return picture.chart()
                .bars()
                .filter(Bar::isMovable)
                .map(bar -> geometry.area(bar, picture.chart().rowOf(bar)))
                .map(area -> new javafx.geometry.Point2D(area.getCenterX(), area.getCenterY()))
                .toList();
    }

    /** What the bar in the hand says that its drop would do. */
    public Optional<String> verdict() {
        return ((GanttPicture) view.picture()).marks().ghost().map(Marks.Ghost::verdict);
    }

    /** By row: the time of the bar in the hand there. */
    public Map<Integer, Long> offers() {
        return ((GanttPicture) view.picture())
                .marks()
                .ghost()
                .map(Marks.Ghost::offers)
                .orElse(Map.of());
    }
}
