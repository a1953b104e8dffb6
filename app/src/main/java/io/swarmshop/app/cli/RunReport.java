package io.swarmshop.app.cli;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.NearZero;
import io.swarmshop.io.FrontReport;
import io.swarmshop.io.ResultJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Graham;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** A run in words, for people. */
record RunReport(Plan plan, Yardstick yardstick) {
    private static final int POINTS_SHOWN = 20;

    String progress(Snapshot now) {
        return String.format(Locale.ROOT, "%5.1f s  step %,7d  %s", now.seconds(), now.step(), standing(now));
    }

    void print(Snapshot last, boolean asJson, Terminal terminal) {
        if (asJson) terminal.print(out -> ResultJson.write(plan, last, out));
        else terminal.print(summary(last));
    }

    String whyUnfinished(Snapshot last) {
        return plan.method().id() + " is unfinished ("
                + requireNonNull(last.ending()).inWords() + "), so this is not the rule's schedule; raise the limit";
    }

    private String summary(Snapshot last) {
        Instance instance = plan.instance();
        Schedule schedule = last.best().schedule(plan.decoder());
        TextTable facts = new TextTable()
                .row(
                        "Instance",
                        instance.name() + " (" + instance.problem().id() + ", " + instance.sizeInWords() + ")");
        Graham.of(instance, plan.objectives()).ifPresent(graham -> facts.row("Class", graham.toString()));
        facts.row("Algorithm", nameOfRun(last));
        if (!plan.settings().parameters().isEmpty())
            facts.row("Parameters", plan.settings().toString());
        facts.row(
                        "Search",
                        String.format(
                                Locale.ROOT,
                                "step %,d, evaluation %,d, %.2f s: %s",
                                last.step(),
                                last.evaluations(),
                                last.seconds(),
                                last.ending() == null ? "paused" : last.ending().inWords()))
                .row("Yardstick", bounds(yardstick.after(last)))
                .row("Result", standing(last));
        if (plan.method().family() == Method.Family.TREE)
            facts.row("Nodes", String.format(Locale.ROOT, "%,d", last.evaluations()));
        RuleOutcome.whyOptimal(plan, last).ifPresent(reason -> facts.row("Why", reason));
        yardstick
                .after(last)
                .loss(last.best().value())
                .filter(any -> !NearZero.isFor((double) yardstick.after(last).lowerBound(), (double)
                        last.best().value()))
                .ifPresent(loss -> facts.row("%Loss", loss + " against the lower bound"));
        return String.join(
                "\n",
                facts + (plan.hasFront() ? front(FrontReport.of(plan, last)) : ""),
                objectives(instance, schedule),
                TextGantt.of(instance, schedule));
    }

    private String front(FrontReport report) {
        TextTable table = new TextTable();
        List<List<String>> rows = report.table();
        for (List<String> row : rows.subList(0, Math.min(rows.size(), POINTS_SHOWN + 1)))
            table.row(row.subList(0, row.size() - 1).toArray(String[]::new));
        String rest = report.points().size() > POINTS_SHOWN
                ? "... and " + (report.points().size() - POINTS_SHOWN) + " more; --front FILE.csv saves them all\n"
                : "";
        return "\nFront of " + report.inWords() + "\n" + report.deviationsInWords() + "\n" + table + rest
                + "\nThe front's best for " + plan.objective().id() + ":";
    }

    Figure gantt(Snapshot last) {
        return SchedulePictures.figureOf(
                plan.instance(),
                last.best().schedule(plan.decoder()),
                plan.instance().name(),
                standing(last) + " (" + nameOfRun(last) + ")");
    }

    /** A table of every objective that can tell this instance's schedules apart. */
    static String objectives(Instance instance, Schedule schedule) {
        TextTable table = new TextTable();
        Checker.measure(instance, schedule).forEach((objective, value) -> {
            String mean = String.format(
                    Locale.ROOT,
                    " (mean %.2f)",
                    objective.toDouble((double) value) / instance.jobNames().size());
            if (!instance.isAlwaysZero(objective))
                table.row(objective.title(), objective.format(value) + (objective == Objective.FLOW_TIME ? mean : ""));
        });
        breakDown(instance, schedule, table);
        return table.toString();
    }

    /** What makes up the sole objective of a setup coordination or a cross-dock. */
    private static void breakDown(Instance instance, Schedule schedule, TextTable table) {
        if (instance instanceof SetupCoordination plant && plant.stages().size() > 1) {
            long[] setups = new long[plant.stages().size()];
            for (Operation operation : schedule.operations()) setups[operation.machine()] += operation.setup();
            for (int stage = 0; stage < setups.length; stage++)
                table.row("  " + plant.stages().get(stage).name(), Ticks.format(setups[stage]));
        }
        if (instance instanceof CrossDock crossDock) {
            table.row(
                    "Docked",
                    schedule.operations().size() + " of "
                            + Names.count(crossDock.trucks().size(), "truck"));
            table.row(
                    "Transferred",
                    schedule.transfers().size() + " of "
                            + Names.count(crossDock.shipments().size(), "shipment"));
        }
    }

    private String nameOfRun(Snapshot last) {
        return RuleOutcome.marked(plan.method().title(), plan, last) + ", seed " + plan.seed();
    }

    private String standing(Snapshot snapshot) {
        long value = snapshot.best().value();
        String gap = yardstick.after(snapshot).compare(value, plan.objective());
        return plan.objective().title() + " " + plan.objective().format(value) + (gap.isEmpty() ? "" : ", " + gap);
    }

    private String bounds(Yardstick yardstick) {
        if (yardstick.lowerBound() == Long.MIN_VALUE) return "no bound is known";
        String lower = plan.objective().format(yardstick.lowerBound());
        if (yardstick.isOptimal()) return "optimum " + lower;
        OptionalLong best = yardstick.bestKnown();
        return "lower bound " + lower
                + (best.isPresent() ? ", best known " + plan.objective().format(best.getAsLong()) : "");
    }
}
