package io.swarmshop.run.internal;

import io.swarmshop.common.internal.Version;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Member;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a run has found, as a workspace keeps it. The snapshots have no population: only a replay brings that back.
 *
 * @param version of the program that made the run
 * @param reached the furthest moment of the run
 * @param earlier for a solver, which cannot be replayed: moments at which it found a better schedule
 * @param proof what the search for the optimum has shown beside the run
 */
public record Outcome(String version, Snapshot reached, List<Snapshot> earlier, Optional<Proven> proof) {
    /** The exact solver's best schedule, and the value below which it has shown that there is none. */
    public record Proven(Schedule schedule, long value, long bound) {}

    private static final int MOST_EARLIER = 60;

    /** Keeps a large instance's file to some megabytes. */
    private static final int MOST_EARLIER_OPERATIONS = 100_000;

    /** Of the moments that lead up to {@code reached}, it keeps as many as a file has room for. */
    public static Outcome of(Instance instance, Snapshot reached, List<Snapshot> moments, Optional<Proven> proof) {
        List<Snapshot> before = moments.stream()
                .filter(moment -> moment.step() < reached.step())
                .toList();
        return new Outcome(Version.CURRENT, bare(reached, reached.provenBound()), thinned(instance, before), proof);
    }

    /** The moment without its population, and with a bound that may have been proven elsewhere. */
    public static Snapshot bare(Snapshot moment, long bound) {
        return new Snapshot(
                moment.step(),
                moment.evaluations(),
                moment.seconds(),
                moment.best(),
                bound,
                moment.front(),
                Member.allOf(List.of(moment.best())),
                null,
                moment.history(),
                moment.changes(),
                moment.ending(),
                moment.failure());
    }

    /** Drops every other moment until the rest fit. */
    public static List<Snapshot> thinned(Instance instance, List<Snapshot> moments) {
        long operations = Math.max(
                1, (long) instance.jobNames().size() * instance.machineNames().size());
        long room = Math.min(MOST_EARLIER, MOST_EARLIER_OPERATIONS / operations);
        if (moments.size() <= room) return moments;
        return thinned(
                instance,
                IntStream.range(0, moments.size())
                        .filter(index -> index % 2 == 1)
                        .mapToObj(moments::get)
                        .toList());
    }
}
