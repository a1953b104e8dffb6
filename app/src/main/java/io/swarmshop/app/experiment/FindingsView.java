package io.swarmshop.app.experiment;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PicturePanel;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.ExportActions;
import io.swarmshop.app.report.ResultCharts;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Explorer;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.app.theme.Look;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Sweep;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Names;
import io.swarmshop.run.Plan;
import io.swarmshop.study.Findings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;

/** The conclusion, and in tabs all that it rests on. */
final class FindingsView extends VBox {
    private final Look look;
    private final Presentation presentation;
    private final Conversation conversation;
    private final Explorer explorer;
    private final ObservableValue<Optional<Findings>> findings;
    private final TabPane tabs = Nodes.growing(Nodes.styled(new TabPane(), Styles.DENSE));
    private final TableBox summary = new TableBox("summary");
    private final TableBox runs = new TableBox("runs");
    private final TableBox byInstance = new TableBox("by-instance");
    private final VBox published = Nodes.styled(new VBox(), "findings-page");
    private final VBox tests = Nodes.styled(new VBox(), "findings-page");
    private final Tab publishedTab = new Tab("Against the paper", Nodes.scrolling(published));
    private final Tab sweepTab;
    private final List<Tab> always;

    FindingsView(
            Look look,
            Presentation presentation,
            Conversation conversation,
            Explorer explorer,
            ObservableValue<Optional<Findings>> findings,
            ObservableValue<Boolean> running,
            Node meanwhile) {
        this.look = look;
        this.presentation = presentation;
        this.conversation = conversation;
        this.explorer = explorer;
        this.findings = findings;
        PicturePanel sweep = chart(
                "sweep",
                "Mean gap for each setting: lower is better",
                results -> Sweep.of(results.experiment().contenders())
                        .map(grid -> ResultCharts.sweep(results, grid))
                        .orElse(Picture.BLANK),
                ResultCharts::samples);
        sweep.addTools(new Action("use-best", "Put the best on the sliders", this::useBest).button());
        sweepTab = new Tab("Sweep", sweep);
        SplitPane charts = Nodes.growing(new SplitPane(
                chart("spread", "Spread", ResultCharts::boxes, ResultCharts::samples),
                chart("mean-convergence", "Convergence", ResultCharts::convergence, ResultCharts::curves)));
        always = List.of(
                new Tab("Summary", new VBox(Nodes.styled(summary, "findings-page"), charts)),
                new Tab("Tests", Nodes.scrolling(tests)),
                new Tab("By instance", Nodes.styled(byInstance, "findings-page")),
                new Tab("Runs", Nodes.styled(runs, "findings-page")));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        runs.onOpen(this::openRun);
        Label conclusion = Nodes.paragraph(
                running.flatMap(
                        busy -> findings.map(
                                now -> now.map(found -> (busy ? "So far: " : "") + found.conclusion())
                                        .orElse(
                                                busy
                                                        ? "The first results appear when every algorithm has had a run."
                                                        : "Is one method really better than another? Choose instances and methods on the left, and press Run."))),
                "conclusion");
        conclusion.setId("conclusion");
        getChildren()
                .addAll(
                        conclusion,
                        Nodes.shownWhen(findings.map(Optional::isPresent), tabs),
                        Nodes.shownWhen(
                                running.flatMap(busy -> findings.map(now -> now.isEmpty() && !busy)),
                                Nodes.growing(meanwhile)));
        findings.subscribe(now -> now.ifPresentOrElse(this::show, tabs.getTabs()::clear));
    }

    private PicturePanel chart(
            String id,
            String title,
            Function<Results, Picture> picture,
            Function<Results, List<List<String>>> numbers) {
        PicturePanel panel = new PicturePanel(id, title, look, findings.map(now -> now.map(Findings::results)
                .map(picture)
                .orElse(Picture.BLANK)));
        panel.setNumbers(
                () -> findings.getValue().map(Findings::results).map(numbers).orElse(List.of()));
        new ExportActions(presentation, conversation, panel, this::subject).install();
        return panel;
    }

    private String subject() {
        Experiment experiment = findings.getValue().orElseThrow().results().experiment();
        List<Source> instances = experiment.instances();
        return (instances.size() == 1 ? instances.get(0).name() : Names.count(instances.size(), "instance"))
                + (experiment.hasFront()
                        ? ""
                        : " (" + experiment.objectives().get(0).title().toLowerCase(Locale.ROOT) + ")");
    }

    private void show(Findings found) {
        List<Tab> wanted = new ArrayList<>(always);
        if (Sweep.of(found.results().experiment().contenders()).isPresent()) wanted.add(0, sweepTab);
        if (!found.published().isEmpty()) wanted.add(0, publishedTab);
        if (!tabs.getTabs().equals(wanted)) {
            tabs.getTabs().setAll(wanted);
            tabs.getSelectionModel().selectFirst();
        }
        summary.show(found.summary());
        summary.fitRows(5);
        byInstance.show(found.byInstance());
        runs.show(runsOf(found.results()));
        published
                .getChildren()
                .setAll(found.published().stream()
                        .map(table -> TableBox.titled(table, 50))
                        .toList());
        tests.getChildren()
                .setAll(Stream.concat(found.tests().stream(), found.results().parameters().stream())
                        .map(table -> TableBox.titled(table, 10))
                        .toList());
    }

    private static Table runsOf(Results results) {
        Experiment experiment = results.experiment();
        return new Table(
                "Runs",
                "Double-click a run to replay it in Explore.",
                List.of(
                        "Instance",
                        "Algorithm",
                        "Seed",
                        experiment.objectives().get(0).title(),
                        "Evaluations",
                        "Seconds"),
                results.all().stream()
                        .map(run -> List.of(
                                experiment
                                        .instances()
                                        .get(run.trial().instance())
                                        .name(),
                                experiment
                                                .contenders()
                                                .get(run.trial().contender())
                                                .label()
                                        + (results.isUnfinished(run) ? ", unfinished" : ""),
                                BigDecimal.valueOf(run.trial().seed()),
                                run.value(),
                                BigDecimal.valueOf(run.evaluations()),
                                Table.number(run.seconds(), 3)))
                        .toList());
    }

    private void openRun(List<Object> row) {
        Results results = findings.getValue().orElseThrow().results();
        Result run = results.all().get(runsOf(results).rows().indexOf(row));
        // A run that was cut off in the middle of a step is replayed into that step.
        boolean spent = run.evaluations() >= results.experiment().limits().evaluations();
        explore(results, run.trial(), plan -> explorer.replay(plan, run.iterations() + (spent ? 1 : 0)));
    }

    private void useBest() {
        Results results = findings.getValue().orElseThrow().results();
        explore(
                results,
                new Experiment.Trial(results.instances().get(0), results.leader(), 1),
                plan -> explorer.replay(plan, 0));
    }

    private void explore(Results results, Experiment.Trial trial, Consumer<Plan> open) {
        Background.run(() -> results.planOf(trial), open, conversation.notices()::problem);
    }
}
