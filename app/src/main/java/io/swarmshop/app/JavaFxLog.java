package io.swarmshop.app;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** Keeps JavaFX's false alarms out of the terminal. */
public final class JavaFxLog {
    /** The logging system forgets a logger, and its filter, that nobody refers to. */
    private static final List<Logger> FILTERED = new ArrayList<>();

    private JavaFxLog() {}

    public static synchronized void dropFalseAlarms() {
        if (!FILTERED.isEmpty()) return;
        // It is meant to run from a plain jar.
        drop("javafx", "Unsupported JavaFX configuration");
        // This comes at the end of any table that has more rows than its height has pixels.
        drop("javafx.scene.control", "index exceeds maxCellCount");
    }

    private static void drop(String loggerName, String beginning) {
        Logger logger = Logger.getLogger(loggerName);
        logger.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith(beginning));
        FILTERED.add(logger);
    }
}
