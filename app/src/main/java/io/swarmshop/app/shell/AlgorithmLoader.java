package io.swarmshop.app.shell;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.common.InputException;
import io.swarmshop.io.internal.AlgorithmFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Compiles the user's own algorithms, and again whenever their files change. After a mistake, the last good version stays. */
public final class AlgorithmLoader implements AutoCloseable {
    private static final String LAST_FILE = "last-algorithm";
    private static final long MILLIS_BETWEEN_LOOKS = 400;

    private final Session session;
    private final Notices notices;
    private final Preferences preferences;
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(Background.daemons("swarmshop-compiler"));

    /** The text last seen in each file, whether or not it compiled. Only the worker touches this. */
    private final Map<Path, SourceFile> watched = new LinkedHashMap<>();

    private Optional<Future<?>> looking = Optional.empty();

    public AlgorithmLoader(Session session, Notices notices, Preferences preferences, Dialogs dialogs) {
        this.session = session;
        this.notices = notices;
        this.preferences = preferences;
        Consent consent = new Consent(dialogs, notices);
        session.dormantCode().whenWanted(dormant -> {
            SourceFile source = OwnAlgorithms.sourceOf(dormant).orElseThrow();
            if (!dialogs.isOpen()) consent.ask(source, () -> wake(source));
        });
    }

    /** The user has picked this file, which is consent enough. */
    public void load(Path file) {
        notices.inform("Compiling " + file.getFileName() + "…");
        preferences.set(LAST_FILE, file.toAbsolutePath().toString());
        inBackground(() -> {
            SourceFile source = AlgorithmFiles.read(file);
            watch(file, source);
            Method method = OwnAlgorithms.compile(source);
            Platform.runLater(() -> adopt(method, true, loaded(file)));
        });
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    /** Compiles the code that came with a workspace, so that its run replays and its contenders can race. */
    private void wake(SourceFile source) {
        Optional<String> lastFile = preferences.text(LAST_FILE);
        inBackground(() -> {
            Method method = OwnAlgorithms.compile(source);

            String news = lastFile.map(Path::of)
                    .flatMap(file -> watchAgain(file, source))
                    .orElse("Loaded the copy of " + source.name() + " that was saved with this run.");
            Platform.runLater(() -> {
                session.offer(method);
                notices.inform(news);
            });
        });
    }

    /** Watches the file that the user last picked, if it has the copy's name, and says how the two stand. */
    private Optional<String> watchAgain(Path file, SourceFile copy) {
        return textOf(file).filter(now -> now.name().equals(copy.name())).map(now -> {
            watch(file, now);
            return now.equals(copy)
                    ? loaded(file)
                    : "Loaded the copy that was saved with this run. " + file
                            + " differs from it: to run that, save it again or choose Algorithm > Load algorithm.";
        });
    }

    private static String loaded(Path file) {
        return "Loaded " + file + ". Save it in any editor, and it loads again.";
    }

    private void watch(Path file, SourceFile source) {
        watched.values().removeIf(other -> other.name().equals(source.name()));
        watched.put(file, source);
        if (looking.isEmpty())
            looking = Optional.of(worker.scheduleWithFixedDelay(
                    this::look, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS));
    }

    /** Comparing the text works on every file system, and with editors that save by renaming. */
    private void look() {
        for (Map.Entry<Path, SourceFile> entry : watched.entrySet()) {
            textOf(entry.getKey()).filter(now -> !now.equals(entry.getValue())).ifPresent(now -> {
                entry.setValue(now);
                inBackground(() -> reload(now));
            });
        }
    }

    private void reload(SourceFile source) {
        try {
            Method method = OwnAlgorithms.compile(source);
            Platform.runLater(() -> adopt(method, false, "Loaded " + source.name() + " again."));
        } catch (InputException mistake) {
            Platform.runLater(() -> notices.problem(mistake.getMessage()
                    + (isLoaded(source) ? "\nUntil this is mended, the last good version runs." : "")));
        }
    }

    private boolean isLoaded(SourceFile source) {
        return session.ownMethodsProperty().getValue().stream()
                .flatMap(method -> OwnAlgorithms.sourceOf(method).stream())
                .anyMatch(each -> each.name().equals(source.name()));
    }

    /** While an editor saves it, a file may for a moment be missing or empty. */
    private static Optional<SourceFile> textOf(Path file) {
        try {
            return Optional.of(AlgorithmFiles.read(file));
        } catch (InputException inBetween) {
            return Optional.empty();
        }
    }

    private void adopt(Method method, boolean asked, String news) {
        boolean isNew = session.ownMethodsProperty().getValue().stream()
                .noneMatch(each -> OwnAlgorithms.areVersions(each, method));
        session.offer(method);
        Instance instance = session.plan().instance();
        if (!session.methodsFor(instance).contains(method)) {
            notices.problem(method.title() + " is loaded, but does not suit " + instance.name() + ".");
            return;
        }
        if (asked || isNew) session.choose(method);
        notices.inform(news);
        inBackground(() -> OwnAlgorithms.ifNotRepeating(Plan.of(instance, method))
                .ifPresent(warning -> Platform.runLater(() -> notices.problem(warning))));
    }

    private void inBackground(Runnable work) {
        if (worker.isShutdown()) return;
        worker.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | Error failure) {
                if (!worker.isShutdown()) Platform.runLater(() -> notices.problem(failure));
            }
        });
    }
}
