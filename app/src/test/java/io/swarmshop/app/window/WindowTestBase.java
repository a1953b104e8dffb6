package io.swarmshop.app.window;

import io.swarmshop.app.JavaFxLog;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.model.Schedule;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the real window with no display, and fails any test during which a thread throws or something is logged. */
abstract class WindowTestBase extends ApplicationTest {
    @TempDir
    Path folder;

    MainWindow window;
    Stage stage;

    /** What the stand-in for the system's file dialog answers next. */
    Path pickedFile;

    Path shownFile;

    private final ByteArrayOutputStream console = new ByteArrayOutputStream();
    private final PrintStream realErr = System.err;
    private Thread.UncaughtExceptionHandler handlerBefore;

    /** JavaFX's log goes to the standard error of the time when it was first used, and so would escape us. */
    private final Handler javaFxLog = new StreamHandler(console, new SimpleFormatter()) {
        @Override
        public synchronized void publish(LogRecord entry) {
            super.publish(entry);
            flush();
        }
    };

    @Override
    public void start(Stage shared) {
        System.setErr(new PrintStream(console, true, StandardCharsets.UTF_8));
        // This also loads TestFX's utilities, which would otherwise install their own handler over ours later.
        WaitForAsyncUtils.clearExceptions();
        JavaFxLog.dropFalseAlarms();
        // A test may start the window again.
        Logger.getLogger("").removeHandler(javaFxLog);
        Logger.getLogger("").addHandler(javaFxLog);
        handlerBefore = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failure.printStackTrace(System.err));
        openWindow(folder.resolve("home"));
    }

    /** On the JavaFX thread. */
    void openWindow(Path home) {
        stage = new Stage();
        window = new MainWindow(stage, new Preferences(home), filePicker());
        stage.setX(0);
        stage.setY(0);
    }

    FilePicker filePicker() {
        return new FilePicker() {
            @Override
            public void show(Path file) {
                shownFile = file;
            }

            @Override
            public Optional<Path> toOpen(String title) {
                return Optional.ofNullable(pickedFile);
            }

            @Override
            public Optional<Path> toSave(String title, String suggestedName) {
                return Optional.ofNullable(pickedFile);
            }
        };
    }

    @BeforeEach
    void awaitTheFirstFrame() {
        await(() -> session().frame().isPresent());
    }

    @AfterEach
    void closeAndExpectSilence() {
        try {
            interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        } finally {
            System.setErr(realErr);
            Logger.getLogger("").removeHandler(javaFxLog);
            Thread.setDefaultUncaughtExceptionHandler(handlerBefore);
        }
        expectSilence();
    }

    /** Whatever fails, on any thread, ends up on standard error. Each fault is reported once. */
    void expectSilence() {
        String logged = console.toString(StandardCharsets.UTF_8);
        console.reset();
        if (!logged.isEmpty()) throw new AssertionError("something was thrown or logged:\n" + logged);
    }

    Session session() {
        return window.session();
    }

    Document document() {
        return onFxThread(() -> session().document());
    }

    /** On the JavaFX thread. */
    void setMine(Schedule schedule) {
        session().apply(Edit.mine("move bar", schedule));
    }

    boolean isUnsaved() {
        return onFxThread(() -> session().store().work().unsaved().isPresent());
    }

    Frame frame() {
        return onFxThread(() -> session().frame().orElseThrow());
    }

    String text(String query) {
        return onFxThread(() -> lookup(query).queryLabeled().getText());
    }

    /** The time limit only turns a hang into a failure. */
    void await(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    60, TimeUnit.SECONDS, () -> console.size() > 0 || onFxThread(condition::getAsBoolean));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never reached the expected state", e);
        }
        WaitForAsyncUtils.waitForFxEvents();
        expectSilence();
    }

    boolean shows(String query) {
        return onFxThread(() -> lookup(query).tryQuery().filter(Node::isVisible).isPresent());
    }

    void awaitVerdict(String words) {
        await(() -> lookup("#editor-verdict")
                .<Label>tryQuery()
                .filter(label -> label.getText().contains(words))
                .isPresent());
    }

    void awaitFrame(Predicate<Frame> condition) {
        await(() -> session().frame().filter(condition).isPresent());
    }

    void awaitInstance(String name) {
        awaitFrame(frame -> frame.plan().instance().name().equals(name));
    }

    void open(String id) {
        interact(() -> window.open(id));
        awaitInstance(id);
    }

    void stepTo(long step) {
        for (long now = frame().snapshot().step(); now < step; now++) menu("step");
        awaitFrame(frame -> frame.snapshot().step() == step);
    }

    /** Presses a dialog's confirming button once it is enabled. */
    void confirm() {
        await(() -> lookup("#confirm")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
        clickOn("#confirm");
    }

    void typeInto(String query, String text) {
        TextField field = lookup(query).query();
        interact(() -> {
            field.requestFocus();
            field.setText(text);
        });
        type(KeyCode.ENTER);
    }

    /** Fires a menu item by its action's id. */
    void menu(String id) {
        MenuBar bar = lookup(".menu-bar").query();
        interact(() -> MenuKeys.itemsOf(bar.getMenus())
                .filter(item -> (id + "-item").equals(item.getId()))
                .findFirst()
                .map(item -> {
                    if (item instanceof CheckMenuItem check) check.setSelected(!check.isSelected());
                    return item;
                })
                .orElseThrow()
                .fire());
    }

    void runFlatOutToTheEnd() {
        interact(() -> session().playback().speedProperty().set(Speed.FLAT_OUT));
        clickOn("#run");
        awaitFrame(frame -> frame.snapshot().isFinal());
    }

    Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    /** A point of a node, in shares of its size. */
    javafx.geometry.Point2D within(String query, double across, double down) {
        Bounds bounds = boundsOf(query);
        return new javafx.geometry.Point2D(
                bounds.getMinX() + across * bounds.getWidth(), bounds.getMinY() + down * bounds.getHeight());
    }

    Bounds boundsOf(String query) {
        return bounds(lookup(query).<Node>query()).query();
    }

    static <T> T onFxThread(Callable<T> read) {
        FutureTask<T> task = new FutureTask<>(read);
        if (Platform.isFxApplicationThread()) task.run();
        else Platform.runLater(task);
        try {
            return task.get(60, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            throw new AssertionError(failed.getCause());
        } catch (InterruptedException | TimeoutException stuck) {
            throw new AssertionError("the window does not answer:\n" + allThreads(), stuck);
        }
    }

    private static String allThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .map(thread -> thread.getKey().getName()
                        + Stream.of(thread.getValue())
                                .map(frame -> "\n\t" + frame)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    Optional<Path> copyOfUnsavedWork() {
        return Stream.ofNullable(folder.resolve("home").toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> file.getName().startsWith("unsaved-"))
                .map(File::toPath)
                .findFirst();
    }
}
