package io.swarmshop.app.window;

import io.swarmshop.app.session.FaultLog;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.shell.SystemFilePicker;
import io.swarmshop.common.internal.Home;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;

/** JavaFX's way in. */
public final class SwarmShopApplication extends Application {
    /** Opens the window and returns when it closes. */
    public static void run(Optional<String> fileOrId, Optional<String> lesson) {

        launch(SwarmShopApplication.class, fileOrId.orElse(""), lesson.orElse(""));
    }

    @Override
    public void start(Stage stage) {
        try {
            open(stage);
        } catch (RuntimeException | Error failure) {
            // JavaFX's launcher catches this, so it would miss the log.
            FaultLog.record(failure);
            throw failure;
        }
    }

    private void open(Stage stage) {
        Preferences preferences = new Preferences(Home.folder());
        MainWindow window =
                new MainWindow(stage, preferences, new SystemFilePicker(stage, preferences, address -> getHostServices()
                        .showDocument(address)));
        List<String> wanted = getParameters().getRaw();
        if (!wanted.get(1).isEmpty()) window.openLesson(wanted.get(1));
        else if (!wanted.get(0).isEmpty()) window.open(wanted.get(0));
        else window.reopenLast();
    }
}
