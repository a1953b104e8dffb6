package io.swarmshop.model;

import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** The sizes and processing times that the shop generators share. */
public final class RandomJobs {
    public static final Parameter JOBS = Parameter.whole("jobs", "Jobs", 1, SizeLimits.MAX_JOBS, 20)
            .withSymbol("n")
            .withHelp("More jobs give many more orders to choose from.");
    public static final Parameter MACHINES = Parameter.whole("machines", "Machines", 1, SizeLimits.MAX_MACHINES, 5)
            .withSymbol("m")
            .withHelp("More machines make a good order harder to guess.");
    public static final Parameter MIN_TIME = Parameter.whole("min-time", "Shortest time", 0, 1_000_000, 1)
            .withHelp("No operation is shorter than this.");
    public static final Parameter MAX_TIME =
            Parameter.whole("max-time", "Longest time", 0, 1_000_000, 99).withHelp("No operation is longer than this.");

    public static final Parameter MIN_SETUP =
            Parameter.whole("min-setup", "Shortest setup", 0, 1_000_000, 0).withHelp("No setup is shorter than this.");
    public static final Parameter MAX_SETUP = Parameter.whole("max-setup", "Longest setup", 0, 1_000_000, 0)
            .withHelp("Higher makes the order of changeovers matter more.");

    private RandomJobs() {}

    /** Jobs J1, J2, ... with a uniform time on each machine. */
    public static List<Job> draw(int jobs, int machines, Settings settings, Dice dice) {
        return draw(jobs, machines, uniformTicks(MIN_TIME, MAX_TIME, settings, dice));
    }

    public static List<Job> draw(int jobs, int machines, LongSupplier time) {
        SizeLimits.require(jobs, machines);
        List<Job> drawn = new ArrayList<>();
        for (String name : Names.numbered("J", jobs)) {
            drawn.add(Job.withTimes(
                    name, LongStream.generate(time).limit(machines).toArray()));
        }
        return drawn;
    }

    /** Draws whole times between the values of two parameters. */
    public static LongSupplier uniformTicks(Parameter min, Parameter max, Settings settings, Dice dice) {
        LongSupplier units = uniform(min, max, settings, dice);
        return () -> Ticks.of(units.getAsLong());
    }

    /** Draws whole numbers between the values of two parameters. */
    public static LongSupplier uniform(Parameter min, Parameter max, Settings settings, Dice dice) {
        int low = settings.whole(min);
        int high = settings.whole(max);
        if (low > high) throw new InputException(min.id() + " (" + low + ") is above " + max.id() + " (" + high + ")");
        return () -> dice.between(low, high);
    }
}
