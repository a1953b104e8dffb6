package io.swarmshop.app.authoring;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.lesson.Lesson;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A page's question, its choices, and which of them is right. */
final class QuestionForm extends VBox {
    private static final int CHOICES = 4;
    private static final Set<Integer> HOLDS = Set.of(-1, 0, 1);

    private final TextField text = new TextField();
    private final List<TextField> choices = new ArrayList<>();
    private final List<RadioButton> rights = new ArrayList<>();
    /** One whose answer is measured keeps its ranges, and only its words can be changed. */
    private final Optional<Lesson.Question> measured;

    QuestionForm(Optional<Lesson.Question> question, Runnable changed) {
        getStyleClass().add("section");
        measured = question.filter(asked -> asked.measure().isPresent());
        text.setId("page-question");
        text.setAccessibleText("Question");
        text.setPromptText("None");
        text.setText(question.map(Lesson.Question::text).orElse(""));
        List<Lesson.Choice> given =
                question.map(Lesson.Question::choices).orElse(List.of(choice("Yes", true), choice("No", false)));
        ToggleGroup group = new ToggleGroup();
        HBox row = Nodes.row();
        for (int index = 0; index < Math.max(measured.isPresent() ? 0 : CHOICES, given.size()); index++) {
            TextField field = Nodes.growing(
                    new TextField(index < given.size() ? given.get(index).text() : ""));
            field.setId("page-choice-" + (index + 1));
            field.setAccessibleText("Choice " + (index + 1));
            field.setPromptText("Choice " + (index + 1));
            field.setPrefColumnCount(5);
            RadioButton right = new RadioButton();
            right.setId("page-right-" + (index + 1));
            right.setAccessibleText("Choice " + (index + 1) + " is right");
            right.setToggleGroup(group);
            right.setSelected(measured.isEmpty()
                    && index < given.size()
                    && !given.get(index).ways().isEmpty());
            right.disableProperty().bind(field.textProperty().map(words -> words.isBlank() || measured.isPresent()));
            choices.add(field);
            rights.add(right);
            row.getChildren().addAll(right, field);
        }
        row.disableProperty().bind(text.textProperty().map(String::isBlank));
        Stream.concat(Stream.of(text), choices.stream())
                .forEach(field -> field.textProperty().subscribe((before, now) -> changed.run()));
        group.selectedToggleProperty().subscribe((before, now) -> changed.run());
        getChildren()
                .addAll(
                        text,
                        row,
                        Nodes.label(
                                measured.isPresent()
                                        ? "The run decides which choice is right."
                                        : "Mark the choice that is right.",
                                "caption"));
    }

    Optional<Lesson.Question> question() {
        if (text.getText().isBlank()) return Optional.empty();
        List<Lesson.Choice> all = new ArrayList<>();
        for (int index = 0; index < choices.size(); index++) {
            String words = choices.get(index).getText().strip();
            if (measured.isPresent()) {
                Lesson.Choice old = measured.get().choices().get(index);
                all.add(new Lesson.Choice(words, old.low(), old.high(), old.ways()));
            } else if (index < 2 || !words.isEmpty() || rights.get(index).isSelected())
                all.add(choice(words, rights.get(index).isSelected()));
        }
        return Optional.of(
                new Lesson.Question(text.getText().strip(), measured.flatMap(Lesson.Question::measure), all));
    }

    private static Lesson.Choice choice(String words, boolean isRight) {
        return new Lesson.Choice(words, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, isRight ? HOLDS : Set.of());
    }
}
