package io.swarmshop.app.window;

import io.swarmshop.app.charts.ConvergencePanel;
import io.swarmshop.app.compare.CompareActions;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.explain.ExplainPanel;
import io.swarmshop.app.explain.LandscapePanel;
import io.swarmshop.app.export.ExportActions;
import io.swarmshop.app.export.RunMovie;
import io.swarmshop.app.gantt.GanttPanel;
import io.swarmshop.app.pareto.ParetoPanel;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.app.swarm.MemoryPanel;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.app.theme.Look;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;

/** The panes: the population and its course above, the schedule below. Any one can fill the space. */
final class Dashboard extends StackPane {
    private static final PseudoClass PRESENTED = PseudoClass.getPseudoClass("presented");

    private final SwarmPanel swarm;
    private final MemoryPanel memory;
    private final ParetoPanel pareto;
    private final ConvergencePanel convergence;
    private final GanttPanel gantt;
    private final ExplainPanel explain;
    private final LandscapePanel landscape;
    private final CompareActions compare;
    /** The panes above the Gantt chart. */
    private final ObservableValue<List<Panel>> wanted;

    private final List<Panel> panels;
    private final List<SplitPane> splits = new ArrayList<>();
    private final Session session;
    private final Presentation presentation;
    private final Menu export = new Menu("Export");

    Dashboard(Workbench bench) {
        session = bench.session();
        presentation = bench.presentation();
        Selection selection = bench.selection();
        Look look = bench.look();
        swarm = new SwarmPanel(session.frameProperty(), selection.memberProperty(), look);
        memory = new MemoryPanel(session, selection, look);
        convergence = new ConvergencePanel(session, look);
        gantt = new GanttPanel(bench);
        compare = new CompareActions(bench, gantt::shown);
        gantt.addSidePane(compare.resultsPane());
        gantt.addLeadingTool(compare.resultsButton());
        gantt.addTools(compare.compare().iconButton());
        pareto = new ParetoPanel(bench);
        explain = new ExplainPanel(bench);
        explain.explanationProperty().subscribe(swarm::explain);
        ObservableValue<Boolean> flying = selection.landscapeProperty().flatMap(on -> session.planProperty()
                .map(plan -> on && LandscapePanel.suits(plan)));
        landscape = new LandscapePanel(bench, flying);
        Node toLandscape = LandscapePanel.toggle(bench).iconButton();
        swarm.addTools(Nodes.shownWhen(session.planProperty().map(LandscapePanel::suits), toLandscape));
        panels = List.of(swarm, memory, convergence, gantt, pareto, explain, landscape);
        wanted = flying.map(on -> on ? landscape : swarm)
                .flatMap(first -> session.explainingProperty().flatMap(on -> session.planProperty()
                        .map(plan -> on ? List.of(first, explain) : upperPanels(first, plan))));
        fillExportMenu(bench);
        presentation.onProperty().subscribe(this::arrange);
        presentation.keptProperty().subscribe(this::arrange);
        presentation.askedProperty().subscribe(this::arrange);
        for (Panel panel : panels) {
            panel.offerEnlarging();
            presentation.onProperty().subscribe(on -> panel.pseudoClassStateChanged(PRESENTED, on));
            panel.enlargedProperty().addListener((property, was, enlarged) -> {
                if (enlarged)
                    panels.stream().filter(other -> other != panel).forEach(other -> other.enlargedProperty()
                            .set(false));
                arrange();
            });
        }
        wanted.subscribe(now -> {
            for (Panel optional : List.of(swarm, landscape, memory, pareto, convergence, explain)) {
                if (!now.contains(optional)) optional.enlargedProperty().set(false);
            }
            arrange();
        });
    }

    void pulse(long now) {
        swarm.pulse(now);
        gantt.pulse(now);
        explain.pulse();
    }

    ConvergencePanel convergence() {
        return convergence;
    }

    List<MenuItem> compareItems() {
        return List.of(
                compare.resultsItem(),
                compare.compare().menuItem(),
                compare.pin().menuItem());
    }

    GanttPanel gantt() {
        return gantt;
    }

