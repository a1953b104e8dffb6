package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.ColourKey;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the colour of a shop's bars stands for. */
public enum Colouring {
    JOB,
    MACHINE,
    FAMILY,
    LATENESS;

    private static final List<ColourKey.Swatch> BY_LATENESS = List.of(
            new ColourKey.Swatch("on time", Colours.tintOf("sky", 0)),
            new ColourKey.Swatch("late", Colours.tintOf("yellow", 0)),
            new ColourKey.Swatch("late by over half the worst delay", Colours.tintOf("red", 0)),
            new ColourKey.Swatch("no due date", Colours.tintOf("silver", 0)));

    boolean suits(Instance instance) {
        return switch (this) {
            case JOB -> true;
            case MACHINE -> instance instanceof Shop;
            case FAMILY ->
                instance instanceof Families families && !families.familyNames().isEmpty();
            case LATENESS -> instance instanceof Shop shop && !shop.isAlwaysZero(Objective.TARDINESS);
        };
    }

    /** Each operation's colour, with what that stands for. */
    Function<Operation, ColourKey.Swatch> on(Shop shop, Schedule schedule) {
        return switch (this) {
            case JOB -> each -> named(shop.jobNames(), each.job());
            case MACHINE -> each -> named(shop.machineNames(), each.machine());
            case FAMILY -> each -> named(((Families) shop).familyNames(), ((Families) shop).family(each.job()));
            case LATENESS -> byLateness(shop, schedule);
        };
    }

    ColourKey key(Shop shop, Schedule schedule) {
        Set<ColourKey.Swatch> used =
                schedule.operations().stream().map(on(shop, schedule)).collect(Collectors.toSet());
        return this == LATENESS
                ? new ColourKey(BY_LATENESS.stream().filter(used::contains).toList())
                : ColourKey.sorted(used);
    }

    private static ColourKey.Swatch named(List<String> names, int index) {
        return new ColourKey.Swatch(names.get(index), Colours.tintOf(names.get(index), index));
    }

    private static Function<Operation, ColourKey.Swatch> byLateness(Shop shop, Schedule schedule) {
        long[] delays = new long[shop.jobCount()];
        for (Operation each : schedule.operations())
            delays[each.job()] = Math.max(
                    delays[each.job()], each.end() - shop.jobs().get(each.job()).due());
        long worst = Arrays.stream(delays).max().orElse(0);
        return each -> BY_LATENESS.get(
                !shop.jobs().get(each.job()).hasDueDate()
                        ? 3
                        : delays[each.job()] == 0 ? 0 : 2 * delays[each.job()] > worst ? 2 : 1);
    }
}
