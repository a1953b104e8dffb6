package io.swarmshop.model;

import io.swarmshop.common.Ticks;
import java.util.List;

/** Turns the finish times that a decoder has worked out into objective values, without allocating. */
public final class ShopScorer {
    private final Objective[] objectives;
    private final long[] release;
    private final long[] due;
    private final long[] weight;

    /** No job is ever less late, so it stands for the lateness of jobs among which none has a due date. */
    private final long leastLateness;

    public ShopScorer(Shop shop, List<Objective> objectives) {
        this.objectives = objectives.toArray(Objective[]::new);
        release = shop.jobs().stream().mapToLong(Job::release).toArray();
        due = shop.jobs().stream().mapToLong(Job::due).toArray();
        weight = shop.jobs().stream().mapToLong(Job::weight).toArray();
        leastLateness = -shop.jobs().stream()
                .filter(Job::hasDueDate)
                .mapToLong(Job::due)
                .max()
                .orElse(0);
    }

    public long release(int job) {
        return release[job];
    }

    /** Scores the first {@code count} of {@code jobs}; {@code finish} is indexed by job. */
    public void score(int[] jobs, int count, long[] finish, long idleTime, long[] values) {
        for (int i = 0; i < objectives.length; i++) {
            values[i] = objectives[i] == Objective.IDLE_TIME ? idleTime : overJobs(objectives[i], jobs, count, finish);
        }
    }

    private long overJobs(Objective objective, int[] jobs, int count, long[] finish) {
        long value = objective == Objective.MAX_LATENESS ? leastLateness : 0;
        for (int i = 0; i < count; i++) {
            int job = jobs[i];
            value = switch (objective) {
                case MAKESPAN -> Math.max(value, finish[job]);
                case FLOW_TIME -> value + finish[job] - release[job];
                case TARDINESS -> value + Math.max(0, finish[job] - due[job]);
                case WEIGHTED_TARDINESS -> value + weight[job] * Math.max(0, finish[job] - due[job]);
                case WEIGHTED_COMPLETION -> value + weight[job] * finish[job];
                case MAX_LATENESS -> Math.max(value, finish[job] - due[job]);
                case TARDY_JOBS -> finish[job] > due[job] ? value + Ticks.PER_UNIT : value;
                case WEIGHTED_TARDY_JOBS -> finish[job] > due[job] ? value + weight[job] : value;
                default -> throw new IllegalArgumentException(objective.id() + " is not a sum over jobs");
            };
        }
        return value;
    }
}
