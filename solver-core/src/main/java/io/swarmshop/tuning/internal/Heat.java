package io.swarmshop.tuning.internal;

import io.swarmshop.common.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Races some settings block by block, and drops those that the rank test shows to be worse. */
final class Heat {
    static final int BLOCKS_BEFORE_A_TEST = 5;

    private final Ledger ledger;
    private final List<Tuning.Block> met = new ArrayList<>();
    private final List<Round.Entrant> dropped = new ArrayList<>();
    private List<Setting> alive;

    Heat(Ledger ledger, List<Setting> entrants) {
        this.ledger = ledger;
        alive = entrants;
    }

    Round standing() {
        return new Round(
                Stream.concat(alive.stream().map(each -> new Round.Entrant(each, met.size(), true)), dropped.stream())
                        .toList(),
                met.size());
    }

    List<Setting> alive() {
        return alive;
    }

    List<Tuning.Block> met() {
        return met;
    }

    /** The {@code spared} stay in, whatever the test says. Of equals, the one entered first leads. */
    void meet(Tuning.Block block, List<Setting> spared) {
        met.add(block);
        List<double[]> costs = ledger.costs(alive, met);
        RankTest test = new RankTest(costs);
        double threshold = met.size() < BLOCKS_BEFORE_A_TEST ? Double.POSITIVE_INFINITY : test.threshold();
        List<Setting> staying = new ArrayList<>();
        for (int each : Ranks.ascending(alive.size(), test::rankSum)) {
            boolean failed = Double.isInfinite(costs.get(met.size() - 1)[each]);
            if (!failed && (test.rankSum(each) <= threshold || spared.contains(alive.get(each))))
                staying.add(alive.get(each));
            else dropped.add(0, new Round.Entrant(alive.get(each), met.size(), false));
        }
        alive = staying;
    }
}
