package io.swarmshop.app.window;

import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.shell.SystemFilePicker;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;

/** JavaFX's way in. */
public final class SwarmShopApplication extends Application {
    /** Opens the window and returns when it closes. */
    public static void run(Optional<String> fileOrId) {
        launch(SwarmShopApplication.class, fileOrId.stream().toArray(String[]::new));
    }

    @Override
    public void start(Stage stage) {
        MainWindow window =
                new MainWindow(stage, new Preferences(Preferences.defaultFolder()), new SystemFilePicker(stage));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> window.notices()
                .problem(failure));
        getParameters().getRaw().forEach(window::open);
    }
}
