package io.swarmshop.tuning.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Source;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Contender;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What to tune: an experiment's one contender, whose set values stay fixed, with the experiment's budget for each run.
 *
 * @param runs how many may be made in all, those of the verdict included
 * @param ofSecondRelease whether release 0.2.0 began it; then it has that release's parameters, and does not shuffle
 */
public record Tuning(Experiment experiment, int runs, long seed, boolean ofSecondRelease) {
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

    public Tuning(Experiment experiment, int runs, long seed) {
        this(experiment, runs, seed, false);
    }

    /** This tuning by the rules of the release that began the folder, or by today's if the folder is new. */
    public Tuning asBegunIn(Path folder) {
        Path record = folder.resolve(Ledger.PLAN_FILE);
        return new Tuning(
                experiment,
                runs,
                seed,
                Files.exists(record)
                        && JsonValue.parse(record, root -> root.field("format").whole(1) == Formats.SECOND));
    }

    /** All the values with which a setting runs on an instance. */
    public Settings settingsOf(Setting setting, Instance instance) {
        Settings defaults = ofSecondRelease
                ? SecondRelease.defaults(base().method(), instance)
                : base().method().defaults(instance);
        return defaults.with(setting.on(base()).values());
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
        return IntStream.range(0, experiment.instances().size())
                .filter(this::isHeldOut)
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
        return new Block(inTurn(index, each -> !isHeldOut(each)), seedOf(2 * index + 1));
    }

    Block verdictBlock(int index) {
        return new Block(inTurn(index, heldOut().isEmpty() ? any -> true : this::isHeldOut), seedOf(2 * index + 2));
    }

    private boolean isHeldOut(int instance) {
        return experiment.instances().size() >= FEWEST_TO_HOLD_OUT && instance % 3 == 2;
    }

    /**
     * Shuffled, since a plan often lists its instances by size and the runs may last for only some of them. A few need no
     * shuffle: all are met before the first test.
     */
    private int inTurn(int turn, IntPredicate eligible) {
        int[] instances = IntStream.range(0, experiment.instances().size())
                .filter(eligible)
                .toArray();
        int place = turn % instances.length;
        if (ofSecondRelease || instances.length <= Heat.BLOCKS_BEFORE_A_TEST) return instances[place];
        // The complement keeps these draws apart from the sampler's.
        return instances[new Dice(~seed).permutation(instances.length)[place]];
    }

    private long seedOf(int number) {
        return (seed - 1) * 2 * MOST_RUNS + number;
    }

    private List<Parameter> defaultsOn(Source source) {
        Settings defaults = settingsOf(Setting.DEFAULTS, source.load());
        return defaults.parameters().stream()
                .filter(each -> !ofSecondRelease || SecondRelease.had(base().method(), each.id()))
                .map(each -> each.withDefault(defaults.number(each)))
                .toList();
    }
}
