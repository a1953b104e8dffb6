package io.swarmshop.app.session;

import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A saved workspace with its results ready to draw. Making one decodes schedules, so it is kept off the JavaFX thread. */
public record Recording(SavedWork saved, List<Frame> frames) {
    public static Recording of(SavedWork saved) {
        return new Recording(
                saved,
                saved.outcome()
                        .map(outcome -> framesOf(saved.workspace().plan(), outcome))
                        .orElse(List.of()));
    }

    /** For a run that is yet to be made, such as a lesson's. */
    public static Recording of(Workspace workspace) {
        return new Recording(new SavedWork(workspace, Optional.empty()), List.of());
    }

    public static Optional<Recording> read(Path file) {
        return WorkspaceJson.open(file).map(Recording::of);
    }

    public Workspace workspace() {
        return saved.workspace();
    }

    private static List<Frame> framesOf(Plan plan, Outcome outcome) {
        FrameMaker maker = new FrameMaker(plan, Optional.empty());
        return Stream.concat(outcome.earlier().stream(), Stream.of(outcome.reached()))
                .map(maker::frameOf)
                .toList();
    }
}
