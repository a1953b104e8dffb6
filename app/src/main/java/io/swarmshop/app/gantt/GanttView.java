package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Look;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A Gantt chart that zooms with the wheel, pans by dragging, and highlights the job that is clicked. */
final class GanttView extends StackPane {
    static final double ZOOM_STEP = 1.5;
    private static final double KEY_PAN = 0.1;

    private final PictureView view;
    private final IntegerProperty highlightedJob;
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WHOLE);
    private @Nullable GanttChart chart;
    private double dragX;
    private double dragY;

    GanttView(IntegerProperty highlightedJob, Look look) {
        this.highlightedJob = highlightedJob;
        view = new PictureView(look, "Gantt chart. Plus and minus zoom, and the arrow keys pan.");
        view.setId("gantt-chart");
        view.setFocusTraversable(true);
        view.showTips((x, y) -> geometry().flatMap(geometry -> geometry.tipAt(x, y)));
        view.setOnScroll(this::scroll);
        view.setOnZoom(
                pinch -> geometry().ifPresent(geometry -> zoom(pinch.getZoomFactor(), across(geometry, pinch.getX()))));
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(this::drag);
        view.setOnMouseClicked(this::click);
        view.setOnKeyPressed(this::key);
        viewport.subscribe(any -> repaint());
        highlightedJob.subscribe(any -> repaint());
        getChildren().add(view);
    }

    void show(@Nullable GanttChart newChart) {
        chart = newChart;
        repaint();
    }

    ObservableValue<Boolean> showsAll() {
        return viewport.isEqualTo(Viewport.WHOLE);
    }

    void zoom(double factor, double anchor) {
        viewport.set(viewport.get().zoomed(factor, anchor));
    }

    void showAll() {
        viewport.set(Viewport.WHOLE);
    }

    private void repaint() {
        view.show(chart == null ? Picture.BLANK : new GanttPicture(chart, viewport.get(), highlightedJob.get()));
    }

    private Optional<GanttGeometry> geometry() {
        return view.picture() instanceof GanttPicture picture
                ? Optional.of(picture.geometry(view.getWidth(), view.getHeight()))
                : Optional.empty();
    }

    private Optional<Bar> barAt(double x, double y) {
        return geometry().flatMap(geometry -> geometry.barAt(x, y));
    }

    private static double across(GanttGeometry geometry, double x) {
        return (x - geometry.left()) / (geometry.right() - geometry.left());
    }

    /** Over the row labels the wheel zooms the rows; elsewhere, time. */
    private void scroll(ScrollEvent wheel) {
        geometry().ifPresent(geometry -> {
            double factor = Math.pow(1.25, wheel.getDeltaY() / 40);
            if (Math.abs(wheel.getDeltaX()) > Math.abs(wheel.getDeltaY())) {
                pan(-wheel.getDeltaX() / view.getWidth(), 0);
            } else if (wheel.getX() < geometry.left() && chart != null) {
                viewport.set(viewport.get()
                        .rowsZoomed(
                                factor,
                                wheel.getY() / view.getHeight(),
                                chart.rows().size()));
            } else {
                zoom(factor, across(geometry, wheel.getX()));
            }
        });
        wheel.consume();
    }

    private void press(MouseEvent press) {
        view.requestFocus();
        dragX = press.getX();
        dragY = press.getY();
    }

    private void drag(MouseEvent drag) {
        geometry()
                .ifPresent(geometry -> pan(
                        (dragX - drag.getX()) / (geometry.right() - geometry.left()),
                        (dragY - drag.getY()) / (geometry.bottom() - GanttGeometry.TOP)));
        dragX = drag.getX();
        dragY = drag.getY();
    }

    private void click(MouseEvent click) {
        if (!click.isStillSincePress()) return;
        int job = barAt(click.getX(), click.getY()).map(Bar::job).orElse(Selection.NONE);
        highlightedJob.set(job == highlightedJob.get() ? Selection.NONE : job);
    }

    private void key(KeyEvent key) {
        if (key.isShortcutDown()) return;
        switch (key.getCode()) {
            case LEFT -> pan(-KEY_PAN, 0);
            case RIGHT -> pan(KEY_PAN, 0);
            case UP -> pan(0, -KEY_PAN);
            case DOWN -> pan(0, KEY_PAN);
            case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP, 0.5);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP, 0.5);
            case HOME -> showAll();
            case ESCAPE -> highlightedJob.set(Selection.NONE);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void pan(double acrossShare, double downShare) {
        viewport.set(viewport.get().panned(acrossShare, downShare));
    }
}
