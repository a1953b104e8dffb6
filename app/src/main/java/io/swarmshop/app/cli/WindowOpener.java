package io.swarmshop.app.cli;

import java.util.Optional;

/** How the command line starts the window, of which it knows nothing else. */
public interface WindowOpener {
    /** Opens the window, on a catalogue name or a file if one is given, and returns the exit code. */
    int open(Optional<String> instanceOrFile, Optional<String> lesson);
}
