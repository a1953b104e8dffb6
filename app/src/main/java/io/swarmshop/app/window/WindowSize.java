package io.swarmshop.app.window;

import io.swarmshop.app.session.Preferences;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Opens the window at the size that it had last, or at one that suits the screen. */
final class WindowSize {
    private static final double MIN_WIDTH = 900;
    private static final double MIN_HEIGHT = 560;
    private static final javafx.util.Duration SETTLING = javafx.util.Duration.seconds(2);

    private WindowSize() {}

    static void manage(Stage stage, Preferences preferences) {
        javafx.geometry.Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = fit(
                preferences.number("width").orElse(Math.max(1280, screen.getWidth() * 0.8)),
                MIN_WIDTH,
                screen.getWidth());
        double height = fit(
                preferences.number("height").orElse(Math.max(720, screen.getHeight() * 0.8)),
                MIN_HEIGHT,
                screen.getHeight());
        stage.setWidth(width);
        stage.setHeight(height);
        // Under some Linux window managers, JavaFX 21 shrinks a new window to GTK's default of 200 x 200.
        Timeline settling = new Timeline(new KeyFrame(SETTLING.divide(20), event -> {
            if (stage.getWidth() >= Math.min(width, MIN_WIDTH)) return;
            stage.setWidth(width);
            stage.setHeight(height);
        }));
        settling.setCycleCount(20);
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, MIN_WIDTH));
            stage.setMinHeight(Math.min(height, MIN_HEIGHT));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settling.play());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            settling.stop();
            if (stage.isFullScreen()) return;
            preferences.set("width", stage.getWidth());
            preferences.set("height", stage.getHeight());
        });
    }

    private static double fit(double wanted, double least, double most) {
        return Math.min(most, Math.max(least, wanted));
    }
}
