package io.swarmshop.app.theme;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** The bundled typeface, which gives every system the same layout. */
public final class Fonts {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/Inter-";

    static {
        GraphicsEnvironment graphics = GraphicsEnvironment.getLocalGraphicsEnvironment();
        for (String face : List.of("Regular", "Bold")) {
            try (InputStream file = open(face)) {
                graphics.registerFont(Font.createFont(Font.TRUETYPE_FONT, file));
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException("the bundled font cannot be loaded", e);
            }
        }
    }

    public static final Font NORMAL = new Font("Inter", Font.PLAIN, 12);
    public static final Font BOLD = new Font("Inter", Font.BOLD, 12);
    public static final Font SMALL = new Font("Inter", Font.PLAIN, 11);
    public static final Font TINY = new Font("Inter", Font.PLAIN, 9);

    private Fonts() {}

    /** The font, or the system's own if it lacks some of the text's letters, as it does Chinese ones. */
    public static Font ableToShow(String text, Font font) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    static InputStream open(String face) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + face + ".otf"), face);
    }
}
