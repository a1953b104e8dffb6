package io.swarmshop.homework.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.function.Supplier;

/** The two rules that are optimal. Any order that is as good as the rule's gets full marks, which covers every tie-break. */
final class OrderTasks {
    private OrderTasks() {}

    static Task johnson(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.flowShop();
        Solved rule = Solved.by("johnson", shop, Objective.MAKESPAN);
        Task task = rule.askingForTheOrder(
                Numbers.table(shop, "", exercise.text()),
                numbers.listedOrder(),
                order -> explained(rule.mark(order), () -> slipAgainstJohnson(shop, order)));
        boolean hasBothLists = shop.jobs().stream()
                        .map(job -> job.time(0) < job.time(1))
                        .distinct()
                        .count()
                == 2;
        return new Task(
                shop, task.data(), task.questions(), task.working(), task.solution(), task.isFair() && hasBothLists);
    }

    static Task moore(Exercise exercise, Numbers numbers) {
        Shop shop = numbers.datedShop(false);
        Solved rule = Solved.by("moore", shop, Objective.TARDY_JOBS);
        Task task = rule.askingForTheOrder(
                Numbers.table(shop, "d", exercise.text()),
                numbers.listedOrder(),
                order -> explained(rule.mark(order), () -> slipAgainstMoore(shop, order)));
        boolean needsRemovals =
                !rule.mark(Solved.by("edd", shop, Objective.TARDY_JOBS).order()).isFull();
        return new Task(
                shop, task.data(), task.questions(), task.working(), task.solution(), task.isFair() && needsRemovals);
    }

    private static Mark explained(Mark mark, Supplier<String> slip) {
        return mark.isFull() ? mark : new Mark(mark.value(), (mark.feedback() + " " + slip.get()).strip());
    }

    private static String slipAgainstJohnson(Shop shop, List<Integer> order) {
        for (int place = 0; place < order.size(); place++) {
            Job job = shop.jobs().get(order.get(place));
            for (int later : order.subList(place + 1, order.size())) {
                Job other = shop.jobs().get(later);
                String reason = other.time(0) < other.time(1) && job.time(0) > job.time(1)
                        ? "it is quicker on M1 than on M2, and " + job.name() + " is not"
                        : other.time(0) <= other.time(1) && job.time(0) <= job.time(1) && other.time(0) < job.time(0)
                                ? "both belong in the first list, and it is shorter on M1"
                                : other.time(0) >= other.time(1)
                                                && job.time(0) >= job.time(1)
                                                && other.time(1) > job.time(1)
                                        ? "both belong in the second list, and it is longer on M2"
                                        : "";
                if (!reason.isEmpty())
                    return "At place " + (place + 1) + ", " + other.name() + " should come before " + job.name() + ": "
                            + reason + ".";
            }
        }
        return "";
    }

    private static String slipAgainstMoore(Shop shop, List<Integer> order) {
        long now = 0;
        for (int job : order) {
            Job late = shop.jobs().get(job);
            now += late.totalTime();
            if (now > late.due())
                return "The first to be late is " + late.name() + ", which ends at " + Ticks.format(now)
                        + " and is due at " + Ticks.format(late.due())
                        + ". Go by due date, and whenever a job is late, send the longest so far to the end.";
        }
        return "";
    }
}
