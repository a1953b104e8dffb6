package io.swarmshop.app.document;

import io.swarmshop.model.Instance;
import java.util.Optional;

/**
 * Where a document came from, and what of it is safe there.
 *
 * @param file the workspace that saving writes to
 * @param saved the document as it can be had again; empty for one that was typed in or recovered
 * @param instanceOnDisk the instance, if it has been saved in a file of its own
 * @param isPlay whether it is a catalogue's or a generated instance in no file, whose results nobody is asked to save
 */
public record Origin(
        Optional<DocumentFile> file, Optional<Document> saved, Optional<Instance> instanceOnDisk, boolean isPlay) {
    public static Origin play(Document opened) {
        return new Origin(Optional.empty(), Optional.of(opened), Optional.empty(), true);
    }

    /** For an instance that was read from a file of the user's. */
    public static Origin instanceFile(Document opened) {
        return new Origin(Optional.empty(), Optional.of(opened), Optional.empty(), false);
    }

    public static Origin workspace(DocumentFile file, Document saved) {
        return new Origin(Optional.of(file), Optional.of(saved), Optional.empty(), false);
    }

    public static Origin unsaved(Optional<DocumentFile> file) {
        return new Origin(file, Optional.empty(), Optional.empty(), false);
    }

    public Origin withInstanceOnDisk(Instance instance) {
        return new Origin(file, saved, Optional.of(instance), isPlay);
    }

    boolean holds(Instance instance) {
        return saved.map(Document::instance).equals(Optional.of(instance))
                || instanceOnDisk.equals(Optional.of(instance));
    }
}
