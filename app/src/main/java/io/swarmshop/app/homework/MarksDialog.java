package io.swarmshop.app.homework;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.homework.internal.AnswerTable;
import io.swarmshop.homework.internal.Homework;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** A class's marks, with what could not be marked as usual. */
final class MarksDialog extends OverlayDialog {
    MarksDialog(Homework homework, List<AnswerTable.Result> results, List<String> notes, Runnable save) {
        super("Marks: " + homework.exercise().title(), "Close");
        List<List<String>> rows = AnswerTable.rowsOf(results);
        TableView<List<String>> table = Nodes.styled(new TableView<>(), Styles.DENSE);
        table.setId("marks");
        table.setAccessibleText("Marks");
        table.setPrefSize(940, 340);
        double[] widths = {190, 64, 660};
        for (int index = 0; index < widths.length; index++) {
            int own = index;
            TableColumn<List<String>, String> column =
                    new TableColumn<>(Words.capitalised(rows.get(0).get(index)));
            column.setCellValueFactory(
                    row -> new SimpleStringProperty(row.getValue().get(own)));
            column.setPrefWidth(widths[index]);
            table.getColumns().add(column);
        }
        table.getItems().setAll(rows.subList(1, rows.size()));
        ScrollPane reported = Nodes.scrolling(
                Nodes.paragraph(notes.stream().map(Words::sentence).collect(Collectors.joining("\n")), "pending-text"));
        reported.setPrefHeight(Math.min(90, 18.0 * notes.size()));
        Label whole = Nodes.paragraph(
                table.getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> row.get(0) + ": " + row.get(2))
                        .orElse("Click a row to read all of its feedback."),
                "muted");
        VBox body = Nodes.section(
                Nodes.label(HomeworkFolder.summaryOf(results), "heading"), Nodes.growing(table), whole, reported);
        body.setPrefWidth(940);
        setBody(body);
        confirmWith(new Action("confirm", "Save the marks…", save));
    }
}
