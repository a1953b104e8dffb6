package io.swarmshop.homework.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** NEH. The finished order shows where each job was inserted, so it can be checked under every way of breaking ties. */
final class NehTask {
    /** How many jobs were inserted rightly, and what went wrong with the next. */
    private record Progress(int inserted, String slip) {}

    private final Shop shop;
    private final List<Integer> answer;
    private final Map<Set<Integer>, Progress> known = new HashMap<>();

    private NehTask(Shop shop, List<Integer> answer) {
        this.shop = shop;
        this.answer = answer;
    }

    static Task of(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.flowShop();
        Solved rule = Solved.by("neh", shop, Objective.MAKESPAN);
        Task task = rule.askingForTheOrder(
                Numbers.table(shop, "", exercise.text()), numbers.listedOrder(), order -> new NehTask(shop, order)
                        .mark());
        return new Task(
                shop,
                task.data(),
                task.questions(),
                task.working(),
                task.solution(),
                task.isFair()
                        && !rule.mark(numbers.listedOrder()).isFull()
                        && rule.order().equals(rule.workedOrder()));
    }

    private Mark mark() {
        Progress progress = from(Set.of());
        return progress.inserted == answer.size()
                ? Mark.right("Right: makespan " + Ticks.format(makespanOf(answer)) + ".")
                : Mark.part((double) progress.inserted / answer.size(), progress.slip);
    }

    private Progress from(Set<Integer> inserted) {
        if (inserted.size() == answer.size()) return new Progress(answer.size(), "");
        if (known.containsKey(inserted)) return known.get(inserted);
        List<Integer> left =
                answer.stream().filter(job -> !inserted.contains(job)).sorted().toList();
        long longest = left.stream()
                .mapToLong(job -> shop.jobs().get(job).totalTime())
                .max()
                .orElseThrow();
        Progress furthest = left.stream()
                .filter(job -> shop.jobs().get(job).totalTime() == longest)
                .map(job -> inserting(job, inserted))
                .max(Comparator.comparingInt(Progress::inserted))
                .orElseThrow();
        known.put(inserted, furthest);
        return furthest;
    }

    private Progress inserting(int job, Set<Integer> inserted) {
        List<Integer> own = answer.stream()
                .filter(each -> each == job || inserted.contains(each))
                .toList();
        List<Integer> best = IntStream.range(0, own.size())
                .mapToObj(place -> {
                    List<Integer> trial = new ArrayList<>(
                            own.stream().filter(inserted::contains).toList());
                    trial.add(place, job);
                    return trial;
                })
                .min(Comparator.comparingLong(this::makespanOf))
                .orElseThrow();
        if (makespanOf(own) == makespanOf(best)) return from(Set.copyOf(own));
        return new Progress(
                inserted.size(),
                "When " + shop.jobNames().get(job) + " is inserted, " + Answers.textOf(shop, best) + " ends at "
                        + Ticks.format(makespanOf(best)) + ", and your " + Answers.textOf(shop, own) + " at "
                        + Ticks.format(makespanOf(own)) + ".");
    }

    private long makespanOf(List<Integer> order) {
        long[] value = new long[1];
        shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE)
                .evaluate(order.stream().mapToInt(job -> job).toArray(), order.size(), value);
        return value[0];
    }
}
