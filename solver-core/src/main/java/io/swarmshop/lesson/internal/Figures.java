package io.swarmshop.lesson.internal;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Ids;
import io.swarmshop.io.Workspace;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** What a lesson can say of a finished task. */
public record Figures(Objective objective, long best, double diversity, int front, OptionalLong mine) {
    private static final long STEPS_IF_ENDLESS = 1000;

    public static Figures of(Plan plan, Snapshot last, Optional<Schedule> mine) {
        return new Figures(
                plan.objective(),
                last.best().value(),
                last.progress().diversity(),
                last.front().size(),
                mine.stream()
                        .mapToLong(own -> Objects.requireNonNull(
                                Checker.measure(plan.instance(), own).get(plan.objective())))
                        .findFirst());
    }

    /** Runs a page's state to its end. */
    public static Figures of(Workspace state, long seed) {
        Plan plan = state.plan().withSeed(seed);
        return of(plan, Search.solve(ending(plan)), state.mine());
    }

    /** The plan with a limit that it will reach. */
    public static Plan ending(Plan plan) {
        if (!plan.method().isRepeatable()) return plan.withLimits(plan.limits().withTime(Limits.SOLVER_TIME));
        return plan.limits().equals(Limits.NONE) ? plan.withLimits(Limits.NONE.withSteps(STEPS_IF_ENDLESS)) : plan;
    }

    /** With no schedule of mine, that measure is the run's best. */
    public double value(Lesson.Measure measure) {
        return switch (measure) {
            case BEST -> objective.toDouble((double) best);
            case MINE -> objective.toDouble((double) mine.orElse(best));
            case DIVERSITY -> diversity;
            case FRONT -> front;
        };
    }

    public String text(Lesson.Measure measure) {
        return switch (measure) {
            case BEST -> objective.format(best);
            case MINE -> objective.format(mine.orElse(best));
            case DIVERSITY -> Math.round(100 * diversity) + " %";
            case FRONT -> String.valueOf(front);
        };
    }

    /** Puts these figures in for {best} and the like, and the others for {best before}. */
    public String fillIn(String text, Figures before) {
        String filled = text;
        for (Lesson.Measure measure : Lesson.Measure.values())
            filled = filled.replace("{" + Ids.of(measure) + "}", text(measure))
                    .replace("{" + Ids.of(measure) + " before}", before.text(measure));
        return filled;
    }

    /** Whether a choice held, and what did. */
    public String verdict(Lesson.Question question, Lesson.Choice predicted, Figures before) {
        Predicate<Lesson.Choice> holds = choice -> holds(question, choice, before);
        String figure = question.measure()
                .map(measure -> " " + name(measure) + " is " + text(measure)
                        + (question.choices().stream()
                                        .anyMatch(choice -> choice.ways().size() == 1)
                                ? ", against " + before.text(measure) + " without the change."
                                : "."))
                .orElse("");
        if (holds.test(predicted)) return "Your prediction, “" + predicted.text() + "”, held." + figure;
        return "Your prediction, “" + predicted.text() + "”, did not hold"
                + question.choices().stream()
                        .filter(holds)
                        .findFirst()
                        .map(right -> "; “" + right.text() + "” did.")
                        .orElse(".")
                + figure;
    }

    /** For a class that made no prediction. */
    public String answer(Lesson.Question question, Figures before) {
        return question.choices().stream()
                .filter(choice -> holds(question, choice, before))
                .findFirst()
                .map(right -> "The answer: “" + right.text() + "”.")
                .orElse("");
    }

    private boolean holds(Lesson.Question question, Lesson.Choice choice, Figures before) {
        return question.measure()
                .map(measure -> choice.holds(value(measure), before.value(measure)))
                .orElse(!choice.ways().isEmpty());
    }

    private String name(Lesson.Measure measure) {
        String title = objective.title().toLowerCase(Locale.ROOT);
        return switch (measure) {
            case BEST -> "The best value";
            case MINE -> "The " + title;
            case DIVERSITY -> "The diversity";
            case FRONT -> "The number of points";
        };
    }
}
