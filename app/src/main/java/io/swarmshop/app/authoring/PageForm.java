package io.swarmshop.app.authoring;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.TypedField;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.common.Ids;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** One page's words, question, task and panes. Every change is handed on at once. */
final class PageForm extends GridPane {
    private static final int MOST_PANES = 4;
    private static final Map<String, String> PANE_NAMES = Map.ofEntries(
            Map.entry(Panes.DATA, "Data"),
            Map.entry(Panes.RULES, "All rules"),
            Map.entry(Panes.SCENE, "Hills or map"),
            Map.entry(Panes.SWARM, "Population"),
            Map.entry(Panes.LANDSCAPE, "Landscape"),
            Map.entry(Panes.PARETO, "Front"),
            Map.entry(Panes.CONVERGENCE, "Convergence"),
            Map.entry(Panes.GANTT, "Gantt chart"),
            Map.entry(Panes.TABLES, "Tables"),
            Map.entry(Panes.TREE, "Tree"),
            Map.entry(Panes.NODE, "Node"),
            Map.entry(Panes.GRAPH, "Graph"));
    private static final Map<Lesson.Hidden, String> HIDDEN_NAMES = Map.of(
            Lesson.Hidden.VALUES,
            "Values",
            Lesson.Hidden.BOUNDS,
            "Bounds",
            Lesson.Hidden.SOLVER,
            "The solver's schedule",
            Lesson.Hidden.OPTIMAL,
            "The word “optimal”");

    final TextInputControl say;

    private final TextInputControl task;
    private final TextInputControl notice;
    private final QuestionForm question;
    private final Consumer<Lesson.Page> changed;
    private Lesson.Page page;

    PageForm(Lesson.Page first, Consumer<Lesson.Page> changed) {
        page = first;
        this.changed = changed;
        setHgap(12);
        setVgap(7);
        say = text("page-say", "What the page says", first.say());
        question = new QuestionForm(first.question(), this::reword);
        task = text("page-task", "What the reader should do", first.task());
        notice = text("page-notice", "What to see afterwards. {best} stands for the best value.", first.notice());
        line("Text", say);
        line("Question", question);
        line("Hide", hiding());
        line("Task", task);
        if (!RuleOutcome.isRule(first.setup().plan())) line("Carried out as", doing());
        line("Notice", notice);
        line("Panes", panes());
    }

    private void line(String title, Node content) {
        Label label = Nodes.label(title);
        label.setLabelFor(content);
        label.setPadding(new Insets(content instanceof FlowPane ? 0 : 6, 0, 0, 0));
        setValignment(label, javafx.geometry.VPos.TOP);
        setHgrow(content, Priority.ALWAYS);
        addRow(getRowCount(), label, content);
    }

    private TextInputControl text(String id, String prompt, String words) {
        TextField field = new TextField(words);
        field.setId(id);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.textProperty().subscribe((before, now) -> reword());
        return field;
    }

    private Node hiding() {
        return ticks(
                List.of(Lesson.Hidden.values()),
                each -> "page-hide-" + Ids.of(each),
                each -> requireNonNull(HIDDEN_NAMES.get(each)),
                page.view().hidden(),
                ticked -> set(Pages.showing(page, page.view().presented(), Set.copyOf(ticked))),
                Lesson.Hidden.values().length);
    }

    private Node panes() {
        Plan plan = page.setup().plan();
        Panes suiting = Panes.of(
                plan, Optional.empty(), page.explains(), !page.view().keys().isEmpty());
        String memory = plan.method().family() == Method.Family.ACO ? "Pheromone" : "Genes";
        Function<String, String> nameOf = id -> PANE_NAMES.getOrDefault(
                id, id.equals(Panes.MEMORY) ? memory : RuleOutcome.isRule(plan) ? "Working" : "Explain");
        List<String> shown = page.fill().isEmpty() ? page.view().presented() : List.of(page.fill());
        return ticks(
                Panes.ALL.stream()
                        .filter(id -> suiting.suits(id) || shown.contains(id))
                        .toList(),
                id -> "page-pane-" + id,
                nameOf,
                shown,
                ticked -> set(Pages.showing(page, ticked, page.view().hidden())),
                MOST_PANES);
    }

    private static <T> Node ticks(
            List<T> all,
            Function<T, String> idOf,
            Function<T, String> nameOf,
            Collection<T> first,
            Consumer<List<T>> chosen,
            int most) {
        ObjectProperty<List<T>> ticked =
                new SimpleObjectProperty<>(all.stream().filter(first::contains).toList());
        FlowPane boxes = new FlowPane(16, 6);
        for (T each : all) {
            CheckBox box = new CheckBox(nameOf.apply(each));
            box.setId(idOf.apply(each));
            box.setSelected(first.contains(each));
            box.disableProperty().bind(ticked.map(now -> now.size() >= most && !now.contains(each)));
            box.setOnAction(event -> {
                ticked.set(all.stream()
                        .filter(other -> other.equals(each)
                                ? box.isSelected()
                                : ticked.get().contains(other))
                        .toList());
                chosen.accept(ticked.get());
            });
            boxes.getChildren().add(box);
        }
        return boxes;
    }

    /** What Page Down and "Do it for me" do: set one parameter, and run. */
    private Node doing() {
        Settings before = page.setup().sliders();
        ComboBox<Optional<Parameter>> which =
                Nodes.comboBox("Setting to change", each -> each.map(parameter -> "Set " + parameter.label() + " to")
                        .orElse("Change no setting"));
        which.setId("page-parameter");
        which.getItems().add(Optional.empty());
        before.parameters().stream()
                .filter(each -> each.live() || page.setup().step() == 0)
                .map(Optional::of)
                .forEach(which.getItems()::add);
        which.setValue(page.sliders().stream().findFirst());
        CheckBox runs = new CheckBox("Run to the end");
        runs.setId("page-runs");
        runs.setSelected(page.runs());
        runs.setOnAction(event -> set(Pages.doing(page, page.solved().sliders(), runs.isSelected())));
        TypedField value = new TypedField("Its new value", text -> which.getValue()
                .ifPresent(parameter ->
                        set(Pages.doing(page, page.solved().sliders().with(parameter.id(), text), page.runs()))));
        value.setId("page-value");
        value.setPrefColumnCount(5);
        which.valueProperty().subscribe((left, chosen) -> set(Pages.doing(page, before, page.runs())));
        which.valueProperty()
                .subscribe(chosen ->
                        value.display(chosen.map(page.solved().sliders()::text).orElse("")));
        return Nodes.section(
                Nodes.row(
                        which,
                        Nodes.shownWhen(which.valueProperty().map(Optional::isPresent), value),
                        Nodes.gap(),
                        runs),
                Nodes.paragraph(value.problem(), "problem-text"));
    }

    private void reword() {
        set(Pages.worded(
                page,
                say.getText().strip(),
                task.getText().strip(),
                notice.getText().strip(),
                question.question()));
    }

    private void set(Lesson.Page next) {
        page = next;
        changed.accept(next);
    }
}
