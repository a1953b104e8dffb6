package io.swarmshop.app.theme;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The bundled typeface, which gives every system the same layout. */
public final class Fonts {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/Inter-";

    // They are not registered by name, for which Java would first list every font of the system.
    public static final Font NORMAL = load("Regular").deriveFont(12f);
    public static final Font BOLD = load("Bold").deriveFont(Font.BOLD, 12f);
    public static final Font LARGE = NORMAL.deriveFont(15f);
    public static final Font SMALL = NORMAL.deriveFont(11f);
    public static final Font TINY = NORMAL.deriveFont(9f);

    private Fonts() {}

    /** The font, or the system's own if it lacks some of the text's letters, as it does Chinese ones. */
    public static Font ableToShow(String text, Font font) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    private static Font load(String face) {
        try (InputStream file = open(face)) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("the bundled font cannot be loaded", e);
        }
    }

    static InputStream open(String face) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + face + ".otf"), face);
    }
}
