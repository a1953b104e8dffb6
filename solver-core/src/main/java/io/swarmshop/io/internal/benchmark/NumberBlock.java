package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.model.Names;
import java.util.ArrayList;
import java.util.List;

/** A run of lines that start with a number, from which a reader takes one table after another. */
final class NumberBlock {
    private final Lines source;
    private final List<Line> lines = new ArrayList<>();
    private int taken;

    NumberBlock(Lines source) {
        this.source = source;
        while (source.nextIs(Line::startsWithNumber)) lines.add(source.next("a row"));
    }

    /** The lines not yet taken. */
    List<Line> rest() {
        return lines.subList(taken, lines.size());
    }

    /** The next line, without taking it. */
    Line peek(String expected) {
        if (rest().isEmpty())
            throw source.next(expected).fault("expected " + expected + ", which starts with a number");
        return lines.get(taken);
    }

    List<Line> take(int rows, int width) {
        for (int row = 1; row <= rows; row++) {
            String place = "row " + row + " of " + rows;
            Line line = peek(place);
            if (line.width() != width)
                throw line.fault(place + " should have " + Names.count(width, "number") + ", but has " + line.width());
            taken++;
        }
        return lines.subList(taken - rows, taken);
    }

    List<Line> takeAll() {
        List<Line> rows = rest();
        taken = lines.size();
        return rows;
    }

    void requireEnd() {
        if (!rest().isEmpty())
            throw rest().get(0)
                    .fault("a shop of this size has only " + Names.count(taken, "row") + ", but more follow");
    }
}
