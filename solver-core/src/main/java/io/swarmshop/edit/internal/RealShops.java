package io.swarmshop.edit.internal;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Precedence;
import io.swarmshop.model.internal.StepId;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Window;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes that make a shop a real one, or that a real one goes through in its week. */
public final class RealShops {
    /** A machine that cannot work for a while. */
    public record Down(int machine, long from, long to) {}

    private RealShops() {}

    public static boolean canBecomeOne(Instance instance) {
        return instance instanceof Shop
                && Set.of(Problem.FLOW_SHOP, Problem.JOB_SHOP, Problem.FLEXIBLE_LINE, Problem.FLEXIBLE_JOB_SHOP)
                        .contains(instance.problem());
    }

    /** The same work as a flexible job shop. Jobs may then overtake each other, and each of a stage's machines stands for itself. */
    public static FlexibleJobShop flexible(Instance instance) {
        if (instance instanceof FlexibleJobShop already) return already;
        if (!canBecomeOne(instance))
            throw new InputException("only a flow shop, a job shop or a line can become a real shop, and "
                    + instance.name() + " is none");
        Shop shop = (Shop) instance;
        if (!Feature.cover(Set.of(Feature.RELEASES, Feature.SETUPS), shop))
            throw new InputException("a real shop has no limited buffers and no ban on waiting; take that out of "
                    + shop.name() + " first");
        boolean hasSetups = Feature.SETUPS.isIn(shop);
        List<FlexibleJobShop.Machine> machines = new ArrayList<>();
        int[] firstUnit = new int[shop.machineCount()];
        for (int stage = 0; stage < firstUnit.length; stage++) {
            firstUnit[stage] = machines.size();
            for (int unit = 0; unit < shop.units(stage); unit++)
                machines.add(new FlexibleJobShop.Machine(
                        shop.nameOf(stage, unit),
                        shop instanceof FlexibleLine line ? line.setups(stage) : Setups.NONE,
                        Breaks.NONE));
        }
        List<FlexibleJob> jobs = new ArrayList<>();
        for (Job job : shop.jobs()) {
            int index = jobs.size();
            List<List<Job.Step>> steps = IntStream.range(0, job.route().size())
                    .filter(step -> shop.visits(index, step))
                    .mapToObj(job.route()::get)
                    .map(step -> IntStream.range(0, shop.units(step.machine()))
                            .mapToObj(unit -> new Job.Step(firstUnit[step.machine()] + unit, step.time()))
                            .toList())
                    .toList();
            jobs.add(new FlexibleJob(job, steps, hasSetups ? index : 0));
        }
        return new FlexibleJobShop(
                shop.name(),
                machines,
                jobs,
                hasSetups ? shop.jobNames() : List.of(),
                Workshop.NONE.with(WorkCalendar.NONE, hasSetups && shop.setupAwaitsJob()));
    }

    /** Fixes every step of the plan that started before now. One that a breakdown cuts short starts again, unless work may pause. */
    public static FlexibleJobShop replanned(FlexibleJobShop shop, Schedule plan, long now, List<Down> downs) {
        if (now < shop.workshop().now())
            throw new InputException("the plan already stands at "
                    + TimeText.of(shop).dated(shop.workshop().now()) + ", and time cannot go back to "
                    + TimeText.of(shop).dated(now));
        Map<StepId, Fix> fixed = new HashMap<>(shop.workshop().fixed());
        for (Operation each : plan.operations()) {
            if (each.start() >= now) continue;
            if (!shop.workshop().calendar().pause()
                    && downs.stream()
                            .anyMatch(down -> down.machine() == each.machine()
                                    && down.from() < each.end()
                                    && each.start() < down.to())) fixed.remove(StepId.of(each));
            else fixed.put(StepId.of(each), new Fix(each.machine(), each.start()));
        }
        List<FlexibleJobShop.Machine> machines = new ArrayList<>(shop.machines());
        for (Down down : downs) {
            FlexibleJobShop.Machine machine = machines.get(down.machine());
            if (down.from() < 0 || down.to() <= down.from())
                throw new InputException(
                        "the breakdown of " + machine.name() + " must lie in the plan, and end after it begins");
            Stream<Window> off = Stream.concat(
                    machine.breaks().spans().stream().map(span -> new Window(span.from(), span.to())),
                    Stream.of(new Window(down.from(), down.to())));
            for (Operation each : plan.operations()) {
                if (each.machine() == down.machine()
                        && fixed.containsKey(StepId.of(each))
                        && down.from() <= each.start()
                        && each.start() < down.to())
                    throw new InputException(machine.name() + " cannot be down at "
                            + TimeText.of(shop).moment(each.start()) + ": "
                            + shop.jobNames().get(each.job())
                            + (each.start() < now ? " started there then" : " is locked there"));
            }
            machines.set(
                    down.machine(),
                    new FlexibleJobShop.Machine(
                            machine.name(),
                            machine.setups(),
                            new Breaks(Window.merged(off).stream()
                                    .map(each -> new Breaks.Span(each.from(), each.to()))
                                    .toList())));
        }
        return new FlexibleJobShop(
                shop.name(),
                machines,
                shop.flexibleJobs(),
                shop.familyNames(),
                shop.workshop().withFixed(fixed, now));
    }

    /** With one more of a job, and of all that it is assembled from. */
    public static FlexibleJobShop withRushOrder(FlexibleJobShop shop, int like, long due) {
        Precedence precedence = Precedence.of(shop);
        Map<Integer, Integer> copies = new LinkedHashMap<>();
        for (Deque<Integer> open = new ArrayDeque<>(List.of(like)); !open.isEmpty(); ) {
            int job = open.remove();
            if (copies.putIfAbsent(job, shop.jobCount() + copies.size()) == null)
                Arrays.stream(precedence.before(job)).forEach(open::add);
        }
        String prefix = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "Rush " + (number > 1 ? number + " " : ""))
                .filter(each -> copies.keySet().stream().noneMatch(job -> shop.jobNames()
                        .contains(each + shop.jobNames().get(job))))
                .findFirst()
                .orElseThrow();
        List<FlexibleJob> jobs = new ArrayList<>(shop.flexibleJobs());
        Map<Integer, List<Integer>> after = new HashMap<>(shop.workshop().after());
        Map<Integer, Map<String, String>> about = new HashMap<>(shop.workshop().about());
        copies.forEach((job, copy) -> {
            if (!shop.workshop().about(job).isEmpty())
                about.put(copy, shop.workshop().about(job));
            FlexibleJob model = shop.flexibleJobs().get(job);
            jobs.add(new FlexibleJob(
                    new Job(
                            prefix + model.job().name(),
                            List.of(),
                            0,
                            job == like ? due : Job.NEVER_DUE,
                            model.job().weight()),
                    model.steps(),
                    model.family()));
            if (precedence.before(job).length > 0)
                after.put(
                        copy,
                        shop.workshop().after(job).stream()
                                .map(earlier -> requireNonNull(copies.get(earlier)))
                                .toList());
        });
        return new FlexibleJobShop(
                shop.name(),
                shop.machines(),
                jobs,
                shop.familyNames(),
                shop.workshop().withJobs(after, about));
    }

    /** With the step fixed, or with none set free. */
    public static FlexibleJobShop locking(FlexibleJobShop shop, Operation operation, Optional<Fix> fix) {
        Map<StepId, Fix> fixed = new HashMap<>(shop.workshop().fixed());
        fixed.compute(StepId.of(operation), (step, before) -> fix.orElse(null));
        return shop.with(shop.workshop().withFixed(fixed, shop.workshop().now()));
    }
}
