package io.swarmshop.app.window;

import atlantafx.base.theme.Styles;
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
import io.swarmshop.app.rules.DataPanel;
import io.swarmshop.app.rules.RulesPanel;
import io.swarmshop.app.scenery.ScenePanel;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Arrangement;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.swarm.MemoryPanel;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.app.tree.TreePanel;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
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

/** Shows the {@link Panes} that the task needs. Any one can fill the space. */
final class Dashboard extends StackPane {
    private static final PseudoClass PRESENTED = PseudoClass.getPseudoClass("presented");

    private final SwarmPanel swarm;
    private final ConvergencePanel convergence;
    private final GanttPanel gantt;
    private final ScenePanel scene;
    private final ExplainPanel explain;
    private final CompareActions compare;
    private final List<Panel> panels;
    private final List<SplitPane> splits = new ArrayList<>();
    private final Session session;
    private final Presentation presentation;
    private final ObservableValue<Boolean> wantsGraph;
    private final ObjectProperty<Panes> task = new SimpleObjectProperty<>();
    private final Menu export = new Menu("Export");
    private Optional<Arrangement> arranged = Optional.empty();

    Dashboard(Display display, Conversation conversation, ObjectProperty<Mode.Name> mode) {
        session = display.session();
        presentation = display.presentation();
        Selection selection = display.selection();
        wantsGraph = selection.graphProperty();
        swarm = new SwarmPanel(session.frameProperty(), selection.memberProperty(), display.look());
        convergence = new ConvergencePanel(session, display.look());
        gantt = new GanttPanel(display, conversation, mode);
        compare = new CompareActions(display, conversation, gantt::shown);
        gantt.addSidePane(compare.resultsPane());
        gantt.addLeadingTool(compare.resultsButton());
        gantt.addTools(presentation.hiding(Nodes.styled(compare.compare().button("Compare"), Styles.FLAT)));
        scene = new ScenePanel(display, conversation.notices(), isShown(Panes.SCENE));
        scene.addSidePane(compare.resultsPane());
        scene.addLeadingTool(compare.resultsButton());
        explain = new ExplainPanel(display, conversation, isShown(Panes.EXPLAIN));
        explain.explanationProperty().subscribe(swarm::explain);
        swarm.addTools(Nodes.shownWhen(
                session.planProperty().map(LandscapePanel::suits),
                LandscapePanel.toggle(display.session(), display.selection()).iconButton()));
        TreePanel tree = new TreePanel(
                display,
                conversation,
                presentation.shownProperty().map(ids -> ids.contains(Panes.TREE) || ids.contains(Panes.NODE)));
        panels = List.of(
                swarm,
                new MemoryPanel(session, selection, display.look()),
                convergence,
                gantt,
                new ParetoPanel(display, conversation),
                explain,
                new LandscapePanel(display, conversation.notices(), isShown(Panes.LANDSCAPE)),
                new DataPanel(display, isShown(Panes.DATA)),
                new RulesPanel(display, conversation.notices(), isShown(Panes.RULES)),
                gantt.tables(),
                scene,
                tree,
                tree.nodePane(),
                gantt.graph());
        keepSecrets();
        fillExportMenu(display.presentation(), conversation);
        for (Panel panel : panels) {
            panel.offerEnlarging();
            presentation.onProperty().subscribe(on -> panel.pseudoClassStateChanged(PRESENTED, on));
            panel.enlargedProperty().subscribe((was, enlarged) -> {
                if (enlarged) fillWith(panel.getId());
                arrange();
            });
        }
        presentation.inspectingProperty().subscribe((was, now) -> fillWith(""));
        Runnable review = () -> {
            Panes now = Panes.of(
                    session.plan(),
                    session.frame(),
                    session.explainingProperty().get(),
                    selection.landscapeProperty().get() && LandscapePanel.suits(session.plan()));
            if (!now.equals(task.get())) task.set(now);
        };
        for (ObservableValue<?> each : List.of(
                session.planProperty(),
                session.frameProperty(),
                session.explainingProperty(),
                selection.landscapeProperty())) each.subscribe(any -> review.run());
        for (ObservableValue<?> each : List.of(
                task,
                wantsGraph,
                presentation.onProperty(),
                presentation.keptProperty(),
                presentation.askedProperty(),
                presentation.inspectingProperty())) each.subscribe(any -> arrange());
    }

