package io.swarmshop.app.theme;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;

/** The theme in force, for controls and canvases alike. */
public final class Look {
    private static final String STYLESHEET =
            Objects.requireNonNull(Look.class.getResource("swarmshop.css")).toExternalForm();

    static {
        for (String face : List.of("Regular", "Bold", "Italic")) {
            try (InputStream file = Fonts.open(face)) {
                javafx.scene.text.Font.loadFont(file, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final DoubleProperty zoom = new SimpleDoubleProperty(1);
    private final ObservableValue<Theme> theme = dark.map(isDark -> isDark ? Theme.DARK : Theme.LIGHT);

    public Look(boolean startsDark) {
        dark.set(startsDark);
        dark.subscribe(isDark -> Application.setUserAgentStylesheet(
                (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    /** How much the whole window is magnified, so that canvases can draw that much finer. */
    public DoubleProperty zoomProperty() {
        return zoom;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public ObservableValue<Theme> themeProperty() {
        return theme;
    }

    public Theme theme() {
        return theme.getValue();
    }

    public void dress(Scene scene) {
        scene.getStylesheets().add(STYLESHEET);
    }
}
