package io.swarmshop.app.shell;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;
import java.nio.file.Path;
import java.util.function.Consumer;

/** What every feature of the window works with. */
public record Workbench(
        Session session,
        Selection selection,
        Notices notices,
        Preferences preferences,
        FilePicker files,
        Look look,
        Sheets sheets,
        Handiwork handiwork,
        UnsavedWork work) {
    /** Asks where to save, writes there in the background, and says how it went. */
    public void save(String title, String suggestedName, Consumer<Path> write) {
        files.toSave(title, suggestedName)
                .ifPresent(file -> Background.run(
                        () -> {
                            write.accept(file);
                            return file;
                        },
                        saved -> notices.inform("Saved " + saved),
                        notices::problem));
    }
}
