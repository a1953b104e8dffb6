package io.swarmshop.problem.flowshop;

import io.swarmshop.model.FastInsertion;
import io.swarmshop.model.Objective;
import io.swarmshop.moves.internal.DecodedSequence;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.IntegerTimes;
import io.swarmshop.moves.internal.IteratedGreedySearch;
import io.swarmshop.moves.internal.TaillardSequence;
import java.util.Arrays;
import java.util.List;

/** Adds Taillard's (1990) shortcut: the makespan at every place for one job, at the cost of three evaluations. */
final class MakespanDecoder extends FlowShopDecoder implements FastInsertion {
    private final int machines;

    /** By place and machine: the time from that operation's start to the end of the schedule. */
    private final long[][] tails;

    /** By place: the makespan that the release dates of the jobs from there on force, whatever comes before. */
    private final long[] forcedByReleases;

    private final long[] heads;

    MakespanDecoder(FlowShop shop, List<Objective> objectives) {
        super(shop, objectives);
        machines = shop.machineCount();
        tails = new long[shop.jobCount() + 1][machines];
        forcedByReleases = new long[shop.jobCount() + 1];
        heads = new long[machines];
    }

    @Override
    public void scoreInsertions(int[] order, int length, int gene, long[] valueByPlace) {
        computeTails(order, length);
        Arrays.fill(heads, 0);
        long[] inserted = times[gene];
        for (int place = 0; place <= length; place++) {
            long[] tail = tails[place];
            long ready = scorer.release(gene);
            long makespan = forcedByReleases[place];
            for (int machine = 0; machine < machines; machine++) {
                ready = Math.max(ready, heads[machine]) + inserted[machine];
                makespan = Math.max(makespan, ready + tail[machine]);
            }
            valueByPlace[place] = makespan;
            if (place < length) append(order[place], heads);
        }
    }

    private void computeTails(int[] order, int length) {
        Arrays.fill(tails[length], 0);
        forcedByReleases[length] = 0;
        for (int place = length - 1; place >= 0; place--) {
            long[] time = times[order[place]];
            long[] tail = tails[place];
            long[] later = tails[place + 1];
            long remaining = 0;
            for (int machine = machines - 1; machine >= 0; machine--) {
                remaining = Math.max(remaining, later[machine]) + time[machine];
                tail[machine] = remaining;
            }
            forcedByReleases[place] = Math.max(forcedByReleases[place + 1], scorer.release(order[place]) + remaining);
        }
    }

    @Override
    public List<Heuristic> heuristics() {
        boolean plain = IntegerTimes.fit(shop) && shop.jobs().stream().allMatch(job -> job.release() == 0);
        return List.of(IteratedGreedySearch.of(
                this, () -> plain ? new TaillardSequence(shop) : new DecodedSequence(this), machines));
    }
}
