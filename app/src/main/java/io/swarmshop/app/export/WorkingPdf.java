package io.swarmshop.app.export;

import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.catalogue.internal.Scoreboard;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A rule's whole working, ending with its schedule. */
public final class WorkingPdf {
    private static final int MOST_PAGES = 100;

    private WorkingPdf() {}

    public static byte[] of(Plan plan) {
        Working working = Explainer.workingOf(plan);
        List<Working.Step> steps = working.steps();
        if (steps.isEmpty())
            throw new InputException(
                    plan.method().title() + " has no working to show; choose a rule, such as SPT or NEH");
        Handout handout = new Handout().text(plan.method().summary());
        for (int number = 0; number < steps.size(); number++) handout.step((number + 1) + ". ", steps.get(number));
        if (!working.isComplete() || handout.pageCount() > MOST_PAGES)
            throw new InputException("the working on " + plan.instance().name()
                    + " is too long to print; it is meant for an instance that could be done by hand");
        Schedule schedule = Search.solve(plan.withLimits(Limits.NONE)).best().schedule(plan.decoder());
        return handout.picture(
                        resultOf(plan, schedule),
                        GanttChart.of(plan.instance(), schedule).picture(),
                        Handout.heightOfChart(plan.instance()))
                .pdf(plan.instance().name() + ": " + plan.method().title());
    }

    private static String resultOf(Plan plan, Schedule schedule) {
        Scoreboard values = Scoreboard.of(plan.instance(), List.of(new Pin("", schedule)));
        return "The result: "
                + values.objectives().stream()
                        .map(each -> each.title().toLowerCase(Locale.ROOT) + " " + each.format(values.value(0, each)))
                        .collect(Collectors.joining(", "))
                + "."
                + values.objectives().stream()
                        .flatMap(each -> Theorems.whyOptimal(plan.method().id(), plan.instance(), each)
                                .map(reason ->
                                        " It is optimal for " + each.title().toLowerCase(Locale.ROOT) + ". " + reason)
                                .stream())
                        .collect(Collectors.joining());
    }
}
