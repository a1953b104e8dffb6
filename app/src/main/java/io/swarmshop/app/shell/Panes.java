package io.swarmshop.app.shell;

import io.swarmshop.algorithm.rule.Textbook;
import io.swarmshop.app.session.Frame;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which panes a task needs. A pane with nothing to say, such as a swarm of one, gives up its room.
 *
 * @param hasPopulation whether the run has more than one member
 * @param hasCurve false once a run has ended with a single point to plot
 */
public record Panes(Plan plan, boolean hasPopulation, boolean hasCurve, boolean explaining, boolean flying) {
    public static final String SWARM = "swarm";
    public static final String SCENE = "scene";
    public static final String LANDSCAPE = "landscape";
    public static final String MEMORY = "memory";
    public static final String PARETO = "pareto";
    public static final String CONVERGENCE = "convergence";
    public static final String EXPLAIN = "explain";
    public static final String DATA = "data";
    public static final String RULES = "rules";
    public static final String GANTT = "gantt";
    public static final String TABLES = "tables";
    public static final String TREE = "tree";
    public static final String NODE = "node";
    public static final String GRAPH = "graph";

    /** From left to right, and from top to bottom. */
    public static final List<String> ALL = List.of(
            DATA,
            RULES,
            TREE,
            NODE,
            GRAPH,
            SCENE,
            SWARM,
            LANDSCAPE,
            MEMORY,
            PARETO,
            CONVERGENCE,
            EXPLAIN,
            GANTT,
            TABLES);

    public static final int HANDFUL = 12;
    public static final List<String> INSPECTING = List.of(GANTT, TABLES);

    /** Of more panes than a projector has room for, the earlier ones here stay. */
    private static final List<String> BY_IMPORTANCE =
            List.of(EXPLAIN, SCENE, LANDSCAPE, PARETO, SWARM, CONVERGENCE, MEMORY, GANTT);

    /** Until the plan's own run has a frame, its method's family tells whether there will be a population. */
    public static Panes of(Plan plan, Optional<Frame> frame, boolean explaining, boolean flying) {
        Optional<Frame> own = frame.filter(shown -> shown.plan().method().equals(plan.method()));
        boolean single = List.of(Method.Family.RULE, Method.Family.SOLVER, Method.Family.TREE)
                .contains(plan.method().family());
        boolean population =
                !single && own.map(Frame::hasPopulation).orElse(plan.method().family() != Method.Family.BASELINE);
        boolean onePoint = own.map(Frame::snapshot)
                .filter(last -> last.isFinal() && last.history().size() < 2)
                .isPresent();
        return new Panes(plan, population, !RuleOutcome.isRule(plan) && !onePoint, explaining, flying);
    }

    /** Whether the population is small enough for Explain to show a whole generation, or all of a particle's step. */
    public static boolean isHandful(Plan plan) {
        return List.of(Method.Family.GA, Method.Family.DPSO)
                        .contains(plan.method().family())
                && plan.settings().parameters().stream()
                        .anyMatch(each -> each.id().equals("population")
                                && plan.settings().number(each) <= HANDFUL);
    }

    /** With the disjunctive graph, if the instance has one. A rule keeps its working, and branch and bound its tree. */
    public List<String> withGraph() {
        return suits(GRAPH)
                ? suiting(RuleOutcome.isRule(plan) ? List.of(GRAPH, EXPLAIN, GANTT) : List.of(TREE, GRAPH, GANTT))
                : List.of();
    }

    public List<String> onDesk() {
        if (suits(TREE)) return List.of(TREE, NODE, GANTT);
        if (plan.method().equals(Textbook.SHIFTING_BOTTLENECK)
                && ((Shop) plan.instance()).operationCount() <= ScheduleGraph.MOST_OPERATIONS) return withGraph();
        if (explaining && isHandful(plan))
            return suiting(List.of(EXPLAIN, suits(SCENE) && isScheduled() ? SCENE : GANTT));
        if (suits(SCENE))
            return suiting(List.of(SCENE, explaining || RuleOutcome.isRule(plan) ? EXPLAIN : CONVERGENCE));
        if (RuleOutcome.isRule(plan)) return List.of(DATA, EXPLAIN, GANTT);
        return suiting(
                explaining ? List.of(SWARM, EXPLAIN, GANTT) : List.of(SWARM, MEMORY, PARETO, CONVERGENCE, GANTT));
    }

    /** Two of the desk's, by the lecturer's choice. Explain always has its place, and a rule keeps all three. */
    public List<String> onProjector(Set<String> kept) {
        if (suits(TREE)) return List.of(TREE, NODE);
        List<String> offered = onDesk();
        if (RuleOutcome.isRule(plan) || offered.size() <= Presentation.MOST_PANES) return offered;
        List<String> chosen = BY_IMPORTANCE.stream()
                .filter(id -> offered.contains(id) && (kept.contains(id) || id.equals(EXPLAIN)))
                .limit(Presentation.MOST_PANES)
                .toList();
        return chosen.isEmpty()
                ? offered.subList(0, 1)
                : offered.stream().filter(chosen::contains).toList();
    }

    /** Those that a lesson's page names, as far as they suit what the reader has chosen since; empty if none does. */
    public List<String> onPage(List<String> named) {
        List<String> ids = new ArrayList<>(named);
        if (!ids.isEmpty() && explaining && !RuleOutcome.isRule(plan) && !ids.contains(EXPLAIN))
            ids.set(ids.size() - 1, EXPLAIN);
        if (!explaining && !RuleOutcome.isRule(plan)) ids.replaceAll(id -> id.equals(EXPLAIN) ? CONVERGENCE : id);
        return suiting(ids);
    }

    public boolean suits(String id) {
        return switch (id) {
            case SCENE -> !isScheduled() || !plan.instance().places().isEmpty();
            case DATA, RULES, GANTT, TABLES -> isScheduled();
            case SWARM -> hasPopulation && !flying && isScheduled();
            case LANDSCAPE -> hasPopulation && flying;
            case MEMORY ->
                hasPopulation
                        && isScheduled()
                        && List.of(Method.Family.GA, Method.Family.ACO)
                                .contains(plan.method().family())
                        && !plan.hasFront();
            case PARETO -> plan.hasFront();
            case TREE, NODE -> plan.method().family() == Method.Family.TREE;
            case GRAPH -> ScheduleGraph.suits(plan.instance());
            case CONVERGENCE -> hasCurve;
            case EXPLAIN -> explaining || RuleOutcome.isRule(plan);
            default -> true;
        };
    }

    private boolean isScheduled() {
        return Traits.of(plan.instance()).isScheduled();
    }

    /** The map and the landscape stand in for each other. */
    private List<String> suiting(List<String> ids) {
        boolean population = ids.contains(SWARM) || ids.contains(LANDSCAPE);
        return ALL.stream()
                .filter(id -> (List.of(SWARM, LANDSCAPE).contains(id) ? population : ids.contains(id)) && suits(id))
                .toList();
    }
}
