package io.swarmshop.app.authoring;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.charts.ConvergenceChart;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.explain.ExplainPanel;
import io.swarmshop.app.explain.LandscapePanel;
import io.swarmshop.app.gantt.FigureTable;
import io.swarmshop.app.gantt.GraphPanel;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.pareto.ParetoPanel;
import io.swarmshop.app.rules.InstanceTable;
import io.swarmshop.app.rules.RulesPanel;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.swarm.MemoryPanel;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.app.tree.TreePanel;
import io.swarmshop.check.Checker;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The window's panes as pictures of one frame, made with no window. {@code before} gives the swarm its trails. */
record StillPanes(Frame before, Frame frame, Optional<Schedule> mine, Lesson.View view, Secrets secrets) {
    private static final double LARGEST_TABLE = 1.5;

    Figure figureOf(String pane) {
        Instance instance = frame.plan().instance();
        Schedule schedule = mine.orElse(frame.bestSchedule());
        boolean hidesSchedule = secrets.hidesSolver() && mine.isEmpty();
        boolean hidesRun = secrets.hidesRunValues();
        return switch (pane) {
            case Panes.DATA ->
                still("Data", false, () -> InstanceTable.of(instance, Set.of())
                        .filling(LARGEST_TABLE)
                        .inset());
            case Panes.RULES ->
                still("All rules", hidesRun, () -> RulesPanel.tableFor(frame.plan())
                        .filling(LARGEST_TABLE)
                        .inset());
            case Panes.SWARM, Panes.SCENE ->
                still(frame.plan().method().title(), false, () -> discreet(SwarmPanel.still(before, frame), hidesRun));
            case Panes.LANDSCAPE ->
                still("Landscape", hidesRun, () -> LandscapePanel.still(frame, view.member(), view.keys()));
            case Panes.MEMORY ->
                still(
                        MemoryPanel.still(frame).title(),
                        secrets.hidesSolver(),
                        () -> discreet(MemoryPanel.still(frame).picture(), hidesRun));
            case Panes.TREE, Panes.NODE ->
                still(
                        pane.equals(Panes.TREE) ? "Tree" : "Node",
                        hidesRun,
                        () -> TreePanel.still(frame, pane.equals(Panes.NODE)));
            case Panes.GRAPH ->
                still(
                        "Disjunctive graph",
                        hidesSchedule,
                        () -> discreet(GraphPanel.pictureOf(instance, schedule), secrets.hidesValues()));
            case Panes.PARETO -> still("Pareto front", hidesRun, () -> ParetoPanel.still(frame));
            case Panes.CONVERGENCE -> still("Convergence", hidesRun, () -> ConvergenceChart.picture(frame, List.of()));
            case Panes.EXPLAIN ->
                hidesRun
                        ? still("Working", true, () -> Picture.BLANK)
                        : ExplainPanel.still(frame, view.member(), view.part());
            case Panes.TABLES ->
                still("Jobs", hidesSchedule || secrets.hidesValues(), () -> FigureTable.pictureOf(instance, schedule)
                        .filling(LARGEST_TABLE)
                        .inset());
            default ->
                still(
                        instance.name() + valueOf(schedule, hidesSchedule),
                        hidesSchedule,
                        () -> discreet(SchedulePictures.pictureOf(instance, schedule), secrets.hidesValues()));
        };
    }

    private String valueOf(Schedule schedule, boolean isHidden) {
        if (isHidden || secrets.hidesValues()) return "";
        return ": "
                + frame.describe(requireNonNull(Checker.measure(frame.plan().instance(), schedule)
                                .get(frame.objective())))
                        .toLowerCase(Locale.ROOT);
    }

    private static Picture discreet(Picture picture, boolean hidesFigures) {
        return hidesFigures ? picture.withoutFigures() : picture;
    }

    private static Figure still(String title, boolean isHidden, Supplier<Picture> picture) {
        return new Figure(title, "", isHidden ? Picture.saying(Panel.HIDDEN) : picture.get(), 1, 1);
    }
}
