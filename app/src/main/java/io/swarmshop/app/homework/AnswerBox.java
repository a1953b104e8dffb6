package io.swarmshop.app.homework;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.homework.internal.Mark;
import io.swarmshop.homework.internal.Question;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** One question with its field, its draggable jobs and its verdict. */
final class AnswerBox extends VBox {
    final TextField field = new TextField();

    private final Question question;
    private final List<ChipRow> rows;
    private final StringProperty feedback = new SimpleStringProperty("");
    private final Label verdict = Nodes.paragraph(feedback, "feedback");

    AnswerBox(Shop shop, Question question) {
        this.question = question;
        getStyleClass().add("answer-box");
        field.setId("answer-" + question.id());
        field.setAccessibleText(question.prompt());
        field.setPromptText(question.lanes().isEmpty() ? "Your answer" : "Type here, or drag the jobs below");
        verdict.setId("feedback-" + question.id());
        rows = question.lanes().stream()
                .map(lane -> new ChipRow(shop, lane.jobs(), this::writeOrder))
                .toList();
        getChildren().addAll(Nodes.paragraph(question.prompt(), "heading"), field);
        for (int index = 0; index < rows.size(); index++) {
            String machine = question.lanes().get(index).machine();
            getChildren().add(machine.isEmpty() ? rows.get(index) : Nodes.row(Nodes.label(machine), rows.get(index)));
        }
        getChildren().add(Nodes.shownWhen(feedback.isNotEmpty(), verdict));
        field.textProperty().subscribe((before, text) -> {
            feedback.set("");
            List<String> parts = List.of(text.split(";", -1));
            for (int index = 0; index < Math.min(parts.size(), rows.size()); index++)
                rows.get(index)
                        .follow(parts.get(index)
                                .replaceFirst(".*:", "")
                                .chars()
                                .filter(Character::isDigit)
                                .mapToObj(digit -> "J" + (char) digit)
                                .toList());
        });
    }

    /** The jobs as they stand count if nothing is typed. */
    Mark check() {
        if (field.getText().isBlank() && !rows.isEmpty()) writeOrder();
        Mark mark = question.mark(field.getText());
        feedback.set(mark.feedback());
        verdict.pseudoClassStateChanged(Styles.STATE_SUCCESS, mark.isFull());
        return mark;
    }

    private void writeOrder() {
        field.setText(IntStream.range(0, rows.size())
                .mapToObj(index -> (question.lanes().get(index).machine().isEmpty()
                                ? ""
                                : question.lanes().get(index).machine() + ": ")
                        + String.join(" ", rows.get(index).order()))
                .collect(Collectors.joining("; ")));
    }
}
