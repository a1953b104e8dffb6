package io.swarmshop.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The files of the instances folder, which travel inside the jar. */
public final class Bundled {
    private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"([^\"]*)\"|([^,]*))");

    private Bundled() {}

    public static String text(String fileName) {
        return new String(bytes(fileName), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(String fileName) {
        try (InputStream in = Bundled.class.getResourceAsStream("/io/swarmshop/instances/" + fileName)) {
            return Objects.requireNonNull(in, fileName).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
    /** The rows of one of our own tables, without its comments and its header. */
    public static List<List<String>> rows(String fileName) {
        return text(fileName)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(Bundled::cells)
                .toList();
    }

    private static List<String> cells(String line) {
        return CELL.matcher(line)
                .results()
                .map(cell -> cell.group(cell.group(1) == null ? 2 : 1))
                .toList();
    }
}
