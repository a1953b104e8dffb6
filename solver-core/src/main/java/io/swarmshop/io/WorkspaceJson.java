package io.swarmshop.io;

import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.io.internal.SavedWorkJson;
import java.nio.file.Path;
import java.util.Optional;

/** A workspace as one JSON file. These methods read and write its run; the window keeps more beside that. */
public final class WorkspaceJson {
    public static final String EXTENSION = ".swarmshop";

    private WorkspaceJson() {}

    public static String write(Workspace workspace) {
        return write(new SavedWork(workspace, Optional.empty()));
    }

    public static String write(SavedWork work) {
        return JsonText.of(SavedWorkJson.tree(work));
    }

    /** The file's workspace, or empty if it is some other kind of file. */
    public static Optional<Workspace> read(Path file) {
        return open(file).map(SavedWork::workspace);
    }

    /** Like {@link #read(Path)}, with the run's results. */
    public static Optional<SavedWork> open(Path file) {
        return SavedWorkJson.parse(file, SavedWorkJson::read);
    }

    public static Optional<Workspace> read(String json) {
        return SavedWorkJson.parse(json, SavedWorkJson::read).map(SavedWork::workspace);
    }
}