    void pulse(long now) {
        swarm.pulse(now);
        scene.pulse();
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
            if (items.size() < 9) item.setAccelerator(KeyCombination.keyCombination("Shortcut+" + (items.size() + 1)));
            item.disableProperty().bind(task.map(now -> !now.suits(panel.getId())));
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

    Panes task() {
        return task.get();
    }

    List<Panel> deskPanes() {
        return task.get().onDesk().stream().map(this::panel).toList();
    }

    private ObservableValue<Boolean> isShown(String id) {
        return presentation.shownProperty().map(ids -> ids.contains(id));
    }

    private Panel panel(String id) {
        return panels.stream()
                .filter(panel -> panel.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The Gantt chart and its tables see to their own, since they may show my schedule. */
    private void keepSecrets() {
        ObservableValue<Boolean> runValues = session.secretsProperty().map(Secrets::hidesRunValues);
        swarm.hideFiguresWhile(runValues);
        Stream.of(Panes.CONVERGENCE, Panes.PARETO, Panes.LANDSCAPE, Panes.EXPLAIN, Panes.RULES, Panes.TREE, Panes.NODE)
                .forEach(id -> panel(id).coverWhile(runValues));
        panel(Panes.MEMORY).coverWhile(session.secretsProperty().map(Secrets::hidesSolver));
    }

    /** A submenu for each pane, which also gets a button of its own; and the run as a film. */
    private void fillExportMenu(Presentation presentation, Conversation conversation) {
        for (Panel panel : panels) {
            Menu menu = new ExportActions(presentation, conversation, panel, () -> subjectOf(panel)).install();
            menu.visibleProperty().bind(isShown(panel.getId()));
            export.getItems().add(menu);
        }
        export.getItems()
                .add(new Action("export-gif", "The run as an animated GIF…", () -> {
                            Plan plan = session.document().workspace().plan();
                            long lastStep = session.timeline().lastStep();
                            conversation.save(
                                    "Export the run",
                                    ExportActions.fileName(subjectOf(swarm), ".gif"),
                                    file -> SafeFiles.write(file, RunMovie.gif(plan, lastStep)));
                        })
                        .disabledWhen(session.playback().rewindableProperty().map(can -> !can))
                        .menuItem());
    }

    private String subjectOf(Panel panel) {
        boolean held = List.of(Panes.GANTT, Panes.TABLES, Panes.GRAPH).contains(panel.getId())
                && session.heldProperty().getValue().isPresent();
        boolean ofRun = !held && !List.of(Panes.DATA, Panes.RULES).contains(panel.getId());
        return session.plan().instance().name() + (ofRun ? " (" + KeptResult.nameOfRun(session.plan()) + ")" : "");
    }

    private List<String> wanted() {
        Panes now = task.get();
        Optional<Panel> enlarged = panels.stream()
                .filter(panel -> panel.enlargedProperty().get() && now.suits(panel.getId()))
                .findFirst();
        if (enlarged.isPresent()) return List.of(enlarged.get().getId());
        if (presentation.inspectingProperty().get() && now.suits(Panes.GANTT)) return Panes.INSPECTING;
        if (wantsGraph.getValue() && now.suits(Panes.GRAPH)) return now.withGraph();
        Optional<Presentation.Asked> page = presentation.askedProperty().get();
        List<String> named = now.onPage(page.map(Presentation.Asked::panes).orElse(List.of()));
        if (!named.isEmpty()) return named;
        return presentation.onProperty().get()
                ? now.onProjector(
                        page.isPresent()
                                ? Presentation.AT_FIRST
                                : presentation.keptProperty().getValue())
                : now.onDesk();
    }

    private void arrange() {
        panels.stream().filter(panel -> !task.get().suits(panel.getId())).forEach(panel -> panel.enlargedProperty()
                .set(false));
        List<String> ids = wanted();
        boolean onPage = presentation
                .askedProperty()
                .get()
                .filter(page -> !page.panes().isEmpty())
                .isPresent();
        Arrangement next = Arrangement.of(ids, presentation.onProperty().get() || onPage);
        if (arranged.equals(Optional.of(next))) return;
        arranged = Optional.of(next);
        splits.forEach(split -> split.getItems().clear());
        splits.clear();
        getChildren().setAll(nodeOf(next));
        presentation.shownProperty().set(ids);
    }

    /** Always new split panes, since one that is resized as it gets other items ignores its dividers. */
    private Node nodeOf(Arrangement arrangement) {
        if (arrangement.parts().isEmpty()) return panel(arrangement.pane());
        SplitPane split =
                new SplitPane(arrangement.parts().stream().map(this::nodeOf).toArray(Node[]::new));
        split.setOrientation(arrangement.isRow() ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        split.setDividerPositions(arrangement.dividers());
        splits.add(split);
        return split;
    }
}
