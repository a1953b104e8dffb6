package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Motion;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.Scripts;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Pseudocode;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** A page: its text on top, and below that the pseudocode beside its picture. A table's type may grow to {@code largestTable} times the usual. */
record PagePicture(Pseudocode pseudocode, Chapter.Page page, double largestTable, double progress) implements Picture {
    private static final double MARGIN = 13;
    private static final double LINE = 16;
    private static final double CODE_WIDTH = 206;
    private static final double LEAST_PICTURE_WIDTH = 330;

    PagePicture(Pseudocode pseudocode, Chapter.Page page, double largestTable) {
        this(pseudocode, page, largestTable, 1);
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        List<String> lines = Pen.wrapped(page.text(), width - 2 * MARGIN);
        for (int line = 0; line < lines.size(); line++)
            pen.text(
                    lines.get(line),
                    MARGIN,
                    (line + 0.5) * LINE + 2,
                    Pen.Align.LEFT,
                    Fonts.NORMAL,
                    pen.theme().ink());
        // Room for two lines at least, so that the picture stays put from page to page.
        double top = Math.max(2, lines.size()) * LINE + 9;
        double room = height - top - 2;
        if (room < 40) return;
        boolean hasCode = !(page.picture() instanceof GenerationPicture)
                && !pseudocode.lines().isEmpty()
                && width >= CODE_WIDTH + LEAST_PICTURE_WIDTH + 3 * MARGIN;
        if (hasCode) pen.shifted(MARGIN, top, () -> paintCode(pen, room));
        double left = hasCode ? CODE_WIDTH + 2 * MARGIN : MARGIN;
        Picture picture = page.picture() instanceof TablePicture table
                ? table.filling(largestTable)
                : page.picture() instanceof Motion motion ? motion.at(progress) : page.picture();
        pen.shifted(left, top, () -> picture.paint(pen, width - left - MARGIN, room));
    }

    private void paintCode(Pen pen, double height) {
        double row = Math.min(21, (height - 8) / pseudocode.lines().size());
        pen.fill(
                new RoundRectangle2D.Double(
                        0, 0, CODE_WIDTH, row * pseudocode.lines().size() + 8, 8, 8),
                pen.theme().wash());
        double y = 4;
        for (Pseudocode.Line line : pseudocode.lines()) {
            boolean marked = line.topics().contains(page.topic());
            if (marked) {
                pen.box(
                        0,
                        Math.rint(y),
                        CODE_WIDTH,
                        Math.rint(y + row) - Math.rint(y),
                        Colours.translucent(pen.theme().accent(), 0.18));
                pen.box(
                        0,
                        Math.rint(y),
                        3,
                        Math.rint(y + row) - Math.rint(y),
                        pen.theme().accent());
            }
            Scripts.write(
                    pen,
                    line.text(),
                    9 + 9 * line.depth(),
                    y + row / 2,
                    Pen.Align.LEFT,
                    row < 12 ? Fonts.TINY : Fonts.SMALL,
                    marked ? pen.theme().ink() : pen.theme().faintInk());
            y += row;
        }
    }
}
