package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Fonts;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Chromosomes above each other, as one turns into the next. Only the first {@code shown} are there yet. */
record LineagePicture(Genes genes, List<Line> lines, int shown) implements Picture {
    record Line(String name, Chromosome chromosome) {}

    @Override
    public void paint(Pen pen, double width, double height) {
        double row = Math.min(44, height / Math.max(1, lines.size()));
        double margin = 10
                + lines.stream()
                        .mapToDouble(line -> Pen.widthOf(line.name(), Fonts.NORMAL))
                        .max()
                        .orElse(0);
        for (int index = 0; index < shown; index++) {
            pen.text(
                    lines.get(index).name(),
                    margin - 8,
                    (index + 0.5) * row,
                    Pen.Align.RIGHT,
                    Fonts.NORMAL,
                    pen.theme().faintInk());
            lines.get(index)
                    .chromosome()
                    .paint(
                            pen,
                            genes,
                            new Rectangle2D.Double(
                                    margin,
                                    (index + 0.16) * row,
                                    Math.min(width - margin - 3, 46.0 * genes.size()),
                                    0.68 * row));
        }
    }
}
