package io.swarmshop.app.session;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Slow work kept off the JavaFX thread, one piece at a time. */
public final class Background {
    private static final ExecutorService WORKER = Executors.newSingleThreadExecutor(daemons("swarmshop-background"));

    private Background() {}

    /** One of the two callbacks is called, on the JavaFX thread. A fault of ours is logged in any case. */
    public static <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        run(WORKER, work, done, failed);
    }

    /** For work so long that the rest must not queue behind it. */
    public static <T> void runAlone(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        run(task -> daemons("swarmshop-long-work").newThread(task).start(), work, done, failed);
    }

    private static <T> void run(Executor thread, Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        thread.execute(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> done.accept(result));
            } catch (RuntimeException | Error failure) {
                FaultLog.record(failure);
                Platform.runLater(() -> failed.accept(failure));
            }
        });
    }

    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
