package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.edit.Breakdown;
import io.swarmshop.edit.internal.HandCheck;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.TimeText;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The figures of the jobs or of the machines, as a table. Selecting a line selects in the chart, and back. */
public final class FigureTable extends VBox {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final double LONGEST_NAME = 260;
    private static final double PADDING = 16;

    private static final double SCROLL_BAR_WIDTH = 22;

    private final GanttModel model;
    private final TableView<HandCheck.Line> table = Nodes.growing(new TableView<>());
    private final boolean ofMachines;
    private final ObservableValue<Boolean> shown;
    private final DoubleProperty nameWidth = new SimpleDoubleProperty();
    /** Set while the table is being made to follow the chart, so that it does not select back. */
    private boolean following;
    /** Set while the chart follows the table, whose selection JavaFX cannot change in the middle of a change. */
    private boolean leading;

    private TimeText times = TimeText.PLAIN;
    private List<Double> columnNeeds = List.of();

    FigureTable(GanttModel model, boolean ofMachines, ObservableValue<Boolean> shown, Runnable selected) {
        this.model = model;
        this.ofMachines = ofMachines;
        this.shown = shown;
        HBox.setHgrow(this, Priority.ALWAYS);
        table.setId(ofMachines ? "machine-figures" : "figures");
        table.setPlaceholder(new Region());
        table.setAccessibleText(ofMachines ? "Figures of the machines" : "Figures of the jobs");
        table.setRowFactory(any -> {
            TableRow<HandCheck.Line> row = new TableRow<>();
            row.itemProperty().subscribe(line -> row.pseudoClassStateChanged(TOTAL, line != null && line.isTotal()));
            return row;
        });
        table.setSortPolicy(any -> {
            Comparator<HandCheck.Line> chosen = table.getComparator();
            if (chosen != null)
                FXCollections.sort(
                        table.getItems(),
                        Comparator.comparing(HandCheck.Line::isTotal)
                                .thenComparing((one, other) -> one.isTotal() ? 0 : chosen.compare(one, other)));
            return true;
        });
        table.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> {
            if (following || line == null) return;
            leading = true;
            try {
                model.select(line.first());
            } finally {
                leading = false;
            }
            selected.run();
        });
        getChildren().add(table);
        for (ObservableValue<?> each : List.of(model.shown, shown)) each.subscribe(any -> refill());
        model.selection.jobProperty().subscribe(any -> followSelection());
    }

    /** The jobs' table, for a file. */
    public static TablePicture pictureOf(Instance instance, Schedule schedule) {
        HandCheck jobs = HandCheck.ofJobs(instance, schedule);
        return new TablePicture(
                jobs.headings(),
                jobs.lines().stream()
                        .map(line -> Stream.concat(
                                        Stream.of(line.name()),
                                        IntStream.range(0, jobs.headings().size() - 1)
                                                .mapToObj(column ->
                                                        column < line.figures().size()
                                                                ? line.figures()
                                                                        .get(column)
                                                                        .map(figure -> HandCheck.textOf(
                                                                                figure,
                                                                                jobs.headings()
                                                                                        .get(column + 1),
                                                                                line,
                                                                                TimeText.of(instance)))
                                                                        .orElse("")
                                                                : ""))
                                .toList())
                        .toList(),
                Set.of());
    }

    private void refill() {
        if (!shown.getValue()) return;
        following = true;
        model.shown
                .get()
                .map(now -> ofMachines
                        ? HandCheck.of(Breakdown.ofMachines(now.instance, now.schedule))
                        : HandCheck.ofJobs(now.instance, now.schedule))
                .ifPresentOrElse(
                        breakdown -> {
                            nameWidth.set(Math.min(
                                    LONGEST_NAME,
                                    1.25
                                                    * breakdown.lines().stream()
                                                            .mapToDouble(line -> Pen.widthOf(line.name(), Fonts.BOLD))
                                                            .max()
                                                            .orElse(0)
                                            + 2 * PADDING));
                            TimeText before = times;
                            times = TimeText.of(model.shown.get().orElseThrow().instance);
                            List<Double> needs = needsOf(breakdown);
                            if (!times.equals(before)
                                    || !needs.equals(columnNeeds)
                                    || !table.getColumns().stream()
                                            .map(TableColumn::getText)
                                            .toList()
                                            .equals(breakdown.headings())) setColumns(breakdown.headings(), needs);
                            table.getItems().setAll(breakdown.lines());
                            table.sort();
                        },
                        table.getItems()::clear);
        followSelection();
    }

    private void followSelection() {
        if (leading) return;
        following = true;
        Optional<Operation> chosen = model.selected().map(Bar::operation);
        Optional<HandCheck.Line> line = chosen.flatMap(operation -> table.getItems().stream()
                .filter(each -> each.first()
                        .filter(first -> belongTogether(first, operation))
                        .isPresent())
                .findFirst());
        line.ifPresentOrElse(table.getSelectionModel()::select, table.getSelectionModel()::clearSelection);
        if (!table.isFocused()) line.ifPresent(table::scrollTo);
        following = false;
    }

    private boolean belongTogether(Operation one, Operation other) {
        return ofMachines ? one.machine() == other.machine() && one.unit() == other.unit() : one.job() == other.job();
    }

    /** By column of figures. Only dates are measured, and in coarse steps, so that the columns seldom change during a run. */
    private List<Double> needsOf(HandCheck figures) {
        return IntStream.range(1, figures.headings().size())
                .mapToObj(column -> {
                    String heading = figures.headings().get(column);
                    double widest = times.clock().isEmpty()
                            ? 0
                            : figures.lines().stream()
                                    .filter(line -> column <= line.figures().size())
                                    .flatMap(line -> line
                                            .figures()
                                            .get(column - 1)
                                            .map(figure -> HandCheck.textOf(figure, heading, line, times))
                                            .stream())
                                    .mapToDouble(text -> Pen.widthOf(text, Fonts.BOLD))
                                    .max()
                                    .orElse(0);
                    return Math.max(
                                    Math.max(40, Pen.widthOf(heading, Fonts.BOLD)),
                                    PADDING * Math.ceil(1.1 * widest / PADDING))
                            + PADDING;
                })
                .toList();
    }

    private void setColumns(List<String> headings, List<Double> needs) {
        table.getColumns().clear();
        columnNeeds = needs;
        TableColumn<HandCheck.Line, String> names = new TableColumn<>(headings.get(0));
        names.setCellValueFactory(
                cell -> new SimpleStringProperty(cell.getValue().name()));
        names.prefWidthProperty().bind(nameWidth);
        // JavaFX's own policies share the width out only once, and squeeze the columns that replace these.
        double needed = needs.stream().mapToDouble(Double::doubleValue).sum();
        prefWidthProperty().bind(nameWidth.add(needed + SCROLL_BAR_WIDTH + PADDING));
        DoubleBinding stretch = Bindings.max(
                0.9,
                table.widthProperty()
                        .subtract(nameWidth)
                        .subtract(SCROLL_BAR_WIDTH)
                        .divide(needed));
        table.getColumns().add(names);
        for (String heading : headings.subList(1, headings.size())) {
            int index = table.getColumns().size() - 1;
            TableColumn<HandCheck.Line, BigDecimal> column = new TableColumn<>(heading);
            column.setCellValueFactory(cell -> new SimpleObjectProperty<>(
                    index < cell.getValue().figures().size()
                            ? cell.getValue().figures().get(index).orElse(null)
                            : null));
            column.prefWidthProperty().bind(stretch.multiply(needs.get(index)));
            column.setCellFactory(any -> new TableCell<>() {
                @Override
                protected void updateItem(@Nullable BigDecimal figure, boolean empty) {
                    super.updateItem(figure, empty);
                    setText(
                            empty || figure == null
                                    ? null
                                    : HandCheck.textOf(
                                            figure, heading, table.getItems().get(getIndex()), times));
                }
            });
            column.getStyleClass().add("numbers");
            table.getColumns().add(column);
        }
    }
}
