package io.swarmshop.model;

/**
 * One job's turn on one machine. Times are in ticks.
 *
 * @param step its index in the job's route
 * @param unit which of the stage's parallel machines, from 0
 * @param setup the length of the setup that ends at {@code start}
 * @param leaves when the job frees the machine: later than {@code end} only if a full buffer blocks it
 */
public record Operation(int job, int step, int machine, int unit, long setup, long start, long end, long leaves) {
    /** An operation on a lone machine, with no setup and no blocking. */
    public static Operation plain(int job, int step, int machine, long start, long end) {
        return new Operation(job, step, machine, 0, 0, start, end, end);
    }

    public long length() {
        return end - start;
    }

    public long centre() {
        return (start + end) / 2;
    }

    public Operation onUnit(int other) {
        return new Operation(job, step, machine, other, setup, start, end, leaves);
    }
}
