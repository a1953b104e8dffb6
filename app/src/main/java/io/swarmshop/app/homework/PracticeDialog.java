package io.swarmshop.app.homework;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.export.Handout;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.Dice;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.homework.internal.Exercise;
import io.swarmshop.homework.internal.Mark;
import io.swarmshop.homework.internal.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** An exercise on fresh numbers, marked at once and then worked. */
final class PracticeDialog extends OverlayDialog {
    private static final double WIDTH = 500;

    private final Look look;
    private final Notices notices;
    private final ExercisePicker picker;
    private final Dice dice = new Dice(System.nanoTime());
    private final VBox problem = Nodes.section();
    private final VBox working = Nodes.section();
    private final StringProperty score = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Task>> task = new SimpleObjectProperty<>(Optional.empty());
    private List<AnswerBox> answers = List.of();

    PracticeDialog(Look look, FilePicker files, Notices notices) {
        super("Practise", "Close");
        this.look = look;
        this.notices = notices;
        picker = new ExercisePicker(files, notices);
        working.setId("practice-working");
        ScrollPane left = Nodes.scrolling(problem);
        ScrollPane right = Nodes.scrolling(working);
        List.of(left, right).forEach(pane -> pane.setPrefSize(WIDTH, 470));
        setBody(Nodes.section(
                Nodes.row(picker, new Action("new-numbers", "New numbers", this::draw).button()),
                Nodes.growing(Nodes.styled(new HBox(left, right), "dialog-body"))));
        addAtLeft(
                new Action("show-working", "Show the working", this::showWorking)
                        .disabledWhen(task.map(Optional::isEmpty))
                        .button(),
                Nodes.label(score, "heading"));
        confirmWith(new Action("confirm", "Check", this::check).disabledWhen(task.map(Optional::isEmpty)));
        picker.box.valueProperty().subscribe(any -> draw());
        startFocusOn(picker.box);
    }

    private void draw() {
        Exercise exercise = picker.box.getValue();
        Dice own = new Dice(dice.below(Integer.MAX_VALUE));
        task.set(Optional.empty());
        Background.run(() -> exercise.task(exercise.fairSeed(own, any -> true)), this::show, notices::problem);
    }

    private void show(Task drawn) {
        task.set(Optional.of(drawn));
        answers = drawn.questions().stream()
                .map(question -> new AnswerBox(drawn.shop(), question))
                .toList();
        problem.getChildren()
                .setAll(Stream.concat(drawn.data().stream().map(this::nodeOf), answers.stream())
                        .toList());
        working.getChildren()
                .setAll(Nodes.paragraph(
                        "Work it out on paper, enter your answer, and press Check. The working appears here when you ask for it.",
                        "muted"));
        score.set("");
    }

    private void check() {
        List<Mark> marks = answers.stream().map(AnswerBox::check).toList();
        score.set("Mark: "
                + Math.round(
                        100 * marks.stream().mapToDouble(Mark::value).average().orElse(0)) + " %");
    }

    private void showWorking() {
        Task now = task.get().orElseThrow();
        working.getChildren()
                .setAll(now.working().get().stream().map(this::nodeOf).toList());
        now.solution().ifPresent(schedule -> working.getChildren()
                .add(viewOf(
                        "The schedule",
                        GanttChart.of(now.shop(), schedule).picture(),
                        Handout.heightOfChart(now.shop()))));
        working.getChildren()
                .add(
                        0,
                        Nodes.paragraph(
                                now.questions().stream()
                                        .map(question ->
                                                Words.capitalised(question.id().replace('-', ' ')) + ": "
                                                        + question.modelAnswer())
                                        .collect(Collectors.joining("\n")),
                                "heading"));
    }

    private Node nodeOf(Working.Step step) {
        String spoken = Stream.concat(Stream.of(step.headings()), step.rows().stream())
                .map(row -> String.join(" ", row))
                .collect(Collectors.joining(". "));
        return new VBox(
                4,
                Nodes.paragraph(step.text()),
                viewOf(
                        spoken,
                        new TablePicture(step.headings(), step.rows(), step.marked()),
                        (Math.max(1, step.rows().size()) + 1.2) * TablePicture.ROW));
    }

    private Node viewOf(String name, Picture picture, double height) {
        PictureView view = new PictureView(look, name);
        view.show(picture);
        view.setMinHeight(height);
        view.setPrefSize(WIDTH - 30, height);
        return view;
    }
}
