package io.swarmshop.problem;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.internal.RealShops;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small real shops with every feature at random: odd shifts, holidays, pauses, assemblies, locks and a past. */
public final class AwkwardWorkshops {
    private AwkwardWorkshops() {}

    public static FlexibleJobShop draw(int jobs, int machines, Dice dice) {
        List<FlexibleJobShop.Machine> all = Names.numbered("M", machines).stream()
                .map(name -> {
                    long from = Ticks.of(dice.between(0, 40));
                    return new FlexibleJobShop.Machine(
                            name,
                            dice.chance(0.5)
                                    ? Setups.NONE
                                    : new Setups(
                                            Setups.drawMatrix(2, () -> Ticks.of(dice.between(0, 2))),
                                            new long[] {Ticks.of(dice.below(2)), 0}),
                            dice.chance(0.5)
                                    ? Breaks.NONE
                                    : new Breaks(List.of(new Breaks.Span(from, from + Ticks.of(dice.between(1, 20))))));
                })
                .toList();
        boolean pause = dice.chance(0.5);
        Map<Integer, List<Integer>> after = new HashMap<>();
        int[] ranks = dice.permutation(jobs);
        List<FlexibleJob> work = new ArrayList<>();
        for (String name : Names.numbered("J", jobs)) {
            int own = work.size();
            List<Integer> earlier = IntStream.range(0, jobs)
                    .filter(other -> ranks[other] < ranks[own] && dice.chance(1.0 / jobs))
                    .boxed()
                    .toList();
            if (!earlier.isEmpty()) after.put(own, earlier);
            List<List<Job.Step>> steps = Stream.generate(() -> Arrays.stream(dice.permutation(machines))
                            .limit(dice.between(1, 2))
                            .mapToObj(machine -> new Job.Step(machine, Ticks.of(dice.between(1, pause ? 11 : 4))))
                            .toList())
                    .limit(dice.between(1, 3))
                    .toList();
            work.add(new FlexibleJob(
                    new Job(
                            name,
                            List.of(),
                            Ticks.of(dice.below(2) * dice.between(0, 30)),
                            Ticks.of(dice.between(-10, 90)),
                            Ticks.of(dice.between(1, 3))),
                    steps,
                    dice.below(2)));
        }
        LocalDateTime start = LocalDateTime.of(2027, 3, 1 + dice.below(7), dice.below(24), 0);
        WorkCalendar calendar = new WorkCalendar(
                Optional.of(new Clock(start, Clock.Unit.HOUR)),
                dice.chance(0.8) ? shifts(dice) : List.of(),
                dice.chance(0.4) ? Map.of(0, shifts(dice)) : Map.of(),
                Set.of(start.toLocalDate().plusDays(dice.below(5))),
                pause);
        FlexibleJobShop shop = new FlexibleJobShop(
                "awkward",
                all,
                work,
                List.of("A", "B"),
                new Workshop(calendar, dice.chance(0.4), 0, after, Map.of(), Map.of(0, Map.of("Customer", "=1+1"))));
        return dice.chance(0.6) ? withLocks(shop, dice) : shop;
    }

    /** One machine and jobs that wait for others, which is what Lawler's rule needs. */
    public static FlexibleJobShop oneMachine() {
        Dice dice = new Dice(1);
        List<FlexibleJob> jobs = Names.numbered("J", 8).stream()
                .map(name -> new FlexibleJob(
                        Job.of(name, List.of()).withDue(Ticks.of(dice.between(5, 30))),
                        List.of(List.of(new Job.Step(0, Ticks.of(dice.between(1, 9))))),
                        0))
                .toList();
        return new FlexibleJobShop("chains", List.of("M1"), jobs)
                .with(Workshop.NONE.withJobs(Map.of(1, List.of(4), 6, List.of(0, 1)), Map.of()));
    }

    private static List<Shift> shifts(Dice dice) {
        return Stream.generate(() -> {
                    LocalTime from = LocalTime.of(dice.below(24), 0);
                    return new Shift(
                            Arrays.stream(dice.permutation(7))
                                    .limit(dice.between(3, 7))
                                    .mapToObj(day -> DayOfWeek.of(day + 1))
                                    .collect(Collectors.toSet()),
                            from,
                            from.plusHours(dice.between(6, 24)));
                })
                .limit(dice.between(1, 2))
                .toList();
    }

    private static FlexibleJobShop withLocks(FlexibleJobShop free, Dice dice) {
        Decoder decoder = free.decoder(List.of(Objective.MAKESPAN), Settings.NONE);
        Schedule plan = decoder.schedule(dice.permutation(decoder.size()));
        FlexibleJobShop shop = dice.chance(0.5)
                ? RealShops.replanned(free, plan, dice.pick(plan.operations()).start(), List.of())
                : free;
        Operation locked = dice.pick(plan.operations());
        // Its setup may be longer once the step before it is gone, so only one that has none is sure to fit.
        return shop.setups(locked.machine()).equals(Setups.NONE)
                ? RealShops.locking(shop, locked, Optional.of(new Fix(locked.machine(), locked.start())))
                : shop;
    }
}
