package io.swarmshop.app.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialog, which reopens in the folder last used. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private final FileChooser chooser = new FileChooser();

    private final Consumer<String> opener;

    /** {@code opener} hands an address to the system. */
    public SystemFilePicker(Window owner, Consumer<String> opener) {
        this.opener = opener;
        this.owner = owner;
        // An application that was started by its icon has the root, or its own folder, as the working one.
        boolean byIcon = System.getProperty("jpackage.app-path") != null
                || Path.of("").toAbsolutePath().getNameCount() == 0;
        chooser.setInitialDirectory(new File(byIcon ? System.getProperty("user.home") : "").getAbsoluteFile());
    }

    @Override
    public Optional<Path> toOpen(String title) {
        prepare(title);
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        prepare(title);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
        return remember(chooser.showSaveDialog(owner)).map(chosen -> withExtensionOf(suggestedName, chosen));
    }

    @Override
    public void show(Path file) {
        opener.accept(file.toUri().toString());
    }

    /** Completes a name typed without one, unless that would replace a file that the dialog did not ask about. */
    private static Path withExtensionOf(String suggestedName, Path chosen) {
        Path completed = Path.of(chosen + suggestedName.substring(suggestedName.lastIndexOf('.')));
        return String.valueOf(chosen.getFileName()).contains(".") || Files.exists(completed) ? chosen : completed;
    }

    private void prepare(String title) {
        chooser.setTitle(title);
        File folder = chooser.getInitialDirectory();
        if (folder != null && !folder.isDirectory()) chooser.setInitialDirectory(null);
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) chooser.setInitialDirectory(chosen.getParentFile());
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
