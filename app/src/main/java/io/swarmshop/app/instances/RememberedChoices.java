package io.swarmshop.app.instances;

import io.swarmshop.app.session.Preferences;
import io.swarmshop.common.InputException;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.internal.ChoicesFile;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.format.ReadOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The choices with which tables were opened, a file for each set of headings. */
record RememberedChoices(Path folder) {
    static RememberedChoices in(Preferences preferences) {
        return new RememberedChoices(preferences.folder().resolve("table-choices"));
    }

    /** The latest that fit. A damaged file is passed over, as the table can be read without it. */
    Optional<ReadOptions> fitting(TablePreview preview) {
        File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
        return Stream.of(files)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .flatMap(file -> {
                    try {
                        return Stream.of(ChoicesFile.read(file.toPath()));
                    } catch (InputException damaged) {
                        return Stream.empty();
                    }
                })
                .filter(choices -> !choices.headers().isEmpty())
                .flatMap(choices -> choices.appliedTo(preview).stream())
                .findFirst()
                .filter(options -> !options.equals(ReadOptions.NONE));
    }

    /** No choices at all replace earlier ones too. */
    void keep(ChoicesFile choices) {
        Path file = folder.resolve(
                Integer.toHexString(choices.headers().stream()
                                .map(ChoicesFile.Header::headings)
                                .toList()
                                .hashCode()) + ".json");
        if (choices.options().equals(ReadOptions.NONE) && Files.notExists(folder)) return;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder + ": " + SafeFiles.reason(e), e);
        }
        SafeFiles.write(file, choices.json());
    }
}
