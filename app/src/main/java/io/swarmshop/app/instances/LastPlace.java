package io.swarmshop.app.instances;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Work;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;

/**
 * Where the user was when the window closed. It is kept as a copy, since a generated instance has no file and a file
 * may move. Work that the user chose not to save is left out, and so is a lesson's page.
 */
public record LastPlace(Session session, Preferences preferences, ObjectProperty<Mode.Name> mode) {
    private static final String FILE = "last-file";
    private static final String FILE_TIME = "last-file-time";
    private static final String IS_OWN = "last-is-own";
    private static final String MODE = "last-mode";

    private record Place(Document document, Origin origin) {}

    /** Does nothing if the copy cannot be read, or the user has begun with something else meanwhile. */
    public void reopen() {
        if (!Files.exists(copy()) && !Files.exists(firstReleasesCopy())) return;
        Work opening = session.store().work();
        Optional<File> file =
                preferences.text(FILE).filter(name -> !name.isEmpty()).map(File::new);
        String time = preferences.text(FILE_TIME).orElse("");
        boolean isOwn = preferences.text(IS_OWN).map(Boolean::parseBoolean).orElse(false);
        Background.run(
                () -> read(file, time, isOwn),
                last -> {
                    boolean untouched = session.store().work().equals(opening)
                            && !opening.differsFromFile()
                            && !session.begunProperty().getValue();
                    if (!untouched) return;
                    session.open(last.document(), last.origin());
                    // Only Explore can show the results of a user's algorithm without asking to run it.
                    if (OwnAlgorithms.isDormant(session.plan().method())) return;
                    Stream.of(Mode.Name.values())
                            .filter(mode -> preferences.text(MODE).equals(Optional.of(Ids.of(mode))))
                            .forEach(mode::set);
                },
                missingOrDamaged -> {});
    }

    public void remember() {
        Work work = session.store().own();
        Optional<Document> kept = work.withoutUnsaved();
        if (kept.isEmpty()) return;
        Optional<DocumentFile> file = work.origin().file();
        try {
            Files.createDirectories(preferences.folder());
            DocumentFile.write(copy(), kept.get());
            preferences.set(
                    FILE,
                    file.map(own -> own.path().toAbsolutePath().toString()).orElse(""));
            // With no time, the file itself is opened.
            preferences.set(
                    FILE_TIME,
                    file.filter(own -> !own.hasChanged())
                            .map(own -> timeOf(own.path().toFile()))
                            .orElse(""));
            preferences.set(IS_OWN, !work.origin().isPlay());
            preferences.set(MODE, Ids.of(mode.get()));
        } catch (IOException | InputException unwritable) {
            // It is only a convenience.
        }
    }

    private Place read(Optional<File> file, String time, boolean isOwn) {
        Optional<DocumentFile.Opened> saved =
                file.filter(File::isFile).map(File::toPath).flatMap(DocumentFile::read);
        // Saving the copy over a file that has changed since would undo that change.
        boolean hasChanged = saved.isPresent() && !time.equals(timeOf(file.orElseThrow()));
        Document last = (hasChanged ? saved : DocumentFile.read(copy()))
                .map(DocumentFile.Opened::document)
                .orElseGet(this::leftByFirstRelease);
        if (saved.isPresent())
            return new Place(
                    last, Origin.workspace(saved.get().file(), saved.get().document()));
        return new Place(
                last,
                file.isPresent()
                        ? Origin.unsaved(Optional.empty())
                        : isOwn ? Origin.instanceFile(last) : Origin.play(last));
    }

    /** 0.1.0 kept only the instance. */
    private Document leftByFirstRelease() {
        return Document.of(InstanceFiles.read(firstReleasesCopy()).get(0));
    }

    private static String timeOf(File file) {
        return String.valueOf(file.lastModified());
    }

    private Path firstReleasesCopy() {
        return preferences.folder().resolve("last-instance.json");
    }

    private Path copy() {
        return preferences.folder().resolve("last" + WorkspaceJson.EXTENSION);
    }
}
