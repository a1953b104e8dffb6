package io.swarmshop.tuning.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Source;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.Contender;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What to tune: an experiment's one contender, whose set values stay fixed, with the experiment's budget for each run.
 *
 * @param runs how many may be made in all, those of the verdict included
 */
public record Tuning(Experiment experiment, int runs, long seed) {
    public static final int FEWEST_RUNS = 60;
    private static final int MOST_RUNS = 1_000_000;
    private static final int FEWEST_TO_HOLD_OUT = 4;
    private static final int FEWEST_PAIRS = 8;

    /** One instance under one seed. All contenders of a race meet the same blocks. */
    record Block(int instance, long seed) {}

    public Tuning {
        if (experiment.contenders().size() != 1)
            throw new InputException("tuning takes a plan with one algorithm and no sweep, not "
                    + experiment.contenders().size());
        if (runs < FEWEST_RUNS || runs > MOST_RUNS)
            throw new InputException(
                    "the number of runs must be from " + FEWEST_RUNS + " to " + MOST_RUNS + ", not " + runs);
    }

    public Contender base() {
        return experiment.contenders().get(0);
    }

    /** The parameters that are not fixed and that all the instances have, each with its default on the first. */
    public List<Parameter> parameters() {
        List<Parameter> free = new ArrayList<>(defaultsOn(experiment.instances().get(0)));
        free.removeIf(each -> base().values().containsKey(each.id()));
        for (Source source : experiment.instances()) {
            List<String> ids = defaultsOn(source).stream().map(Parameter::id).toList();
            free.removeIf(each -> !ids.contains(each.id()));
        }
        if (free.isEmpty()) throw new InputException(base().method().id() + " has no parameter left to tune");
        return free;
    }

    /** The indices of the instances that only the verdict sees: every third, if there are enough. */
    public List<Integer> heldOut() {
        int count = experiment.instances().size();
        return IntStream.range(0, count)
                .filter(each -> count >= FEWEST_TO_HOLD_OUT && each % 3 == 2)
                .boxed()
                .toList();
    }

    /** Whether a run's value is a hypervolume, of which more is better. */
    boolean measuresFront() {
        return experiment.hasFront() && base().method().seeksFront();
    }

    /** The verdict takes a tenth of the runs, in pairs. */
    int pairs() {
        return Math.max(FEWEST_PAIRS, runs / 20);
    }

    int racingRuns() {
        return runs - 2 * pairs();
    }

    /** Races take the odd seeds and the verdict the even ones, so they never share one. */
    Block racingBlock(int index) {
        List<Integer> seen = new ArrayList<>(
                IntStream.range(0, experiment.instances().size()).boxed().toList());
        seen.removeAll(heldOut());
        return new Block(seen.get(index % seen.size()), seedOf(2 * index + 1));
    }

    Block verdictBlock(int index) {
        List<Integer> unseen = heldOut();
        return new Block(
                unseen.isEmpty() ? index % experiment.instances().size() : unseen.get(index % unseen.size()),
                seedOf(2 * index + 2));
    }

    private long seedOf(int number) {
        return (seed - 1) * 2 * MOST_RUNS + number;
    }

    private List<Parameter> defaultsOn(Source source) {
        return base().method().defaults(source.load()).parameters();
    }
}
