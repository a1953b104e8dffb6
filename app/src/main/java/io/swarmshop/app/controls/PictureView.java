package io.swarmshop.app.controls;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Look;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import javafx.stage.PopupWindow;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;

/** A canvas that fills its space and paints a picture, at most once a frame however often it is asked. */
public final class PictureView extends Region {
    private final Canvas canvas = new Canvas();
    /** A canvas is a bitmap, so it is made larger and shrunk back to stay sharp in a magnified window. */
    private final Scale shrink = new Scale();

    private final Look look;
    private Picture picture = Picture.BLANK;
    private @Nullable Tooltip tip;
    private boolean hidesFigures;

    public PictureView(Look look, String accessibleName) {
        this.look = look;
        getStyleClass().add("picture");
        setAccessibleText(accessibleName);
        setMinSize(0, 0);
        canvas.setManaged(false);
        canvas.getTransforms().add(shrink);
        look.zoomProperty().subscribe(this::repaint);
        getChildren().add(canvas);
        look.themeProperty().subscribe(this::repaint);
        Runnable catchUp = this::catchUp;
        sceneProperty().subscribe((left, entered) -> {
            if (left != null) left.removePostLayoutPulseListener(catchUp);
            if (entered != null) entered.addPostLayoutPulseListener(catchUp);
        });
    }

    public void show(Picture newPicture) {
        picture = newPicture;
        repaint();
    }

    public Picture picture() {
        return picture;
    }

    /** Leaves out the picture's figures, and its tips, while a lesson's question hides them. */
    public void hideFiguresWhile(ObservableValue<Boolean> hidden) {
        hidden.subscribe(now -> {
            hidesFigures = now;
            repaint();
        });
    }

    public void repaint() {
        setNeedsLayout(true);
    }

    /** Follows the pointer with a tip, wherever {@code textAt} gives one. */
    public void showTips(BiFunction<Double, Double, Optional<String>> textAt) {
        addEventHandler(MouseEvent.MOUSE_MOVED, move -> textAt.apply(move.getX(), move.getY())
                .filter(any -> !hidesFigures)
                .ifPresentOrElse(text -> showTip(text, move), this::hideTip));
        addEventHandler(MouseEvent.MOUSE_EXITED, exit -> hideTip());
        addEventHandler(MouseEvent.MOUSE_PRESSED, press -> hideTip());
    }

    /** The cheap request of {@link #repaint} is lost below a node that asked for a layout during its parent's, as split panes do. */
    private void catchUp() {
        if (isNeedsLayout()) requestLayout();
    }

    private void showTip(String text, MouseEvent at) {
        if (tip == null) tip = new Tooltip();
        tip.setText(text);
        // Above the pointer, so that the screen's edge cannot push the tip under it.
        tip.setAnchorLocation(PopupWindow.AnchorLocation.WINDOW_BOTTOM_LEFT);
        tip.show(this, at.getScreenX() + 6, at.getScreenY() - 6);
    }

    private void hideTip() {
        if (tip != null) tip.hide();
    }

    @Override
    protected void layoutChildren() {
        double zoom = look.zoomProperty().get();
        canvas.setWidth(getWidth() * zoom);
        canvas.setHeight(getHeight() * zoom);
        shrink.setX(1 / zoom);
        shrink.setY(1 / zoom);
        GraphicsContext context = canvas.getGraphicsContext2D();
        // Clearing the whole canvas also drops the commands that have not been rendered yet.
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        context.save();

        FXGraphics2D graphics = new CanvasGraphics(context);
        graphics.scale(zoom, zoom);
        (hidesFigures ? picture.withoutFigures() : picture)
                .paint(new Pen(graphics, look.theme()), getWidth(), getHeight());
        context.restore();
    }
}
