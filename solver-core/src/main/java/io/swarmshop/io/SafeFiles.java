package io.swarmshop.io;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.InputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes a file whole or not at all, so that a crash or a full disk leaves the old one as it was. */
public final class SafeFiles {
    private static final String HELD = "it is open in another program, such as Excel; close it there and try again";

    /** What goes into a file, written as it is made. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}
    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] content) {
        stream(file, out -> out.write(content));
    }

    /** For content that is too large to hold at once. */
    public static void stream(Path file, Content content) {
        requireWritable(file);
        try {
            if (!Files.exists(file)) replace(file, content);
            else if (Files.isRegularFile(file)) replace(file.toRealPath(), content);
            else pour(file, content);
        } catch (UncheckedIOException e) {
            throw new InputException("cannot write " + file + ": " + reason(requireNonNull(e.getCause())), e);
        } catch (IOException e) {
            // Windows denies a move onto a file that any program has open, whatever the permissions.
            boolean held = e instanceof AccessDeniedException denied
                    && denied.getOtherFile() != null
                    && File.separatorChar == '\\';
            throw new InputException("cannot write " + file + ": " + (held ? HELD : reason(e)), e);
        }
    }
    /** Refuses a place that plainly cannot be written, so that a long run need not end in that news. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        String refusal = "cannot write " + file + ": ";
        if (folder == null || Files.isDirectory(file)) throw new InputException(refusal + "it is a folder");
        if (!Files.isDirectory(folder)) throw new InputException(refusal + "its folder does not exist");
        if (!Files.isWritable(Files.exists(file) ? file : folder))
            throw new InputException(refusal + "permission denied");
        if (isHeld(file)) throw new InputException(refusal + HELD);
    }

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) return "there is no such file";
        if (failure instanceof AccessDeniedException) return "permission denied";
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "the system gave no reason");
    }

    /** The system words its refusal in the user's language, so a file counts as held if it is permitted but will not open. */
    private static boolean isHeld(Path file) {
        if (!Files.isRegularFile(file)) return false;
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
            return false;
        } catch (IOException refused) {
            return !(refused instanceof NoSuchFileException || refused instanceof AccessDeniedException);
        }
    }

    /** A pipe or a device must be written to, never replaced. */
    private static void pour(Path file, Content content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(".swarmshop-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
