package io.swarmshop.io.internal.json;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What surrounds JSON that was copied from a chat, a page or a script: comment lines and Markdown's fences. */
public final class JsonWrapping {
    private static final Pattern COMMENTS = Pattern.compile("(?:\\s++|(?:#|//)[^\\n]*+|/\\*(?s:.*?)\\*/)*+(?=[{\\[])");
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(?:```|~~~)\\w*+\\h*+$");

    /** A fence further down belongs to a document that merely has an example in it. */
    private static final int LONGEST_PREAMBLE = 2_000;

    private JsonWrapping() {}

    public static boolean holdsJson(String text) {
        return start(text).isPresent();
    }

    /** The JSON alone, still on the lines that it had, so that faults name the right one. */
    public static String unwrapped(String text) {
        int start = start(text).orElse(0);
        if (start == 0) return text;
        Matcher closing = FENCE.matcher(text);
        return text.substring(0, start).replaceAll("[^\\r\\n]", "")
                + text.substring(start, closing.find(start) ? closing.start() : text.length());
    }

    private static OptionalInt start(String text) {
        Matcher comments = COMMENTS.matcher(text);
        if (comments.lookingAt()) return OptionalInt.of(comments.end());
        Matcher fence = FENCE.matcher(text).region(0, Math.min(text.length(), LONGEST_PREAMBLE));
        return fence.find() && comments.region(fence.end(), text.length()).lookingAt()
                ? OptionalInt.of(comments.end())
                : OptionalInt.empty();
    }
}
