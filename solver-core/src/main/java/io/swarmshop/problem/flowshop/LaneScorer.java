package io.swarmshop.problem.flowshop;

import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.ShopScorer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Runs the flow shop recurrence for many orders side by side, one in each lane of an array, in loops that the JIT turns
 * into vector instructions.
 *
 * <p>Fetching each lane's times cannot be vectorised, so a long holds as many as fit. For that the machines form up to four
 * sections, each with a {@linkplain Fields field} of the long. The sections work as a wave: while the first takes an order's
 * third job, the second takes its second. A slot is a machine's place in its section.
 */
final class LaneScorer {
    static final int LANES = 128;

    private final ShopScorer scorer;
    private final long grain;
    private final long totalWork;
    private final int machines;
    private final int jobCount;
    private final boolean makespanOnly;
    private final Fields sections;

    /** For each section. Machines that take no time fill those left over at the end. */
    private final int slots;

    private final int timeBits;
    private final int slotsPerWord;
    private final long timeMask;
    private final long tops;
    private final int topPlace;
    private final long oddSections;
    private final long upperSections;

    /** By word and job, in grains. The last job takes no time, and follows each order until the wave has passed. */
    private final long[][] packedTimes;

    private final long[] releases;
    private final boolean released;

    /** By slot and lane: when the machines are free. */
    private final long[][] free;

    /** By the place's parity, word and lane: the times fetched, and the same with the odd sections one place behind. */
    private final long[][][] fetched;

    private final long[][][] halfDelayed;

    private final int[][] orders = new int[LANES][];
    private final int[] entering = new int[LANES];
    private final long[] arrivals = new long[LANES];
    private final long[][] finishes;

    private LaneScorer(FlowShop shop, List<Objective> objectives, Fields sections) {
        this.sections = sections;
        long[][] times = shop.times();
        scorer = new ShopScorer(shop, objectives);
        grain = shop.grain();
        totalWork = shop.jobs().stream().mapToLong(Job::totalTime).sum();
        machines = shop.machineCount();
        jobCount = times.length;
        makespanOnly = objectives.equals(List.of(Objective.MAKESPAN));
        slots = (machines - 1) / sections.count() + 1;
        timeBits = Fields.bitsOf(
                Stream.of(times).flatMapToLong(LongStream::of).max().orElseThrow() / grain);
        slotsPerWord = sections.width() / timeBits;
        timeMask = sections.each((1L << timeBits) - 1);
        topPlace = sections.width() - 1;
        tops = sections.each(1L << topPlace);
        oddSections = sections.mask(section -> section % 2 == 1);
        upperSections = sections.mask(section -> section >= 2);
        int words = (slots - 1) / slotsPerWord + 1;
        packedTimes = new long[words][jobCount + 1];
        releases = new long[jobCount + 1];
        for (int job = 0; job < jobCount; job++) {
            releases[job] = shop.jobs().get(job).release() / grain;
            for (int machine = 0; machine < machines; machine++) {
                int slot = machine % slots;
                int shift = machine / slots * sections.width() + slot % slotsPerWord * timeBits;
                packedTimes[slot / slotsPerWord][job] |= (times[job][machine] / grain) << shift;
            }
        }
        released = LongStream.of(releases).anyMatch(release -> release > 0);
        free = new long[slots][LANES];
        fetched = new long[2][words][LANES];
        halfDelayed = new long[2][words][LANES];
        finishes = new long[makespanOnly ? 0 : LANES][jobCount];
    }

    /** Empty if a finish might not fit in half a long, which would leave no room for a second section. */
    static Optional<LaneScorer> of(FlowShop shop, List<Objective> objectives) {
        long latest = latestFinish(shop) / shop.grain();
        return latest <= Integer.MAX_VALUE
                ? Optional.of(new LaneScorer(shop, objectives, Fields.holding(latest, shop.machineCount())))
                : Optional.empty();
    }

    /** Each operation of a critical path is the path's first of its job, or its first on its machine. */
    private static long latestFinish(FlowShop shop) {
        long[] longestOn = new long[shop.machineCount()];
        long latest = shop.jobs().stream().mapToLong(Job::release).max().orElseThrow();
        for (long[] times : shop.times()) {
            latest += LongStream.of(times).max().orElseThrow();
            Arrays.setAll(longestOn, machine -> Math.max(longestOn[machine], times[machine]));
        }
        return latest + LongStream.of(longestOn).sum();
    }

