package io.swarmshop.check;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Operation;
import io.swarmshop.problem.cell.FlowCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules of the shops in which all machines take the jobs in one order. */
final class FlowRules {
    private FlowRules() {}

    static List<String> oneOrderOnAllMachines(Timetable timetable) {
        List<Operation[]> jobs = inOrder(timetable);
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

    static List<String> buffers(Timetable timetable) {
        List<Operation[]> jobs = inOrder(timetable);
        List<String> faults = new ArrayList<>();
        int room = Math.min(jobs.size(), timetable.shop.buffer().orElse(Integer.MAX_VALUE));
        for (int place = room + 1; place < jobs.size(); place++) {
            for (int step = 0; step + 1 < timetable.shop.machineCount(); step++) {
                Operation operation = jobs.get(place)[step];
                if (operation.start() < jobs.get(place - room - 1)[step + 1].start()) {
                    faults.add(timetable.starts(operation) + ", but "
                            + timetable.job(jobs.get(place - 1)[step]).name() + " cannot leave that machine until "
                            + Ticks.format(jobs.get(place - room - 1)[step + 1].start())
                            + ", as there is no room in the buffer");
                }
            }
        }
        return faults;
    }

    static List<String> noWaiting(Timetable timetable) {
        return timetable.operations.stream()
                .filter(operation -> timetable.shop.isNoWait()
                        && operation.step() > 0
                        && operation.start() > timetable.arrival(operation))
                .map(operation -> timetable.starts(operation) + ", but may not wait after it arrives at "
                        + Ticks.format(timetable.arrival(operation)))
                .toList();
    }

    static List<String> wholeFamilies(Timetable timetable) {
        FlowCell cell = (FlowCell) timetable.shop;
        List<String> faults = new ArrayList<>();
        Set<Integer> begun = new HashSet<>();
        int current = -1;
        for (Operation[] job : inOrder(timetable)) {
            int family = cell.family(job[0].job());
            if (family != current && !begun.add(family)) {
                faults.add(timetable.job(job[0]).name() + " is parted from the rest of the family "
                        + cell.familyNames().get(family));
            }
            current = family;
        }
        return faults;
    }

    /** Operations of length zero can tie on a machine, so jobs are ranked by the first machine that tells them apart. */
    private static List<Operation[]> inOrder(Timetable timetable) {
        return timetable.operations.stream()
                .map(Operation::job)
                .distinct()
                .map(job -> timetable.ofJob(job).toArray(Operation[]::new))
                .sorted((a, b) -> Arrays.compare(a, b, Timetable.BY_TIME))
                .toList();
    }
}
