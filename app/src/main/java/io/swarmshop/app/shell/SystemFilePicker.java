package io.swarmshop.app.shell;

import io.swarmshop.app.session.Preferences;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialog, which reopens in the folder last used, even after a restart. */
public final class SystemFilePicker implements FilePicker {
    private static final String FOLDER = "folder";

    private final Window owner;
    private final Preferences preferences;
    private final FileChooser chooser = new FileChooser();

    private final Consumer<String> opener;

    /** {@code opener} hands an address to the system. */
    public SystemFilePicker(Window owner, Preferences preferences, Consumer<String> opener) {
        this.owner = owner;
        this.preferences = preferences;
        this.opener = opener;
    }

    @Override
    public Optional<Path> toOpen(String title) {
        prepare(title);
        return ask(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        prepare(title);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
        return ask(chooser::showSaveDialog).map(chosen -> withExtensionOf(suggestedName, chosen));
    }

    @Override
    public void show(Path file) {
        opener.accept(file.toUri().toString());
    }

    /** Completes a name typed without one, unless that would replace a file that the dialog did not ask about. */
    private static Path withExtensionOf(String suggestedName, Path chosen) {
        if (!suggestedName.contains(".")) return chosen;
        Path completed = Path.of(chosen + suggestedName.substring(suggestedName.lastIndexOf('.')));
        return String.valueOf(chosen.getFileName()).contains(".") || Files.exists(completed) ? chosen : completed;
    }

    private void prepare(String title) {
        chooser.setTitle(title);
        chooser.setInitialDirectory(firstFolder(preferences));
    }

    /** JavaFX refuses a folder that has gone. */
    static @Nullable File firstFolder(Preferences preferences) {
        // An application that was started by its icon has the root, or its own folder, as the working one.
        boolean byIcon = System.getProperty("jpackage.app-path") != null
                || Path.of("").toAbsolutePath().getNameCount() == 0;
        return Stream.concat(
                        preferences.text(FOLDER).stream(), Stream.of(byIcon ? System.getProperty("user.home") : ""))
                .map(name -> new File(name).getAbsoluteFile())
                .filter(File::isDirectory)
                .findFirst()
                .orElse(null);
    }

    /** JavaFX fixes the size of a dialog's owner, which un-maximises it on Linux. There the window only stops listening instead. */
    private Optional<Path> ask(Function<@Nullable Window, @Nullable File> dialog) {
        boolean wouldShrink = owner instanceof Stage stage
                && (stage.isMaximized() || stage.isFullScreen())
                && System.getProperty("os.name", "").startsWith("Linux");
        EventHandler<Event> deaf = Event::consume;
        owner.addEventFilter(InputEvent.ANY, deaf);
        File chosen;
        try {
            chosen = dialog.apply(wouldShrink ? null : owner);
        } finally {
            owner.removeEventFilter(InputEvent.ANY, deaf);
        }
        if (chosen != null) preferences.set(FOLDER, chosen.getAbsoluteFile().getParent());
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
