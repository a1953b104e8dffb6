package io.swarmshop.io.internal.file;

import io.swarmshop.common.InputException;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through a text file one {@link Line} at a time, passing over blank lines and # comments. */
public final class Lines {
    private static final Pattern NO_CONTENT = Pattern.compile("[\\s\\h\\x1A]*+(#|$)");
    private final Iterator<String> rest;
    private final boolean abrupt;
    private int number;
    private @Nullable Line upcoming;

    public Lines(String text) {
        rest = text.lines().iterator();
        abrupt = !text.endsWith("\n") && !text.endsWith("\r");
        advance();
    }

    public boolean hasNext() {
        return upcoming != null;
    }

    public boolean nextIs(Predicate<Line> test) {
        return upcoming != null && test.test(upcoming);
    }
    /** Whether the text stops without ending its last line, as a file that was cut off does. */
    public boolean endsAbruptly() {
        return abrupt;
    }

    /** Takes the next line, or says that the file ends before what is expected. */
    public Line next(String expected) {
        Line line = upcoming;
        if (line == null) throw new InputException("line " + number + ": the file ends before " + expected);
        advance();
        return line;
    }

    private void advance() {
        upcoming = null;
        while (upcoming == null && rest.hasNext()) {
            String text = rest.next();
            number++;
            if (!NO_CONTENT.matcher(text).lookingAt()) upcoming = new Line(number, text.strip());
        }
    }
}
