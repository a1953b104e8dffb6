package io.swarmshop.app.shell;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import java.nio.file.Path;
import java.util.function.Consumer;

/** How a feature tells the user something or asks for it, and remembers the answer. */
public record Conversation(Notices notices, Dialogs dialogs, FilePicker files, Preferences preferences) {
    public Consent consent() {
        return new Consent(dialogs, notices);
    }

    /** No system says whether a browser has started, so the user is also told where the file is. */
    public void showReport(Path file) {
        files.show(file);
        notices.inform("If no browser shows the report, open this file in one: " + file);
    }

    /** Asks where to save, writes there in the background, and says how it went. */
    public void save(String title, String suggestedName, Consumer<Path> write) {
        save(title, suggestedName, write, () -> {});
    }

    /** The last step runs on the JavaFX thread, and only if the file was written. */
    public void save(String title, String suggestedName, Consumer<Path> write, Runnable afterwards) {
        files.toSave(title, suggestedName).ifPresent(file -> {
            notices.inform("Saving " + file + "…");
            Background.run(
                    () -> {
                        write.accept(file);
                        return file;
                    },
                    saved -> {
                        notices.inform("Saved " + saved);
                        afterwards.run();
                    },
                    notices::problem);
        });
    }
}
