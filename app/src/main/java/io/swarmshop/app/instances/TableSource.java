package io.swarmshop.app.instances;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.controls.Words;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.format.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A file or pasted text, which is read again whenever the user says more about it. */
record TableSource(String name, Optional<Path> file, Function<ReadOptions, TablePreview> reader) {
    private static final int MOST_NOTES = 4;

    static TableSource of(Path file) {
        return new TableSource(
                String.valueOf(file.getFileName()), Optional.of(file), options -> TablePreview.of(file, options));
    }

    static TableSource pasted(String text) {
        return new TableSource("the pasted table", Optional.empty(), options -> TablePreview.ofText(text, options));
    }

    boolean isFile() {
        return file.isPresent();
    }

    TablePreview read(ReadOptions options) {
        return reader.apply(options);
    }
    /** Without the file's name in front, for a dialog whose title has it. */
    String unplaced(String message) {
        return message.startsWith(name + ": ") ? message.substring(name.length() + 2) : message;
    }

    String inWords(List<String> notes) {
        return notes.stream()
                        .limit(MOST_NOTES)
                        .map(note -> Words.sentence(unplaced(note)))
                        .collect(joining("\n"))
                + (notes.size() > MOST_NOTES ? "\nAnd " + (notes.size() - MOST_NOTES) + " more." : "");
    }
}
