package io.swarmshop.check;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
                        && route.get(step).machine() == operation.machine()) {
                    seen[step] = true;
                } else {
                    faults.add(timetable.name(operation) + " at " + Ticks.format(operation.start())
                            + " is one visit more than its route has");
                }
            }
            for (int step = 0; step < seen.length; step++) {
                if (!seen[step])
                    faults.add(shop.jobNames().get(job) + " is not scheduled on "
                            + shop.machineNames().get(route.get(step).machine()));
            }
        }
        return faults;
    }

    static List<String> rightLengths(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (Operation operation : timetable.operations) {
            long time = timetable.job(operation).time(operation.step());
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
                .map(operation -> starts(timetable, operation) + ", before its release at "
                        + Ticks.format(timetable.job(operation).release()))
                .toList();
    }

    static List<String> routeOrder(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (int job = 0; job < timetable.shop.jobCount(); job++) {
            List<Operation> route = timetable.ofJob(job);
            for (int step = 1; step < route.size(); step++) {
                Operation before = route.get(step - 1);
                if (route.get(step).start() < before.leaves())
                    faults.add(starts(timetable, route.get(step)) + ", before it leaves "
                            + timetable.machineName(before) + " at " + Ticks.format(before.leaves()));
            }
        }
        return faults;
    }
    /** An operation of length zero takes its turn too, so it may not fall inside another. */
    static List<String> oneJobAtATime(Timetable timetable) {
        List<String> faults = new ArrayList<>();
        for (int machine = 0; machine < timetable.shop.machineCount(); machine++) {
            Operation holder = null;
            for (Operation operation : timetable.onMachine(machine)) {
                if (holder != null && operation.start() < holder.leaves())
                    faults.add(starts(timetable, operation) + ", while "
                            + timetable.job(holder).name() + " is there until " + Ticks.format(holder.leaves()));
                if (holder == null || operation.leaves() > holder.leaves()) holder = operation;
            }
        }
        return faults;
    }
    /** Operations of length zero can tie on a machine, so jobs are ranked by the first machine that tells them apart. */
    static List<String> oneOrderOnAllMachines(Timetable timetable) {
        List<Operation[]> jobs = IntStream.range(0, timetable.shop.jobCount())
                .mapToObj(job -> timetable.ofJob(job).toArray(Operation[]::new))
                .sorted((a, b) -> Arrays.compare(a, b, Timetable.BY_TIME))
                .toList();
        List<String> faults = new ArrayList<>();
        for (int place = 1; place < jobs.size(); place++) {
            Operation[] ahead = jobs.get(place - 1);
            Operation[] behind = jobs.get(place);
            IntStream.range(0, ahead.length)
                    .filter(step -> behind[step].start() < ahead[step].end())
                    .findFirst()
                    .ifPresent(step -> faults.add(timetable.job(behind[step]).name() + " overtakes "
                            + timetable.name(ahead[step]) + ", but all machines must take the jobs in one order"));
        }
        return faults;
    }

    private static String starts(Timetable timetable, Operation operation) {
        return timetable.name(operation) + " starts at " + Ticks.format(operation.start());
    }
}
