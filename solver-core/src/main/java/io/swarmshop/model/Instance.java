package io.swarmshop.model;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;

/** One scheduling problem with its data: immutable, and valid once built. Equal instances have equal data and names. */
public interface Instance {
    String name();

    Problem problem();

    /** The names of what is scheduled, in the order by which {@link Operation#job} counts. */
    List<String> jobNames();

    /** The names of the resources, in the order by which {@link Operation#machine} counts. */
    List<String> machineNames();

    /** How many identical machines work side by side at a stage. */
    default int units(int machine) {
        return 1;
    }

    /** "Oven", or "Oven 2" for one of several. */
    default String nameOf(int machine, int unit) {
        return machineNames().get(machine) + (units(machine) > 1 ? " " + (unit + 1) : "");
    }

    /** Where each job lies on a map; empty if they have no places. */
    default List<Point> places() {
        return List.of();
    }

    /** The objectives that apply; the first is the default. */
    List<Objective> objectives();

    /** Whether the objective is zero for every schedule, as tardiness is without due dates. */
    default boolean isAlwaysZero(Objective objective) {
        return false;
    }

    /** A value that no schedule can beat; the least long if none is known. */
    long lowerBound(Objective objective);

    /** The choices that this instance's decoder offers. They join the parameters of every algorithm. */
    default List<Parameter> decoderParameters() {
        return List.of();
    }

    /** A new decoder, for use by one thread, that reports these objectives in this order. */
    Decoder decoder(List<Objective> objectives, Settings settings);

    /** The size in words, such as "20 jobs, 10 machines". */
    String sizeInWords();
}
