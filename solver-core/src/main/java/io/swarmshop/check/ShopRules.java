package io.swarmshop.check;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The rules from which each shop problem takes its own. */
final class ShopRules {
    private ShopRules() {}

    static List<String> everyOperationOnce(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        Shop shop = timetable.shop;
        for (int job = 0; job < shop.jobCount(); job++) {
            List<Job.Step> route = shop.jobs().get(job).route();
            boolean[] seen = new boolean[route.size()];
            for (Operation operation : timetable.ofJob(job)) {
                int step = operation.step();
                if (step >= 0
                        && step < seen.length
                        && !seen[step]
                        && shop.visits(job, step)
                        && shop.timeOn(job, step, operation.machine()).isPresent()) {
                    seen[step] = true;
                } else {
                    faults.add(timetable.name(operation) + " at " + timetable.text.moment(operation.start())
                            + (shop.problem() == Problem.FLEXIBLE_JOB_SHOP
                                    ? " is not among the choices of its route"
                                    : " is one visit more than its route has"));
                }
            }
            for (int step = 0; step < seen.length; step++) {
                if (!seen[step] && shop.visits(job, step))
                    faults.add(shop.jobNames().get(job) + " is not scheduled on "
                            + shop.options(job, step).stream()
                                    .map(option -> shop.machineNames().get(option.machine()))
                                    .collect(Collectors.joining(" or ")));
            }
        }
        return faults;
    }

    static List<String> rightLengths(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (Operation operation : timetable.operations) {
            long time = timetable
                    .shop
                    .timeOn(operation.job(), operation.step(), operation.machine())
                    .orElseThrow();
            if (operation.length() != time)
                faults.add(timetable.name(operation) + " lasts " + Ticks.format(operation.length()) + ", but needs "
                        + Ticks.format(time));
        }
        return faults;
    }

    static List<String> releaseDates(Timetable timetable) {
        return timetable.operations.stream()
                .filter(operation ->
                        operation.start() < timetable.job(operation).release())
                .map(operation -> timetable.starts(operation) + ", before its release at "
                        + timetable.text.moment(timetable.job(operation).release()))
                .toList();
    }

    static List<String> routeOrder(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (int job = 0; job < timetable.shop.jobCount(); job++) {
            List<Operation> route = timetable.ofJob(job);
            for (int step = 1; step < route.size(); step++) {
                Operation before = route.get(step - 1);
                if (route.get(step).start() < before.leaves())
                    faults.add(timetable.starts(route.get(step)) + ", before it leaves " + timetable.machineName(before)
                            + " at " + timetable.text.moment(before.leaves()));
            }
        }
        return faults;
    }

    /** What is left of a route's order in an open shop. */
    static List<String> oneMachineAtATime(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (int job = 0; job < timetable.shop.jobCount(); job++) {
            Operation holder = null;
            for (Operation operation :
                    timetable.ofJob(job).stream().sorted(Timetable.BY_TIME).toList()) {
                if (holder != null && operation.start() < holder.end())
                    faults.add(timetable.starts(operation) + ", while it is on " + timetable.machineName(holder)
                            + " until " + Ticks.format(holder.end()));
                if (holder == null || operation.end() > holder.end()) holder = operation;
            }
        }
        return faults;
    }

    static List<String> existingUnits(Timetable timetable) {
        return timetable.operations.stream()
                .filter(operation ->
                        operation.unit() < 0 || operation.unit() >= timetable.shop.units(operation.machine()))
                .map(operation -> timetable.name(operation) + " uses unit " + (operation.unit() + 1) + ", but there "
                        + (timetable.shop.units(operation.machine()) == 1
                                ? "is only 1"
                                : "are only " + timetable.shop.units(operation.machine())))
                .toList();
    }

    /** An operation of length zero takes its turn too, so it may not fall inside another. */
    static List<String> oneJobAtATime(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (List<Operation> queue : timetable.queues()) {
            Operation holder = null;
            for (Operation operation : queue) {
                if (holder != null && operation.start() < holder.leaves())
                    faults.add(timetable.starts(operation) + ", while "
                            + timetable.job(holder).name() + " is there until "
                            + timetable.text.moment(holder.leaves()));
                if (holder == null || operation.leaves() > holder.leaves()) holder = operation;
            }
        }
        return faults;
    }

    static List<String> timeForSetups(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (List<Operation> queue : timetable.queues()) {
            for (int place = 0; place < queue.size(); place++) {
                Operation operation = queue.get(place);
                long from = place == 0 ? 0 : queue.get(place - 1).end();
                if (timetable.shop.setupAwaitsJob()) from = Math.max(from, timetable.arrival(operation));
                long setup = timetable.setup(queue, place);
                if (operation.start() < from + setup)
                    faults.add(timetable.starts(operation) + ", but its setup of " + Ticks.format(setup)
                            + " cannot end before " + Ticks.format(from + setup));
                else if (operation.setup() != 0 && operation.setup() != setup)
                    faults.add("the setup for " + timetable.name(operation) + " lasts "
                            + Ticks.format(operation.setup()) + ", but needs " + Ticks.format(setup));
            }
        }
        return faults;
    }

    static List<String> outsideBreaks(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (List<Operation> queue : timetable.queues()) {
            for (int place = 0; place < queue.size(); place++) {
                Operation operation = queue.get(place);
                for (Breaks.Span pause :
                        timetable.shop.breaks(operation.machine()).spans()) {
                    if (operation.end() > pause.from()
                            && operation.start() - timetable.setup(queue, place) < pause.to())
                        faults.add(timetable.starts(operation) + ", so "
                                + (operation.start() < pause.to() ? "it" : "its setup") + " runs into the break "
                                + pause);
                }
            }
        }
        return faults;
    }
}
