package io.swarmshop.plugin.internal;

import io.swarmshop.common.InputException;
import java.util.Locale;

/**
 * The text of a user's algorithm. Two versions of one file are different sources.
 *
 * @param name the file's name, without its folder
 */
public record SourceFile(String name, String text) {
    public static final String EXTENSION = ".java";

    public SourceFile {
        // The name may come from a stranger's workspace, and an experiment writes a copy under it.
        if (!isNamedBy(name) || name.chars().anyMatch(letter -> letter < ' ' || "/\\:".indexOf(letter) >= 0))
            throw new InputException("\"" + name + "\" is not the plain name of a " + EXTENSION + " file");
        text = text.replace("\r\n", "\n");
    }

    public static boolean isNamedBy(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    InputException fault(long line, String cause) {
        return new InputException(name + (line > 0 ? ": line " + line : "") + ": " + cause);
    }
}
