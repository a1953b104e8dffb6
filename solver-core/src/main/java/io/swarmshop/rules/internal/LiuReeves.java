package io.swarmshop.rules.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** LR(n / m) of Liu and Reeves (2001), for the flow time of a flow shop. */
public final class LiuReeves {
    /** Each start costs n² m, so a huge shop gets no more than Taillard's largest does. */
    private static final int MOST_STARTS = 25;

    /** A job as the next one: the weighted idle time that it causes, and what it and an average job after it would finish at. */
    private record Trial(int job, double idle, double finishes, double index) {}

    private final Desk desk;
    private final int jobs;
    private final int machines;

    private LiuReeves(Desk desk) {
        this.desk = desk;
        jobs = desk.shop().jobCount();
        machines = desk.shop().machineCount();
    }

    public static Schedule apply(Desk desk) {
        return new LiuReeves(desk).schedule();
    }

    private Schedule schedule() {
        List<Trial> firsts = ranked(IntStream.range(0, jobs).boxed().toList(), new double[machines]);
        int starts = Math.max(1, Math.min(MOST_STARTS, jobs / machines));
        desk.working()
                .add(() -> step(
                        "The jobs are ranked as the first one, and the best "
                                + (starts == 1 ? "starts an order." : starts + " each start an order."),
                        firsts));
        int first = firsts.stream()
                .limit(starts)
                .map(trial -> Map.entry(trial.job(), flowTime(build(trial.job(), false))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return desk.inOrder(build(first, true).stream().mapToInt(Integer::intValue));
    }

    private List<Integer> build(int first, boolean shown) {
        List<Integer> order = new ArrayList<>(List.of(first));
        List<Integer> left = new ArrayList<>(
                IntStream.range(0, jobs).filter(job -> job != first).boxed().toList());
        double[] free = after(new double[machines], first);
        while (!left.isEmpty()) {
            desk.checkpoint().run();
            List<Trial> trials = ranked(left, free);
            Integer next = trials.get(0).job();
            if (shown)
                desk.working()
                        .add(() -> step(
                                "After "
                                        + Working.listed(
                                                desk.instance(), order.stream().mapToInt(Integer::intValue)) + ", "
                                        + desk.job(next).name() + " has the least index.",
                                trials));
            if (shown)
                desk.working()
                        .ordered(
                                () -> IntStream.concat(order.stream().mapToInt(Integer::intValue), IntStream.of(next)));
            free = after(free, next);
            order.add(next);
            left.remove(next);
        }
        return order;
    }

    private List<Trial> ranked(List<Integer> left, double[] free) {
        double[] workLeft = new double[machines];
        for (int job : left) Arrays.setAll(workLeft, machine -> workLeft[machine] + time(job, machine));
        return left.stream()
                .map(job -> trial(job, free, workLeft, jobs - left.size()))
                .sorted(Comparator.comparingDouble(Trial::index).thenComparingDouble(Trial::idle))
                .toList();
    }

    private Trial trial(int job, double[] free, double[] workLeft, int placed) {
        double[] ends = after(free, job);
        double idle = 0;
        double average = 0;
        for (int machine = 0; machine < machines; machine++) {
            double weight = machines / (machine + 1 + placed * (machines - machine - 1.0) / Math.max(1, jobs - 2));
            if (machine > 0) idle += weight * Math.max(0, ends[machine - 1] - free[machine]);
            average = Math.max(average, ends[machine])
                    + (workLeft[machine] - time(job, machine)) / Math.max(1, jobs - placed - 1);
        }
        double finishes = ends[machines - 1] + average;
        return new Trial(job, idle, finishes, Math.max(0, jobs - placed - 2) * idle + finishes);
    }

    private double[] after(double[] free, int job) {
        double[] ends = new double[machines];
        double ready = (double) desk.job(job).release() / Ticks.PER_UNIT;
        for (int machine = 0; machine < machines; machine++)
            ready = ends[machine] = Math.max(ready, free[machine]) + time(job, machine);
        return ends;
    }

    private double flowTime(List<Integer> order) {
        double[] free = new double[machines];
        double total = 0;
        for (int job : order) {
            free = after(free, job);
            total += free[machines - 1];
        }
        return total;
    }

    private double time(int job, int machine) {
        return (double) desk.job(job).time(machine) / Ticks.PER_UNIT;
    }

    private Working.Step step(String text, List<Trial> trials) {
        return new Working.Step(
                text
                        + " IT is the weighted idle time that a job causes, and AT its finish plus that of an average job after it. With k jobs placed, the index is (n − k − 2) IT + AT.",
                List.of("Job", "IT", "AT", "index"),
                trials.stream()
                        .map(each -> List.of(
                                desk.job(each.job()).name(),
                                Working.figure(each.idle()),
                                Working.figure(each.finishes()),
                                Working.figure(each.index())))
                        .toList(),
                0);
    }
}
