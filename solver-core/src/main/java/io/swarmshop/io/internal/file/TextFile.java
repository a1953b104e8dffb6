package io.swarmshop.io.internal.file;

import io.swarmshop.common.InputException;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.table.Xlsx;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A user's file as text. The size limit and the encodings are dealt with here, for every format.
 *
 * @param name the file's name without its extension
 * @param notes told whatever had to be assumed
 */
public record TextFile(Path path, String name, String text, Consumer<String> notes) {
    private static final int MAX_MEGABYTES = 100;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    /** Reads the one kind of file that is not text. */
    public interface WorkbookParser<T> {
        T parse(String name, byte[] content, Consumer<String> notes);
    }
    /** Hands the file to a parser, and puts the file's name in front of any fault or note. */
    public static <T> T parse(Path file, Consumer<String> notes, Function<TextFile, T> parser) {
        return parse(file, notes, parser, (name, content, any) -> {
            throw new InputException("this is not a text file");
        });
    }

    public static <T> T parse(
            Path file, Consumer<String> notes, Function<TextFile, T> parser, WorkbookParser<T> workbookParser) {
        return parse(file, Optional.empty(), notes, parser, workbookParser);
    }

    /** With no encoding, it is found from the content. */
    public static <T> T parse(
            Path file,
            Optional<Charset> encoding,
            Consumer<String> notes,
            Function<TextFile, T> parser,
            WorkbookParser<T> workbookParser) {
        String fileName = String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
        Consumer<String> placedNotes = note -> notes.accept(fileName + ": " + note);
        try {
            String name = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
            byte[] bytes = bytesOf(file);
            if (Xlsx.recognises(bytes)) return workbookParser.parse(name, bytes, placedNotes);
            String text = decode(bytes, encoding, placedNotes);
            if (text.isBlank()) throw new InputException("the file is empty");
            return parser.apply(new TextFile(file, name, text, placedNotes));
        } catch (InputException e) {
            throw e.at(fileName);
        } catch (IOException e) {
            throw new InputException(file + ": " + SafeFiles.reason(e), e);
        } catch (OutOfMemoryError e) {
            throw new InputException(fileName + ": too large for the memory; give Java more with -Xmx", e);
        }
    }

    /** An encoding by any of its usual names, such as GBK, Big5, cp949 or latin1. */
    public static Charset charsetNamed(String name) {
        // Java's cp932 and the like are IBM's, whereas users mean Windows's.
        String meant = name.strip()
                .replaceFirst("(?i)^cp-?(874|9(?:32|36|49|50))$", "ms$1")
                .replaceFirst("(?i)^utf-?8-(sig|bom)$", "UTF-8");
        try {
            return Charset.forName(meant);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "there is no encoding \"" + name
                            + "\"; try UTF-8, UTF-16, windows-1252, windows-1251, GBK, Big5, cp949 or Shift_JIS",
                    unknown);
        }
    }

    /** The other half of a format that comes as two files of one name, if it is there. */
    public Optional<Path> partner(String extension) {
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> path.resolveSibling(name + "." + ending))
                .filter(Files::exists)
                .findFirst();
    }

    private static byte[] bytesOf(Path file) throws IOException {
        if (Files.isDirectory(file)) throw new InputException("this is a folder, not a file");
        requireWithinLimit(Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size until it is read.
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            requireWithinLimit(bytes.length);
            return bytes;
        }
    }

    private static void requireWithinLimit(long bytes) {
        if (bytes > MAX_BYTES) throw new InputException("the file is too large; the limit is " + MAX_MEGABYTES + " MB");
    }

    private static String decode(byte[] bytes, Optional<Charset> encoding, Consumer<String> notes) {
        String text = encoding.map(given -> CodePages.strictly(bytes, given)
                        .orElseThrow(() -> new InputException(
                                "this is not " + CodePages.nameOf(given) + " text; choose another encoding, or none")))
                .or(() -> CodePages.strictly(bytes, unicodeForm(bytes)))
                .orElseGet(() -> legacy(bytes, notes));
        if (text.indexOf('\0') >= 0) throw new InputException("this is not a text file");
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
    /** UTF-16 shows by its byte-order mark, or by the zero half of a first Latin character. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 2) return StandardCharsets.UTF_8;
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) return StandardCharsets.UTF_16LE;
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) return StandardCharsets.UTF_16BE;
        return StandardCharsets.UTF_8;
    }

    private static String legacy(byte[] bytes, Consumer<String> notes) {
        Charset charset = CodePages.guess(bytes, Locale.getDefault());
        String text = new String(bytes, charset);
        if (text.lines()
                .anyMatch(line -> !line.startsWith("//") && line.chars().anyMatch(letter -> letter > Byte.MAX_VALUE)))
            notes.accept("not UTF-8, so read as " + CodePages.nameOf(charset)
                    + "; if names look wrong, choose its encoding or save it as UTF-8");
        return text;
    }
}
