package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order as a row of cells, with its name in the margin. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Strip(Pen pen, Genes genes, int[] order, double width, double top) {
    static final double HEIGHT = 22;
    static final double MARGIN = 66;

    double bottom() {
        return top + HEIGHT;
    }

    double cell() {
        return (width - MARGIN) / order.length;
    }

    double left(int place) {
        return Math.rint(MARGIN + place * cell());
    }

    double centre(int place) {
        return MARGIN + (place + 0.5) * cell();
    }

    /** Whether a line for every gene would be more tangle than help. */
    boolean isCrowded() {
        return cell() < 9;
    }

    void paint(String name) {
        paint(name, place -> genes.colour(order[place]));
    }

    /** A place without a colour is drawn empty of it, but keeps its label. */
    void paint(String name, IntFunction<@Nullable Color> colourAt) {
        pen.text(
                name,
                MARGIN - 8,
                top + HEIGHT / 2,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().faintInk());
        boolean named = IntStream.range(0, order.length)
                        .allMatch(place -> Pen.widthOf(genes.name(order[place]), Fonts.SMALL) <= cell() - 3)
                || cell() >= 44;
        for (int place = 0; place < order.length; place++) {
            double span = left(place + 1) - left(place) - (cell() >= 4 ? 1 : 0);
            if (span <= 0) continue;
            Color colour = colourAt.apply(place);
            pen.box(
                    left(place),
                    top,
                    span,
                    HEIGHT,
                    colour == null ? Colours.mix(pen.theme().wash(), pen.theme().rule(), 0.5) : colour);
            if (cell() < 12) continue;
            Font font = cell() < 17 ? Fonts.TINY : Fonts.SMALL;
            String label = named && !genes.mark(order[place]).equals("|")
                    ? Pen.shortened(genes.name(order[place]), font, cell() - 3)
                    : genes.mark(order[place]);
            pen.text(
                    label,
                    left(place) + span / 2,
                    top + HEIGHT / 2,
                    Pen.Align.CENTRE,
                    font,
                    colour == null ? pen.theme().faintInk() : Colours.ON_JOB);
        }
    }

    void ring(int place) {
        pen.outline(
                new Rectangle2D.Double(
                        left(place) - 1, top - 1, Math.max(3, left(place + 1) - left(place) + 1), HEIGHT + 2),
                pen.theme().ink(),
                2);
    }

    /** Marks the border before a place. */
    void cut(int place) {
        double x = left(place) - 0.5;
        pen.line(x, top - 6, x, bottom() + 6, pen.theme().background(), 5);
        pen.line(x, top - 6, x, bottom() + 6, pen.theme().alarm(), 2.5);
    }

    /** From a cell down to one of a lower strip. */
    Shape link(int place, Strip lower, int lowerPlace) {
        double middle = (bottom() + lower.top) / 2;
        return new CubicCurve2D.Double(
                centre(place),
                bottom() + 1,
                centre(place),
                middle,
                lower.centre(lowerPlace),
                middle,
                lower.centre(lowerPlace),
                lower.top - 1);
    }

    /** Joins each gene of a lower strip to its cell here, and singles one out. */
    void linkAll(Strip lower, int lowerFocus) {
        int[] places = Genes.placesIn(order);
        for (int place = 0; place < lower.order.length && !isCrowded(); place++)
            pen.outline(
                    link(places[lower.order[place]], lower, place),
                    Colours.translucent(pen.theme().faintInk(), 0.3),
                    1);
        pen.outline(
                link(places[lower.order[lowerFocus]], lower, lowerFocus),
                pen.theme().ink(),
                2);
        ring(places[lower.order[lowerFocus]]);
        lower.ring(lowerFocus);
    }
}