    /** Scores the whole orders from {@code from} up to {@code to}, at most {@link #LANES} of them. */
    void score(int[][] all, int from, int to, long[][] values) {
        int lanes = to - from;
        System.arraycopy(all, from, orders, 0, lanes);
        clear(free);
        for (long[][] words : fetched) clear(words);
        for (long[][] words : halfDelayed) clear(words);
        int lag = sections.count() - 1;
        for (int place = 0; place < jobCount + lag; place++) {
            enter(place, lanes);
            passThrough(place % 2, lanes);
            if (makespanOnly || place < lag) continue;
            for (int lane = 0; lane < lanes; lane++) finishes[lane][orders[lane][place - lag]] = lastFinish(lane);
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (makespanOnly) values[from + lane][0] = lastFinish(lane);
            else scorer.score(orders[lane], jobCount, finishes[lane], idleTime(lane), values[from + lane]);
        }
    }

    private static void clear(long[][] rows) {
        for (long[] row : rows) Arrays.fill(row, 0);
    }

    /** The first section takes the jobs at this place, and each other those that have just left the one before. */
    private void enter(int place, int lanes) {
        if (place >= jobCount) Arrays.fill(entering, jobCount);
        else for (int lane = 0; lane < lanes; lane++) entering[lane] = orders[lane][place];
        long[] left = free[slots - 1];
        // A single section has none before it, and Java would not shift by a whole long.
        for (int lane = 0; lane < lanes; lane++) arrivals[lane] = left[lane] << topPlace << 1;
        for (int lane = 0; lane < lanes && released; lane++) arrivals[lane] |= releases[entering[lane]];
    }

    private void passThrough(int parity, int lanes) {
        for (int slot = 0; slot < slots; slot++) {
            long[] ready = slot == 0 ? arrivals : free[slot - 1];
            int word = slot / slotsPerWord;
            int shift = slot % slotsPerWord * timeBits;
            long[] times = fetched[1 - parity][word];
            if (shift == 0) {
                fetch(packedTimes[word], entering, fetched[parity][word], lanes);
                delayAndAdvance(fetched[parity][word], times, halfDelayed[parity][word], ready, free[slot], lanes);
            } else {
                advance(ready, free[slot], times, shift, lanes);
            }
        }
    }

    private static void fetch(long[] byJob, int[] jobs, long[] into, int lanes) {
        for (int lane = 0; lane < lanes; lane++) into[lane] = byJob[jobs[lane]];
    }

    /**
     * Writes over {@code before} the times that the sections need now, each one's from as many places back as its number:
     * the odd sections go back one place, and then the upper ones two. The word's first slot is served in the same loop,
     * since short vector loops spend much of their time starting and stopping.
     */
    private void delayAndAdvance(long[] now, long[] before, long[] twoBefore, long[] ready, long[] free, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            long half = (now[lane] & ~oddSections) | (before[lane] & oddSections);
            long times = (half & ~upperSections) | (twoBefore[lane] & upperSections);
            before[lane] = times;
            twoBefore[lane] = half;
            free[lane] = finish(ready[lane], free[lane], times);
        }
    }

    private void advance(long[] ready, long[] free, long[] times, int shift, int lanes) {
        for (int lane = 0; lane < lanes; lane++) free[lane] = finish(ready[lane], free[lane], times[lane] >>> shift);
    }

    /** max(ready, free) + time, in every section. The top bit of a field outlives the subtraction where ready is the greater. */
    private long finish(long ready, long free, long times) {
        long lead = (ready | tops) - free;
        long leads = lead & tops;
        return free + (lead & (leads - (leads >>> topPlace))) + (times & timeMask);
    }

    private long lastFinish(int lane) {
        return sections.get(free[slots - 1][lane], sections.count() - 1) * grain;
    }

    private long idleTime(int lane) {
        long lastFinishes = 0;
        for (int machine = 0; machine < machines; machine++)
            lastFinishes += sections.get(free[machine % slots][lane], machine / slots);
        return lastFinishes * grain - totalWork;
    }
}
