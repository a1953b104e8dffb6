package io.swarmshop.app.document;

import io.swarmshop.io.JsonText;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.internal.SavedWorkJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A workspace on disk, as it was when it was read or written.
 *
 * @param stamp its length and checksum, which tells whether another window or program has changed it since
 */
public record DocumentFile(Path path, String stamp) {
    public record Opened(Document document, DocumentFile file) {}

    /** Empty if it is some other kind of file. */
    public static Optional<Opened> read(Path path) {
        // The file's stamp is taken before reading. If it changes meanwhile, Save then asks instead of overwriting it.
        DocumentFile file = at(path);
        return SavedWorkJson.parse(path, DocumentJson::read).map(document -> new Opened(document, file));
    }

    public static DocumentFile write(Path path, Document document) {
        SafeFiles.write(path, JsonText.of(DocumentJson.tree(document)));
        return at(path);
    }

    /** As it is now. One that is gone or cannot be read has an empty stamp. */
    public static DocumentFile at(Path path) {
        if (!Files.isRegularFile(path)) return new DocumentFile(path, "");
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(path), new CRC32C())) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return new DocumentFile(
                    path, length + "-" + Long.toHexString(in.getChecksum().getValue()));
        } catch (IOException unreadable) {
            return new DocumentFile(path, "");
        }
    }

    /** Whether writing to it would replace something that was not read from it. */
    public boolean hasChanged() {
        return Files.exists(path) && !at(path).stamp.equals(stamp);
    }
}
