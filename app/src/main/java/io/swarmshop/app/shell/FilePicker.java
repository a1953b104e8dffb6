package io.swarmshop.app.shell;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Tests stand in for it, because the system's own dialog cannot be driven. */
public interface FilePicker {
    Optional<Path> toOpen(String title);

    /** The suggested name's extension is the type of file. */
    Optional<Path> toSave(String title, String suggestedName);

    /** Hands a file to the program that the system has for it. */
    void show(Path file);
}
