package io.swarmshop.app.session;

import io.swarmshop.common.InputException;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The one message that the window shows about what the user last did. */
public final class Notices {
    /** Only a fault of ours has details: its entry in the log. */
    public record Notice(String text, boolean isProblem, String details) {
        public Notice(String text, boolean isProblem) {
            this(text, isProblem, "");
        }

        /** Whether it is good news that fits on half a line. */
        public boolean isBrief() {
            return !isProblem && text.length() <= 60;
        }
    }

    public static final Notice NONE = new Notice("", false);

    private final ObjectProperty<Notice> current = new SimpleObjectProperty<>(NONE);

    public ObservableValue<Notice> current() {
        return current;
    }

    public void problem(String text) {
        current.set(new Notice(text, true));
    }

    public void problem(Throwable failure) {
        current.set(new Notice(explain(failure), true, FaultLog.record(failure)));
    }

    /** For a run's failure, which the text ends with. A crash has been logged by then. */
    public void runFailed(String text) {
        current.set(new Notice(text, true, FaultLog.entryQuotedIn(text)));
    }

    /** For a cause that ends by itself, and takes the notice with it. */
    public void problemWhile(ObservableValue<Boolean> cause, String text) {
        problem(text);
        Notice given = current.get();
        cause.when(current.map(given::equals)).subscribe((before, holds) -> {
            if (!holds) dismiss();
        });
    }

    /** Logs and shows whatever any thread throws and nothing catches. */
    public void reportUncaught(Path logFolder) {
        FaultLog.keepIn(logFolder);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            Notice notice = new Notice(explain(failure), true, FaultLog.write(failure));
            Platform.runLater(() -> current.set(notice));
        });
    }

    /** A refusal is shown as it is; anything else is a fault of ours. */
    public static String explain(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) return explain(failure.getCause());
        if (failure instanceof InputException refusal) return refusal.getMessage();
        if (failure instanceof OutOfMemoryError)
            return "Out of memory. Try something smaller, or start Java with more, as in java -Xmx4g.";
        return "Something went wrong inside SwarmShop: " + failure;
    }

    public void inform(String text) {
        current.set(new Notice(text, false));
    }

    public void dismiss() {
        current.set(NONE);
    }
}
