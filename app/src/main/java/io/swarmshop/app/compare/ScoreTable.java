package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.model.Objective;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Schedules against objectives, with the best of each column marked once all rows are in. */
final class ScoreTable extends TableView<Entry> {
    private static final PseudoClass BEST = PseudoClass.getPseudoClass("best");

    private boolean complete;

    ScoreTable(List<Objective> objectives, ObservableList<Entry> entries) {
        SortedList<Entry> sorted = new SortedList<>(entries);
        sorted.comparatorProperty().bind(comparatorProperty());
        setItems(sorted);
        setId("scoreboard");
        getStyleClass().add("scoreboard");
        setAccessibleText("Schedules and their objectives");
        setPlaceholder(Nodes.label("The rules are running.", "muted"));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        TableColumn<Entry, String> names = new TableColumn<>("Schedule");
        names.setCellValueFactory(
                cell -> new SimpleStringProperty(cell.getValue().label()));
        names.setPrefWidth(250);
        getColumns().add(names);
        objectives.forEach(objective -> getColumns().add(column(objective)));
        entries.subscribe(this::refresh);
    }

    void markTheBest() {
        complete = true;
        refresh();
    }

    private TableColumn<Entry, Long> column(Objective objective) {
        TableColumn<Entry, Long> column = new TableColumn<>(objective.title());
        column.getStyleClass().add("numbers");
        column.setPrefWidth(Pen.widthOf(objective.title(), Fonts.BOLD) + 34);
        column.setCellValueFactory(
                cell -> new SimpleObjectProperty<>(cell.getValue().value(objective)));
        column.setCellFactory(any -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Long value, boolean empty) {
                super.updateItem(value, empty);
                boolean best = complete
                        && value != null
                        && getIndex() >= 0
                        && getIndex() < getItems().size()
                        && getItems().get(getIndex()).isCurrent()
                        && getItems().stream()
                                .filter(Entry::isCurrent)
                                .allMatch(entry -> entry.value(objective) >= value);
                setText(value == null || value == Long.MAX_VALUE ? "" : (best ? "★ " : "") + objective.format(value));
                pseudoClassStateChanged(BEST, best);
            }
        });
        return column;
    }
}
