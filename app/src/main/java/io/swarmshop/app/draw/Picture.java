package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Fonts;
import java.util.List;

/** Something that can be painted at any size, on the screen or into a file. */
@FunctionalInterface
public interface Picture {
    Picture BLANK = (pen, width, height) -> {};

    /** Says in the middle of a pane what will fill it. */
    static Picture saying(String words) {
        return (pen, width, height) -> {
            List<String> lines = words.lines()
                    .flatMap(line -> Pen.wrapped(line, width - 40).stream())
                    .toList();
            for (int line = 0; line < lines.size(); line++)
                pen.text(
                        lines.get(line),
                        width / 2,
                        height / 2 + 18 * (line - (lines.size() - 1) / 2.0),
                        Pen.Align.CENTRE,
                        Fonts.NORMAL,
                        pen.theme().faintInk());
        };
    }

    void paint(Pen pen, double width, double height);

    /** The same room, with all in it so many times as large. */
    default Picture magnified(double factor) {
        return (pen, width, height) -> pen.magnified(factor, () -> paint(pen, width / factor, height / factor));
    }

    /** With the margins of a pane's title. */
    default Picture inset() {
        return (pen, width, height) -> pen.shifted(8, 2, () -> paint(pen, width - 16, height - 6));
    }

    default Picture withoutFigures() {
        return (pen, width, height) -> paint(pen.withoutFigures(), width, height);
    }
}
