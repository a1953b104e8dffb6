package io.swarmshop.search;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a run lends its algorithm.
 *
 * @param settings the values now in force, which change only between steps
 * @param start a schedule that is to join the first population
 * @param threads how many a solver may keep busy; other methods leave that to the evaluator
 */
public record Context(
        Instance instance,
        List<Objective> objectives,
        Supplier<Settings> settings,
        Dice dice,
        Evaluator evaluator,
        Optional<Schedule> start,
        int threads) {}
