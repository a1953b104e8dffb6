package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A paper's experiment, and how its results compare with the published ones. */
public interface Study {
    /** Quick takes about two minutes on two cores. Full has the paper's instances and repetitions. */
    enum Size {
        QUICK,
        FULL
    }

    String id();

    String title();

    /** What is compared, and where the instances come from. */
    String summary();

    /** Each way in which its conditions are not the paper's, as a sentence. */
    default List<String> differences() {
        return List.of();
    }

    /** Whether it can use public instances that are not bundled. */
    default boolean takesFiles() {
        return false;
    }

    /** {@code files} is the folder of public instances that are not bundled, if the user has them. */
    Experiment experiment(Size size, Optional<Path> files);

    /** Tables that put the published figures beside ours. The results may be of an unfinished experiment. */
    List<Table> findings(Results results);
}
