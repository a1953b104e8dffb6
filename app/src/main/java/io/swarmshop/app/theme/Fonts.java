package io.swarmshop.app.theme;

import io.swarmshop.common.InputException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;

/** The bundled typeface, which gives every system the same layout. */
public final class Fonts {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/Inter-";

    // They are not registered by name, for which Java would first list every font of the system.
    private static final Optional<Font> REGULAR = load("Regular");

    public static final Font NORMAL = REGULAR.orElseGet(Fonts::standIn).deriveFont(12f);
    public static final Font BOLD = load("Bold").orElseGet(Fonts::standIn).deriveFont(Font.BOLD, 12f);
    public static final Font LARGE = NORMAL.deriveFont(15f);
    public static final Font SMALL = NORMAL.deriveFont(11f);
    public static final Font TINY = NORMAL.deriveFont(9f);

    private Fonts() {}

    /** The font, or the system's own if it lacks some of the text's letters, as it does Chinese ones. */
    public static Font ableToShow(String text, Font font) {
        require();
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    /** What to install, if need be. Java draws no text, not even in a bundled font, on a system that has no fonts of its own. */
    public static Optional<String> lack() {
        return REGULAR.isPresent()
                ? Optional.empty()
                : Optional.of("pictures need a system font; install the packages fontconfig and fonts-dejavu-core");
    }

    public static void require() {
        if (lack().isPresent()) throw new InputException(lack().orElseThrow());
    }

    private static Optional<Font> load(String face) {
        try (InputStream file = open(face)) {
            return Optional.of(Font.createFont(Font.TRUETYPE_FONT, file));
        } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError noSystemFonts) {
            return Optional.empty();
        }
    }

    /** It can be named but not drawn, so that a report's text is still made without fonts. */
    private static Font standIn() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    }

    static InputStream open(String face) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(FOLDER + face + ".otf"), face);
    }
}
