package io.swarmshop.homework.internal;

import static java.util.Objects.requireNonNull;

import io.swarmshop.check.Checker;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns answers into marks. It reads no file and keeps no state. */
public final class Marking {
    /** Even the worst order of a small shop is only some 25 % too long, so closeness must fall fast. */
    private static final double HALVING_GAP = 0.08;

    private Marking() {}

    /** The mean over the task's questions, by whose ids the answers go. The feedback is on those that lost marks. */
    public static Mark of(Task task, Map<String, String> answers) {
        List<Mark> marks = task.questions().stream()
                .map(question -> question.mark(answers.getOrDefault(question.id(), "")))
                .toList();
        if (marks.size() == 1) return marks.get(0);
        String feedback = IntStream.range(0, marks.size())
                .filter(index -> !marks.get(index).isFull())
                .mapToObj(index -> task.questions().get(index).id() + ": "
                        + marks.get(index).feedback())
                .collect(Collectors.joining(" "));
        return new Mark(
                marks.stream().mapToDouble(Mark::value).average().orElseThrow(),
                feedback.isEmpty() ? "All right." : feedback);
    }

    /** Full marks for a feasible schedule that is as good as the target, and a part for a worse one. */
    public static Mark ofSchedule(Instance instance, Objective objective, Schedule schedule, Schedule target) {
        List<String> faults = Checker.faults(instance, schedule);
        if (!faults.isEmpty()) return Mark.wrong("The schedule is not feasible: " + faults.get(0) + ".");
        long value = valueOf(instance, objective, schedule);
        long wanted = valueOf(instance, objective, target);
        String words = objective.title() + " " + objective.format(value);
        if (value <= wanted) return Mark.right("Right: " + words.toLowerCase(Locale.ROOT) + ".");
        double scale = Math.abs(objective.toDouble((double) wanted)) + 1;
        return Mark.part(
                Math.pow(0.5, objective.toDouble((double) (value - wanted)) / scale / HALVING_GAP),
                words + ", but " + objective.format(wanted) + " is possible.");
    }

    static long valueOf(Instance instance, Objective objective, Schedule schedule) {
        return requireNonNull(Checker.measure(instance, schedule).get(objective));
    }
}