    /** One for each pane, to let it fill the window and back. */
    List<MenuItem> enlargeItems() {
        List<MenuItem> items = new ArrayList<>();
        for (Panel panel : panels) {
            CheckMenuItem item = new CheckMenuItem();
            item.textProperty().bind(panel.titleProperty());
            item.selectedProperty().bindBidirectional(panel.enlargedProperty());
            item.setAccelerator(KeyCombination.keyCombination("Shortcut+" + (items.size() + 1)));
            if (panel != gantt) item.disableProperty().bind(wanted.map(now -> !now.contains(panel)));
            items.add(item);
        }
        return items;
    }

    /** Enlarges the pane with this id, or none. */
    void fillWith(String id) {
        panels.forEach(panel -> panel.enlargedProperty().set(panel.getId().equals(id)));
    }

    Menu exportMenu() {
        return export;
    }

    /** The panes for the present method and objectives. */
    List<Panel> panes() {
        return Stream.concat(wanted.getValue().stream(), Stream.of(gantt)).toList();
    }

    /** A submenu for each pane, which also gets a button of its own; and the run as a film. */
    private void fillExportMenu(Workbench bench) {
        for (Panel panel : panels) {
            Menu menu = new ExportActions(bench, panel, () -> subjectOf(panel)).install();
            menu.visibleProperty().bind(wanted.map(now -> panel == gantt || now.contains(panel)));
            export.getItems().add(menu);
        }
        export.getItems()
                .add(new Action("export-gif", "The run as an animated GIF…", () -> {
                            Plan plan = session.document().workspace().plan();
                            long lastStep = session.timeline().lastStep();
                            bench.save(
                                    "Export the run",
                                    ExportActions.fileName(subjectOf(swarm), ".gif"),
                                    file -> SafeFiles.write(file, RunMovie.gif(plan, lastStep)));
                        })
                        .disabledWhen(session.playback().rewindableProperty().map(can -> !can))
                        .menuItem());
    }

    private String subjectOf(Panel panel) {
        boolean held = panel == gantt && session.heldProperty().getValue().isPresent();
        return session.plan().instance().name() + (held ? "" : " (" + KeptResult.nameOfRun(session.plan()) + ")");
    }

    private List<Panel> upperPanels(Panel first, Plan plan) {
        if (plan.hasFront()) return List.of(first, pareto, convergence);
        return MemoryPanel.suits(plan.method()) ? List.of(first, memory, convergence) : List.of(first, convergence);
    }

    private void arrange() {
        splits.forEach(split -> split.getItems().clear());
        splits.clear();
        Optional<Panel> enlarged =
                panels.stream().filter(panel -> panel.enlargedProperty().get()).findFirst();
        if (enlarged.isPresent()) getChildren().setAll(enlarged.get());
        else getChildren().setAll(presentation.onProperty().get() ? forProjector() : forDesk());
    }

    /** Always a new one, since one that is resized as it gets other items ignores its dividers. */
    private SplitPane split(List<? extends Node> items) {
        SplitPane split = new SplitPane(items.toArray(Node[]::new));
        splits.add(split);
        return split;
    }

    private SplitPane forDesk() {
        SplitPane upper = split(wanted.getValue());
        boolean explaining = upper.getItems().contains(explain);
        boolean flying = upper.getItems().contains(landscape);
        if (explaining) upper.setDividerPositions(flying ? 0.38 : 0.27);
        else if (upper.getItems().size() == 2) upper.setDividerPositions(flying ? 0.54 : 0.43);
        else if (session.plan().hasFront()) upper.setDividerPositions(0.26, 0.68);
        else upper.setDividerPositions(0.29, 0.57);
        SplitPane whole = split(List.of(upper, gantt));
        whole.setOrientation(Orientation.VERTICAL);
        whole.setDividerPositions(explaining || flying ? 0.65 : 0.5);
        return whole;
    }

    /** Side by side at the full height, with more width for the pane that has labels along it. */
    private SplitPane forProjector() {
        List<String> ids =
                presentation.panesAmong(panes().stream().map(Panel::getId).toList());
        SplitPane both = split(
                panes().stream().filter(panel -> ids.contains(panel.getId())).toList());
        both.setDividerPositions(
                // Beside the Gantt chart, Explain is the pane on the left.
                ids.contains(landscape.getId()) || (ids.contains(explain.getId()) && ids.contains(gantt.getId()))
                        ? 0.55
                        : ids.contains(explain.getId())
                                ? 0.3
                                : !ids.contains(gantt.getId()) ? 0.45 : ids.contains(convergence.getId()) ? 0.48 : 0.4);
        return both;
    }
}
