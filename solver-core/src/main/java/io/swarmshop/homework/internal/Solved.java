package io.swarmshop.homework.internal;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.edit.Edits;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What one of the program's own methods makes of a task, so that a key shows the same working as the window. */
record Solved(Plan plan, Snapshot last) {
    static Solved by(String method, Shop shop, Objective objective) {
        Plan plan = Plan.of(shop, Methods.byId(method))
                .withObjectives(List.of(objective))
                .withLimits(Limits.NONE)
                .withThreads(1);
        return new Solved(plan, Search.solve(plan));
    }

    Schedule schedule() {
        return last.best().schedule(plan.decoder());
    }

    List<Integer> order() {
        return schedule().jobsByStart();
    }

    /** Where the working ends. NEH's run returns the sorted jobs instead if the insertions gain nothing on them. */
    List<Integer> workedOrder() {
        return Explainer.workingOf(plan).sketchAfter(Integer.MAX_VALUE).order();
    }

    List<Working.Step> working() {
        return Explainer.workingOf(plan).steps();
    }

    /** Against this schedule's value. */
    Mark mark(Schedule other) {
        return Marking.ofSchedule(plan.instance(), plan.objective(), other, schedule());
    }

    Mark mark(List<Integer> order) {
        return mark(Edits.inOrder(plan.instance(), order));
    }

    /** A task whose one question is the order. It is fair if the listed order loses marks. */
    Task askingForTheOrder(Working.Step data, List<Integer> listed, Function<List<Integer>, Mark> judge) {
        Shop shop = (Shop) plan.instance();
        return new Task(
                shop,
                List.of(data),
                List.of(Question.ofOrder(
                        "order",
                        "In which order do the jobs go? Write it in the form " + Answers.textOf(shop, listed) + ".",
                        shop,
                        order(),
                        judge)),
                this::working,
                Optional.of(schedule()),
                !judge.apply(listed).isFull());
    }
}
