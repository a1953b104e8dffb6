package io.swarmshop.app.instances;

import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The instance that was open when the window closed. It is kept as a copy, since a generated one has no file and a file may move. */
public record LastInstance(Workbench bench) {
    /** Does nothing if the copy cannot be read, or the user has begun with something else meanwhile. */
    public void reopen() {
        Session session = bench.session();
        Instance opening = session.plan().instance();
        Background.run(
                () -> InstanceFiles.read(file()).get(0),
                last -> {
                    boolean untouched = session.plan().instance().equals(opening)
                            && !session.begunProperty().getValue()
                            && !bench.work().unsavedProperty().getValue();
                    if (untouched && !last.equals(opening)) session.open(last);
                },
                missingOrDamaged -> {});
    }

    public void remember() {
        try {
            Files.createDirectories(bench.preferences().folder());
            SafeFiles.write(file(), InstanceJson.write(bench.session().plan().instance()));
        } catch (IOException | InputException unwritable) {
            // It is only a convenience.
        }
    }

    private Path file() {
        return bench.preferences().folder().resolve("last-instance.json");
    }
}
