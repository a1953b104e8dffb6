package io.swarmshop.app.controls;

import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;

/** Draws images without JavaFX's bridge to Swing, and converts each only once. */
final class CanvasGraphics extends FXGraphics2D {
    private static final Map<BufferedImage, WritableImage> CONVERTED = new WeakHashMap<>();

    private final GraphicsContext context;

    CanvasGraphics(GraphicsContext context) {
        super(context);
        this.context = context;
    }

    @Override
    public boolean drawImage(
            java.awt.Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        context.drawImage(
                CONVERTED.computeIfAbsent((BufferedImage) image, CanvasGraphics::converted), x, y, width, height);
        return true;
    }

    private static WritableImage converted(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        WritableImage copy = new WritableImage(width, height);
        copy.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        image.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return copy;
    }
}
