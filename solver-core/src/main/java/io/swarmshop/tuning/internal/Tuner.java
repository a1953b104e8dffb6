package io.swarmshop.tuning.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.experiment.internal.RunPool;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.parameter.Parameter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Iterated racing, after López-Ibáñez et al. (2016), in its elitist form: survivors keep their results, and stay in
 * until the newcomers have met the same blocks. It differs from their irace in these ways:
 *
 * <ul>
 *   <li>The defaults enter every round, and half of the first settings are drawn near them.
 *   <li>Two survivors meet Friedman's test too, where irace takes Wilcoxon's.
 *   <li>The spread shrinks by a fixed schedule, not by the number of new settings and parameters.
 *   <li>A choice keeps its parent's value or is drawn afresh; no probabilities are handed down.
 *   <li>There is no soft restart. A setting that is drawn twice is drawn again.
 *   <li>A race goes on while its tests drop nothing, and no round is added for runs that are left over.
 * </ul>
 */
public final class Tuner {
    public static final String RESULT_FILE = "tuned.json";

    private static final double FIRST_SPREAD = 0.25;
    private static final int FEWEST_RUNS_A_ROUND = 70;

    /** What another thread may show. */
    public record Progress(
            List<Parameter> parameters, List<Round> rounds, int plannedRounds, int spent, boolean judging) {
        /** The best survivor of the last round that has had a run. Before its first, a round has no ranks. */
        public Optional<Setting> leader() {
            return rounds.stream()
                    .filter(round -> round.blocks() > 0)
                    .reduce((earlier, later) -> later)
                    .flatMap(round -> round.survivors().stream().findFirst());
        }
    }

    private final Tuning tuning;
    private final List<Parameter> parameters;
    private final Sampler sampler;
    private final RunPool pool = new RunPool();
    private final List<Round> finished = new ArrayList<>();
    private final int elites;
    private final int rounds;
    private final long began = System.nanoTime();
    private List<Tuning.Block> blocks = List.of();
    private int blocksDrawn;
    private volatile Progress progress;
    private volatile int madeHere;

    public Tuner(Tuning tuning) {
        this.tuning = tuning;
        tuning.experiment().requireRunnable();
        parameters = tuning.parameters();
        sampler = new Sampler(parameters, new Dice(tuning.seed()));
        // The paper takes 2 + log2 of the number of parameters for both.
        elites = 2 + (31 - Integer.numberOfLeadingZeros(parameters.size()));
        rounds = Math.max(1, Math.min(elites, tuning.racingRuns() / FEWEST_RUNS_A_ROUND));
        progress = new Progress(parameters, List.of(), rounds, 0, false);
    }

    /** Goes on from the runs that the folder holds, and writes the result there. Empty if it was called off. */
    public Optional<Verdict> run(Path folder, int threads) {
        try (Ledger ledger = new Ledger(tuning, folder, pool, threads)) {
            List<Setting> survivors = List.of();
            for (int round = 0; round < rounds; round++) survivors = race(ledger, round, survivors);
            Setting winner = survivors.isEmpty() ? Setting.DEFAULTS : survivors.get(0);
            report(ledger, List.of(), true);
            Verdict verdict = Verdict.reach(tuning, parameters, winner, ledger);
            report(ledger, List.of(), true);
            ledger.tidy();
            SafeFiles.write(folder.resolve(RESULT_FILE), verdict.json());
            return Optional.of(verdict);
        } catch (Ledger.CalledOff cancelled) {
            return Optional.empty();
        }
    }

    public void cancel() {
        pool.cancel();
    }

    public Progress progress() {
        return progress;
    }

    /** "Round 2 of 5, 6 of 24 settings left: 310 of 1,000 runs, about 40 s left". */
    public String progressInWords() {
        Progress now = progress;
        if (now.rounds().isEmpty()) return "Preparing";
        if (now.judging()) return "Comparing the winner with the defaults on new seeds";
        Round round = now.rounds().get(now.rounds().size() - 1);
        String left = madeHere == 0
                ? ""
                : ", "
                        + RunPool.inWords(
                                (double) (System.nanoTime() - began) / 1e9 / madeHere * (tuning.runs() - now.spent()))
                        + " to go";
        return String.format(
                Locale.ROOT,
                "Round %d of %d, %d of %d settings left; %,d of %,d runs%s",
                now.rounds().size(),
                rounds,
                round.survivors().size(),
                round.entrants().size(),
                now.spent(),
                tuning.runs(),
                left);
    }

    /** Returns the best few, from the best down. */
    private List<Setting> race(Ledger ledger, int round, List<Setting> parents) {
        int budget = (tuning.racingRuns() - ledger.spent()) / (rounds - round);
        int limit = ledger.spent() + budget;
        boolean isLast = round == rounds - 1;
        Heat heat = new Heat(
                ledger, entrants(round, parents, budget / (Heat.BLOCKS_BEFORE_A_TEST + Math.min(5, round + 1))));
        report(ledger, List.of(heat.standing()), false);
        // A new block comes first, so that the parents cannot live on old luck alone.
        Queue<Tuning.Block> ahead = new ArrayDeque<>(List.of(tuning.racingBlock(blocksDrawn++)));
        ahead.addAll(blocks);
        while (heat.met().size() < Heat.BLOCKS_BEFORE_A_TEST || heat.alive().size() > (isLast ? 1 : elites)) {
            boolean sparing = ahead.size() > 1;
            Tuning.Block next = ahead.isEmpty() ? tuning.racingBlock(blocksDrawn++) : ahead.remove();
            if (heat.alive().isEmpty() || ledger.spent() + ledger.priceOf(heat.alive(), next) > limit) break;
            heat.meet(next, sparing ? parents : List.of());
            report(ledger, List.of(heat.standing()), false);
        }
        blocks = heat.met();
        finished.add(heat.standing());
        return heat.alive().stream().limit(elites).toList();
    }

    private List<Setting> entrants(int round, List<Setting> parents, int wanted) {
        Set<Setting> entrants = new LinkedHashSet<>(List.of(Setting.DEFAULTS));
        entrants.addAll(parents);
        double narrowing = (double) round / rounds;
        double spread = FIRST_SPREAD * StrictMath.pow(0.3, narrowing);
        int count = Math.max(wanted, entrants.size() + 2);
        // Few parameters with few values may not give so many different settings.
        for (int draw = 0; draw < 20 * count && entrants.size() < count; draw++) {
            Setting drawn = !parents.isEmpty()
                    ? sampler.near(byRank(parents), spread, 0.6 + 0.4 * narrowing)
                    : draw % 2 == 0 ? sampler.near(Setting.DEFAULTS, spread, 0.6) : sampler.anywhere();
            if (parameters.stream().anyMatch(each -> drawn.valueOf(each) != each.defaultValue())) entrants.add(drawn);
        }
        return List.copyOf(entrants);
    }

    /** Of n parents the best has the weight n, and the worst 1. */
    private Setting byRank(List<Setting> parents) {
        int draw = sampler.dice().below(parents.size() * (parents.size() + 1) / 2);
        int rank = 0;
        while (draw >= parents.size() - rank) draw -= parents.size() - rank++;
        return parents.get(rank);
    }

    private void report(Ledger ledger, List<Round> underWay, boolean judging) {
        madeHere = ledger.made();
        progress = new Progress(
                parameters,
                Stream.concat(finished.stream(), underWay.stream()).toList(),
                rounds,
                ledger.spent(),
                judging);
    }
}
