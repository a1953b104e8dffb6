package io.swarmshop.app.shell;

import io.swarmshop.common.InputException;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.Outcome;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Tells whether saving would overwrite a better result, as it would after a reset or a second run. */
final class BetterResult {
    private BetterResult() {}

    /** What the file holds, such as "makespan 2297", if that beats the work on the same instance and objectives. */
    static Optional<String> in(Path file, SavedWork work) {
        Plan plan = work.workspace().plan();
        return read(file)
                .filter(saved -> saved.instance().equals(work.instance())
                        && saved.workspace().plan().objectives().equals(plan.objectives()))
                .flatMap(SavedWork::outcome)
                .map(Outcome::reached)
                .filter(reached -> reached.step() > 0 || reached.isFinal())
                .map(reached -> reached.best().value())
                .filter(value -> work.outcome()
                        .filter(now -> now.reached().best().value() <= value)
                        .isEmpty())
                .map(value -> plan.objective().title().toLowerCase(Locale.ROOT) + " "
                        + plan.objective().format(value));
    }

    private static Optional<SavedWork> read(Path file) {
        try {
            return WorkspaceJson.open(file);
        } catch (InputException goneOrDamaged) {
            return Optional.empty();
        }
    }
}
