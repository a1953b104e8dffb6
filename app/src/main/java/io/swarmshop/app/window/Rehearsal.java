package io.swarmshop.app.window;

import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.SystemFilePicker;
import io.swarmshop.common.internal.Home;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the window, runs a little and leaves, so that the packaged application can hold ready the classes that this loads. */
final class Rehearsal {
    private static final int STEPS = 3;
    private static final int PATIENCE_SECONDS = 60;

    private Rehearsal() {}

    public static void main(String[] args) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Platform.startup(() -> {
            Stage stage = new Stage();
            Preferences preferences = new Preferences(Home.folder());
            Session session = new MainWindow(
                            stage, preferences, new SystemFilePicker(stage, preferences, address -> {}))
                    .session();
            session.frameProperty().subscribe(frame -> {
                if (session.step() >= STEPS) done.complete(true);
            });
            session.playback().togglePlay();
        });
        System.exit(
                done.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .join()
                        ? 0
                        : 1);
    }
}
