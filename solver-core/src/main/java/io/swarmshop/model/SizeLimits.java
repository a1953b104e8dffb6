package io.swarmshop.model;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Memory;
import java.util.Locale;

/** The largest instances accepted. Readers and generators ask here before they allocate. */
public final class SizeLimits {
    public static final int MAX_JOBS = 10_000;
    public static final int MAX_MACHINES = 1_000;
    public static final int MAX_OPERATIONS = 1_000_000;

    public static final int MAX_SETUPS = 10_000_000;

    /** For the instance, its decoders, and one schedule written out. */
    private static final int BYTES_PER_OPERATION = 800;
    /** For the instance, and the copy that identifies it. */
    private static final int BYTES_PER_SETUP = 80;

    private SizeLimits() {}

    public static void require(long jobs, long machines) {
        require(jobs, machines, jobs * machines);
    }

    public static void require(long jobs, long machines, long operations) {
        requireAtMost(jobs, MAX_JOBS, "jobs");
        requireAtMost(machines, MAX_MACHINES, "machines");
        requireAtMost(operations, MAX_OPERATIONS, "operations");
        Memory.require(
                BYTES_PER_OPERATION * (double) operations, String.format(Locale.ROOT, "%,d operations", operations));
    }

    public static void requireSetups(long setupTimes) {
        requireAtMost(setupTimes, MAX_SETUPS, "setup times");
        Memory.require(
                BYTES_PER_SETUP * (double) setupTimes, String.format(Locale.ROOT, "%,d setup times", setupTimes));
    }

    /** Refuses an instance on which an objective could reach {@code largestValue} and so overflow. */
    public static void requireExactSums(double largestValue) {
        if (largestValue > Long.MAX_VALUE / 2.0) {
            throw new InputException(
                    "the numbers are too large to add up exactly; use a coarser unit, such as minutes for seconds");
        }
    }

    public static void requireAtMost(long count, int limit, String things) {
        if (count > limit) {
            throw new InputException(
                    String.format(Locale.ROOT, "%,d %s are too many; the limit is %,d", count, things, limit));
        }
    }
}
