package io.swarmshop.app.shell;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.app.document.Work;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Instance;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Writes the open document to its workspace, and never over what another program has put there meanwhile. */
public final class Saving {
    private final Store store;
    private final Notices notices;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final Preferences preferences;
    /** The last file written here. A save that was asked for before that one ended knows only an older stamp. */
    private volatile Optional<DocumentFile> written = Optional.empty();

    private CompletableFuture<Boolean> writing = CompletableFuture.completedFuture(true);

    public Saving(Store store, Notices notices, FilePicker files, Dialogs dialogs, Preferences preferences) {
        this.store = store;
        this.notices = notices;
        this.files = files;
        this.dialogs = dialogs;
        this.preferences = preferences;
    }

    /** {@code then} runs only if the file was written. */
    public void save(Runnable then) {
        Work work = store.work();
        work.origin()
                .file()
                .ifPresentOrElse(
                        known -> write(work, known.path(), () -> hasChangedElsewhere(known), then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        saveAs(store.work(), store.document().instance().name(), then);
    }

    /** An instance has been saved in a file of its own. */
    public void instanceSaved(Instance instance) {
        if (instance.equals(store.document().instance()))
            store.setOrigin(store.work(), store.work().origin().withInstanceOnDisk(instance));
    }

    /** Lets a save that is under way finish. */
    public void close() {
        writing.join();
    }

    private void saveAs(Work work, String name, Runnable then) {
        files.toSave("Save the workspace", name + WorkspaceJson.EXTENSION)
                .ifPresent(chosen -> write(work, chosen, () -> false, then));
    }

    private boolean hasChangedElsewhere(DocumentFile known) {
        return known.hasChanged() && !written.equals(Optional.of(DocumentFile.at(known.path())));
    }

    private void write(Work work, Path target, BooleanSupplier mustAsk, Runnable then) {
        Document document = work.document();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        writing = done;
        Background.<Optional<DocumentFile>>run(
                () -> {
                    try {
                        if (mustAsk.getAsBoolean()) return Optional.empty();
                        written = Optional.of(DocumentFile.write(target, document));
                        return written;
                    } finally {
                        done.complete(true);
                    }
                },
                saved -> saved.ifPresentOrElse(
                        file -> {
                            notices.inform("Saved " + target);
                            preferences.addRecentFile(target);
                            store.setOrigin(work, Origin.workspace(file, document));
                            then.run();
                        },
                        () -> askToReplace(work, target, then)),
                notices::problem);
    }

    private void askToReplace(Work work, Path target, Runnable then) {
        String name = String.valueOf(target.getFileName());
        new Question(
                        dialogs,
                        name + " has changed",
                        "Another window or program has written to it since it was opened or saved here. Saving a copy keeps both.",
                        "Cancel")
                .dropping("Replace it", () -> write(work, target, () -> false, then))
                .confirming("Save a copy…", () -> saveAs(work, name.replaceFirst("\\.[^.]*$", "") + " copy", then));
    }
}
