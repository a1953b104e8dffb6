package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Fonts;
import java.awt.geom.Rectangle2D;
import java.text.Collator;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Says what each colour stands for, in the order in which a person would look a name up. */
public record ColourKey(List<Swatch> swatches) {
    public record Swatch(String name, int tint) {}

    public static final ColourKey NONE = new ColourKey(List.of());

    private static final int LINE_HEIGHT = 17;
    private static final int MARGIN = 14;
    private static final int MOST = 120;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** Sorted, with J2 before J10. Too many to look through give none. */
    public static ColourKey sorted(Collection<Swatch> swatches) {
        return swatches.size() > MOST
                ? NONE
                : new ColourKey(swatches.stream()
                        .sorted(Comparator.comparing(each -> padded(each.name()), Collator.getInstance(Locale.ROOT)))
                        .toList());
    }

    public int height(double width) {
        return swatches.isEmpty() ? 0 : ((swatches.size() - 1) / columns(width) + 1) * LINE_HEIGHT + 4;
    }

    public void paint(Pen pen, double top, double width) {
        int columns = columns(width);
        double pitch = pitch();
        for (int index = 0; index < swatches.size(); index++) {
            int line = index / columns;
            double x = MARGIN + (index % columns) * pitch;
            double middle = top + 4 + (line + 0.5) * LINE_HEIGHT;
            JobPaint.fill(
                    pen,
                    new Rectangle2D.Double(x, middle - 6, 14, 12),
                    swatches.get(index).tint(),
                    0);
            pen.text(
                    Pen.shortened(swatches.get(index).name(), Fonts.SMALL, pitch - 26),
                    x + 18,
                    middle,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().ink());
        }
    }

    private int columns(double width) {
        return (int) Math.max(1, (width - MARGIN) / pitch());
    }

    private double pitch() {
        return 28
                + Math.min(
                        200,
                        swatches.stream()
                                .mapToDouble(each -> Pen.widthOf(each.name(), Fonts.SMALL))
                                .max()
                                .orElse(0));
    }

    private static String padded(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
