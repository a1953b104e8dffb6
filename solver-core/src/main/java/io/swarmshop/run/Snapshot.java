package io.swarmshop.run;

import io.swarmshop.search.Member;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run at one moment. It never changes, so any thread may read it.
 *
 * @param seconds search time, without pauses and pacing
 * @param provenBound what a solver has shown that no schedule beats; the least long if none has
 * @param front with several objectives, the undominated of all solutions so far
 * @param members the population after the last whole step
 * @param history a thinned course of the run, whose last point is this moment
 * @param changes the parameters changed along the way
 * @param ending null while the run can go on
 * @param failure the cause, if the ending is {@link Ending#FAILED}
 */
public record Snapshot(
        long step,
        long evaluations,
        double seconds,
        Solution best,
        long provenBound,
        List<Solution> front,
        List<Member> members,
        @Nullable Pheromone pheromone,
        List<Progress> history,
        List<Change> changes,
        @Nullable Ending ending,
        @Nullable String failure) {

    public boolean isFinal() {
        return ending != null;
    }

    public Progress progress() {
        return history.get(history.size() - 1);
    }
}
