package io.swarmshop.homework.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;

/** A dispatching rule on one machine with release dates. An answer is followed decision by decision, so any tie-break is right. */
final class DispatchTask {
    static final List<String> RULES = List.of("wspt", "spt", "lpt", "edd", "ms", "cr", "fcfs");

    /** The least index wins. */
    private record Rule(String merit, ToDoubleBiFunction<Job, Long> index) {
        static Rule of(String id) {
            return switch (id) {
                case "wspt" ->
                    new Rule("greatest w / p", (job, now) -> -(double) job.weight() / (double) job.totalTime());
                case "spt" -> new Rule("shortest time p", (job, now) -> (double) job.totalTime());
                case "lpt" -> new Rule("longest time p", (job, now) -> (double) -job.totalTime());
                case "edd" -> new Rule("earliest due date d", (job, now) -> (double) job.due());
                case "ms" ->
                    new Rule("least slack d − p − t", (job, now) -> (double) (job.due() - job.totalTime() - now));
                case "cr" ->
                    new Rule(
                            "least ratio (d − t) / p",
                            (job, now) -> (double) (job.due() - now) / (double) job.totalTime());
                default -> new Rule("earliest release date r", (job, now) -> (double) job.release());
            };
        }
    }

    private DispatchTask() {}

    static Task of(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.datedShop(true);
        Rule rule = Rule.of(exercise.variant());
        String text = exercise.text() + " Use " + exercise.variant().toUpperCase(Locale.ROOT)
                + ": whenever the machine is free at time t, it takes the released job with the " + rule.merit + ".";
        return Solved.by(exercise.variant(), shop, Objective.MAKESPAN)
                .askingForTheOrder(
                        Numbers.table(shop, "rdw", text), numbers.listedOrder(), order -> mark(shop, rule, order));
    }

    private static Mark mark(Shop shop, Rule rule, List<Integer> order) {
        long free = 0;
        for (int place = 0; place < order.size(); place++) {
            List<Job> left = order.subList(place, order.size()).stream()
                    .map(shop.jobs()::get)
                    .toList();
            long now =
                    Math.max(free, left.stream().mapToLong(Job::release).min().orElseThrow());
            Job taken = left.get(0);
            Job best = left.stream()
                    .filter(job -> job.release() <= now)
                    .min(Comparator.comparingDouble(job -> rule.index.applyAsDouble(job, now)))
                    .orElseThrow();
            String lead = "At place " + (place + 1) + ", t = " + Ticks.format(now) + ", ";
            if (taken.release() > now)
                return Mark.part(
                        (double) place / order.size(),
                        lead + taken.name() + " is not released yet; " + best.name() + " goes next.");
            if (rule.index.applyAsDouble(best, now) < rule.index.applyAsDouble(taken, now))
                return Mark.part(
                        (double) place / order.size(),
                        lead + best.name() + " has the " + rule.merit + ", not " + taken.name() + ".");
            free = now + taken.totalTime();
        }
        return Mark.right("Right.");
    }
}
