package io.swarmshop.app.gantt;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Operation;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The chart under the user's hands: it zooms, pans, selects, and lets bars be dragged or moved by key. */
final class GanttView extends StackPane {
    static final double ZOOM_STEP = 1.5;
    private static final double KEY_PAN = 0.1;

    private final PictureView view;
    private final GanttModel model;
    private final TimeCursor cursor;
    private final KeyboardEditor keyboard;
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WHOLE);
    /** What moving the pressed mouse does, as decided by where it was pressed. */
    private Consumer<MouseEvent> gesture = move -> {};

    private @Nullable Drag drag;

    GanttView(GanttModel model, TimeCursor cursor, Look look) {
        this.model = model;
        this.cursor = cursor;
        keyboard = new KeyboardEditor(model);
        view = new PictureView(
                look,
                "Gantt chart. Enter selects an operation, the arrow keys choose another, and with Shift they move it.");
        view.setId("gantt-chart");
        view.setFocusTraversable(true);
        view.showTips((x, y) -> geometry().flatMap(geometry -> geometry.tipAt(x, y)));
        view.setOnScroll(this::scroll);
        view.setOnZoom(
                pinch -> geometry().ifPresent(geometry -> zoom(pinch.getZoomFactor(), across(geometry, pinch.getX()))));
        view.setOnMousePressed(press -> geometry().ifPresent(geometry -> press(press, geometry)));
        view.setOnMouseDragged(move -> {
            if (!move.isStillSincePress()) gesture.accept(move);
        });
        view.setOnMouseReleased(this::release);
        view.setOnKeyPressed(this::key);
        view.hideFiguresWhile(model.session.secretsProperty().map(Secrets::hidesValues));
        view.setOnMouseClicked(click -> {
            if (model.sketch.getValue().isPresent()) model.session.walkthrough().turnToEnd();
        });
        for (ObservableValue<?> each : List.of(
                viewport,
                model.shown,
                model.critical,
                model.sketch,
                model.subtitle,
                model.selection.jobProperty(),
                model.selection.stepProperty(),
                cursor.time)) each.subscribe(any -> repaint());
        model.instance.subscribe(any -> cancelDrag());
        // Locking a step changes the instance too, and must not throw the user out of a zoom.
        model.instance
                .map(shown -> List.of(shown.name(), shown.jobNames(), shown.machineNames()))
                .subscribe(any -> showAll());
        getChildren().add(view);
    }

    ObservableValue<Boolean> showsAll() {
        return viewport.isEqualTo(Viewport.WHOLE);
    }

    void zoom(double factor, double anchor) {
        viewport.set(viewport.get().zoomed(factor, anchor));
    }

    void takeFocus() {
        view.requestFocus();
    }

    void showAll() {
        viewport.set(Viewport.WHOLE);
    }

    /** Pans just enough to bring the selected operation into view. */
    void revealSelection() {
        model.selected().ifPresent(bar -> geometry().ifPresent(geometry -> {
            int row = model.shown.get().orElseThrow().chart.rowOf(bar);
            double x = across(geometry, geometry.x((bar.from() + bar.to()) / 2));
            double y = ((geometry.y(row) + geometry.y(row + 1)) / 2 - GanttGeometry.TOP)
                    / (geometry.bottom() - GanttGeometry.TOP);
            pan(x < 0 || x > 1 ? x - 0.5 : 0, y < 0 || y > 1 ? y - 0.5 : 0);
        }));
    }

    private void repaint() {
        if (model.sketch.getValue().isPresent()) {
            // Wrapped, so that its bars cannot be taken for those of a finished schedule.
            Picture sketch = model.sketch.getValue().get().picture();
            view.show((pen, width, height) -> sketch.paint(pen, width, height));
            return;
        }
        int job = model.selection.jobProperty().get();
        Drag held = drag;
        if (held != null) {
            view.show(new GanttPicture(
                    held.preview(),
                    viewport.get(),
                    new Marks(
                            job,
                            held.landing(),
                            List.of(),
                            OptionalLong.empty(),
                            OptionalLong.empty(),
                            Optional.of(held.ghost()))));
            return;
        }
        Marks marks = new Marks(
                job,
                model.selected().map(Bar::operation),
                model.criticalPath(),
                cursor.time.get(),
                model.rivalEnd(),
                Optional.empty());
        view.show(model.shown
                .get()
                .<Picture>map(shown -> new GanttPicture(shown.chart, viewport.get(), marks))
                .orElse(Picture.BLANK));
    }

    private Optional<GanttGeometry> geometry() {
        return view.picture() instanceof GanttPicture picture
                ? Optional.of(picture.geometry(view.getWidth(), view.getHeight()))
                : Optional.empty();
    }

    private static double across(GanttGeometry geometry, double x) {
        return (x - geometry.left()) / (geometry.right() - geometry.left());
    }

    /** Over the row labels the wheel zooms the rows; elsewhere, time. */
    private void scroll(ScrollEvent wheel) {
        wheel.consume();
        if (drag != null) return;
        geometry().ifPresent(geometry -> {
            double factor = Math.pow(1.25, wheel.getDeltaY() / 40);
            if (Math.abs(wheel.getDeltaX()) > Math.abs(wheel.getDeltaY())) pan(-wheel.getDeltaX() / view.getWidth(), 0);
            else if (wheel.getX() < geometry.left())
                viewport.set(viewport.get()
                        .rowsZoomed(
                                factor,
                                wheel.getY() / view.getHeight(),
                                model.shown.get().orElseThrow().chart.rows().size()));
            else zoom(factor, across(geometry, wheel.getX()));
        });
    }

    private void press(MouseEvent press, GanttGeometry geometry) {
        view.requestFocus();
        GanttModel.Shown shown = model.shown.get().orElseThrow();
        Optional<Bar> bar = geometry.barAt(press.getX(), press.getY())
                .filter(under -> press.isPrimaryButtonDown() && Drag.canTake(shown.instance, under));
        if (bar.isPresent()) {
            gesture = move -> {
                if (drag == null) beginDrag(shown, geometry, bar.get(), press);
                if (move.isShortcutDown() && model.canLock(shown))
                    requireNonNull(drag).aimAt(geometry().orElse(geometry), move.getX(), move.getY());
                else
                    requireNonNull(drag)
                            .moveTo(geometry().orElse(geometry), move.getX(), move.getY(), move.isShiftDown());
                repaint();
            };
        } else if (press.isPrimaryButtonDown() && isOnAxis(geometry, press)) {
            gesture = move -> cursor.placeAt(geometry.time(move.getX()));
            gesture.accept(press);
        } else {
            Viewport before = viewport.get();
            gesture = move -> viewport.set(before.panned(
                    (press.getX() - move.getX()) / (geometry.right() - geometry.left()),
                    (press.getY() - move.getY()) / (geometry.bottom() - GanttGeometry.TOP)));
        }
    }

    private static boolean isOnAxis(GanttGeometry geometry, MouseEvent event) {
        return event.getY() >= geometry.bottom() && event.getY() < geometry.bottom() + 24;
    }

    private void beginDrag(GanttModel.Shown shown, GanttGeometry geometry, Bar bar, MouseEvent press) {
        model.select(Optional.ofNullable(bar.operation()));
        drag = new Drag(
                shown,
                geometry,
                bar,
                new Point2D.Double(press.getX(), press.getY()),
                model.objectiveOf(shown),
                model.byJob.get());
    }

    private void release(MouseEvent release) {
        Drag dropped = drag;
        cancelDrag();
        if (dropped != null) {
            if (dropped.ghost().refused()) model.refuse(dropped.ghost().verdict());
            else if (dropped.fix().isPresent()) model.lock(dropped.base, dropped.held(), dropped.fix());
            else dropped.result().ifPresent(moved -> model.makeMine("move bar", dropped.base, moved));
        } else if (release.isStillSincePress()) {
            geometry().filter(geometry -> !isOnAxis(geometry, release)).ifPresent(geometry -> {
                Optional<Operation> clicked =
                        geometry.barAt(release.getX(), release.getY()).map(Bar::operation);
                model.select(
                        clicked.filter(any -> !clicked.equals(model.selected().map(Bar::operation))));
            });
        }
    }

    private void cancelDrag() {
        drag = null;
        gesture = move -> {};
        repaint();
    }

    private void key(KeyEvent key) {
        if (model.sketch.getValue().isPresent()) return;
        if (key.isShortcutDown() && !(key.isShiftDown() && key.getCode().isArrowKey())) return;
        switch (key.getCode()) {
            case LEFT -> arrow(key, -1, 0);
            case RIGHT -> arrow(key, 1, 0);
            case UP -> arrow(key, 0, -1);
            case DOWN -> arrow(key, 0, 1);
            case ENTER, SPACE -> keyboard.selectFirst();
            case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP, 0.5);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP, 0.5);
            case HOME -> showAll();
            default -> {
                return;
            }
        }
        revealSelection();
        key.consume();
    }

    /** Ends a drag, or else hides the cursor, or else drops the selection. False if there is none of them. */
    boolean escape() {
        if (drag != null) cancelDrag();
        else if (cursor.time.get().isPresent()) cursor.hide();
        else if (model.selected().isPresent()) model.select(Optional.empty());
        else return false;
        return true;
    }

    private void arrow(KeyEvent key, int across, int down) {
        if (drag != null) return;
        model.selected()
                .ifPresentOrElse(
                        bar -> {
                            GanttModel.Shown shown = model.shown.get().orElseThrow();
                            if (key.isShiftDown())
                                keyboard.move(
                                        shown, requireNonNull(bar.operation()), across, down, key.isShortcutDown());
                            else keyboard.selectNext(shown.chart, bar, across, down);
                        },
                        () -> pan(across * KEY_PAN, down * KEY_PAN));
    }

    private void pan(double acrossShare, double downShare) {
        viewport.set(viewport.get().panned(acrossShare, downShare));
    }
}
