package io.swarmshop.app.session;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Writes the program's own faults to standard error and to a file of bounded size. Any thread may use it. */
public final class FaultLog {
    private static final int MOST_BYTES = 200_000;
    private static final int LONGEST_TRACE = 20_000;

    private static @Nullable Path file;
    private static String lastTrace = "";
    private static String lastFailure = "";
    private static String lastEntry = "";

    private FaultLog() {}

    public static synchronized void keepIn(Path folder) {
        file = folder.resolve("errors.log");
        lastTrace = "";
    }

    /** Returns the entry, which is empty for a refusal of bad input and for cancelled work. */
    public static synchronized String record(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) return record(failure.getCause());
        return failure instanceof InputException || failure instanceof CancellationException ? "" : write(failure);
    }

    /** Even a refusal is a fault, if nothing caught it. */
    static synchronized String write(Throwable failure) {
        StringWriter whole = new StringWriter();
        failure.printStackTrace(new PrintWriter(whole));
        String trace = whole.toString().substring(0, Math.min(whole.getBuffer().length(), LONGEST_TRACE));
        String entry = String.format(
                "%s SwarmShop %s, Java %s, %s, thread %s%n%s%n",
                Instant.now(),
                Version.CURRENT,
                Runtime.version(),
                System.getProperty("os.name"),
                Thread.currentThread().getName(),
                trace);
        // A fault in painting comes again with every frame.
        if (!trace.equals(lastTrace)) {
            System.err.print(entry);
            if (file != null) append(file, entry);
        }
        lastTrace = trace;
        lastFailure = failure.toString();
        lastEntry = entry;
        return entry;
    }

    /** The latest entry, if the message ends by quoting its fault; otherwise empty. */
    static synchronized String entryQuotedIn(String message) {
        return message.endsWith(lastFailure) ? lastEntry : "";
    }

    private static void append(Path log, String entry) {
        try {
            Files.createDirectories(log.toAbsolutePath().getParent());
            if (Files.exists(log) && Files.size(log) > MOST_BYTES)
                Files.move(log, log.resolveSibling("errors.old.log"), REPLACE_EXISTING);
            Files.write(log, entry.getBytes(StandardCharsets.UTF_8), CREATE, APPEND);
        } catch (IOException unwritable) {
            // Standard error has it, and the window offers to copy it.
        }
    }
}
