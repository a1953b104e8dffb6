package io.swarmshop.app.instances;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.table.Page;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A table as it was found, with a menu of roles at the head of each column, or of each row if the jobs go across. */
final class RoleGrid extends TableView<Integer> {
    /** Each column is a node, so a very wide table shows only its beginning. */
    private static final int MOST_COLUMNS = 120;

    private static final int MOST_COLUMNS_FITTED = 12;
    private static final double LEAST_WIDTH = 50;
    private static final double MOST_WIDTH = 760;
    private static final double LETTER_WIDTH = 7.6;
    private static final int ROWS_MEASURED = 50;
    private static final double USUAL_WIDTH = 84;
    private static final double NUMBERS_WIDTH = 34;
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
    private static final PseudoClass IGNORED = PseudoClass.getPseudoClass("ignored");

    private final BiConsumer<Integer, Role> chosen;
    private final BooleanProperty read = new SimpleBooleanProperty();
    private final ObjectProperty<Survey> survey = new SimpleObjectProperty<>(Survey.untouched("", List.of()));

    RoleGrid(BiConsumer<Integer, Role> chosen) {
        this.chosen = chosen;
        setId("role-grid");
        getStyleClass().addAll("sheet-grid", "role-grid");
        setAccessibleText("The table as it was found");
        setFixedCellSize(26);
        setSelectionModel(null);
    }

    /** The width at which the table needs no sideways scrolling, if it is of an ordinary size. */
    static double widthFor(Survey table) {
        return Math.min(
                MOST_WIDTH,
                NUMBERS_WIDTH
                        + USUAL_WIDTH
                        + IntStream.range(0, widthOf(table))
                                .mapToDouble(column -> widthFor(table, column))
                                .sum());
    }

    private static double widthFor(Survey table, int column) {
        int longest = table.cells().stream()
                .skip(Math.max(0, table.headerRow()))
                .limit(ROWS_MEASURED)
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        return Math.min(2 * USUAL_WIDTH, Math.max(LEAST_WIDTH, 16 + LETTER_WIDTH * longest));
    }

    /** The columns are kept while the table keeps its shape, so that a menu keeps the focus. */
    void show(Survey next, boolean wasRead) {
        read.set(wasRead);
        Survey before = survey.get();
        survey.set(next);
        if (getItems().size() != next.cells().size())
            getItems().setAll(IntStream.range(0, next.cells().size()).boxed().toList());
        refresh();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("turned"), next.turned());
        if (before.turned() == next.turned() && widthOf(before) == widthOf(next)) return;
        int width = Math.min(widthOf(next), MOST_COLUMNS);
        setColumnResizePolicy(
                width + (next.turned() ? 1 : 0) <= MOST_COLUMNS_FITTED
                        ? CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS
                        : UNCONSTRAINED_RESIZE_POLICY);
        getColumns().setAll(List.of(fixed(NUMBERS_WIDTH, column(this::numberCell))));
        if (next.turned()) getColumns().add(fixed(USUAL_WIDTH, column(this::roleCell)));
        for (int index = 0; index < width; index++) getColumns().add(dataColumn(index, next.turned()));
    }

    private static int widthOf(Survey table) {
        return table.cells().stream().mapToInt(List::size).max().orElse(0);
    }

    private TableColumn<Integer, Integer> dataColumn(int index, boolean turned) {
        TableColumn<Integer, Integer> column = column(() -> dataCell(index));
        column.setMinWidth(LEAST_WIDTH);
        column.setPrefWidth(widthFor(survey.get(), index));
        Label letter = Nodes.label(Page.letters(index));
        VBox head = turned ? new VBox(letter) : new VBox(letter, roleMenu(index, "column " + Page.letters(index)));
        column.setGraphic(Nodes.styled(head, "role-head"));
        return column;
    }

    private MenuButton roleMenu(int index, String place) {
        MenuButton menu = Nodes.styled(new MenuButton(), "role-menu");
        menu.setId("role-" + index);
        menu.visibleProperty().bind(Bindings.createBooleanBinding(() -> takesRole(index), survey, read));
        menu.setAccessibleText("Role of " + place);
        menu.textProperty().bind(survey.map(now -> roleOf(index).map(Role::id).orElse("choose")));
        menu.textProperty()
                .subscribe(any -> menu.pseudoClassStateChanged(
                        Styles.STATE_WARNING, roleOf(index).isEmpty()));
        for (Role role : Role.values())
            menu.getItems()
                    .add(new Action("role-" + role.id(), meaningOf(role), () -> chosen.accept(index, role)).menuItem());
        return menu;
    }

    private static String meaningOf(Role role) {
        return switch (role) {
            case NAME -> "Name of the job";
            case MACHINE -> "Machine that does the step";
            case TIME -> "Time that it takes";
            case STEP -> "Step of the job's route";
            case RELEASE -> "Release date";
            case DUE -> "Due date";
            case WEIGHT -> "Weight";
            case FAMILY -> "Family";
            case IGNORE -> "Ignore";
        };
    }

    /** Margins, remarks and whatever a finished reading passed over would otherwise ask for a role that nobody need give. */
    private boolean takesRole(int index) {
        if (roleOf(index).isPresent()) return true;
        if (read.get()) return false;
        List<List<String>> rows = survey.get().cells();
        Stream<String> line = survey.get().turned()
                ? rows.stream().skip(index).limit(1).flatMap(List::stream)
                : rows.stream().filter(row -> index < row.size()).map(row -> row.get(index));
        return line.filter(text -> !text.isBlank()).skip(1).findAny().isPresent();
    }

    private Optional<Role> roleOf(int index) {
        return Optional.ofNullable(survey.get().roles().get(index));
    }

    private TableCell<Integer, Integer> numberCell() {
        return Nodes.styled(new RowCell((cell, row) -> cell.setText(String.valueOf(row + 1))), "row-number");
    }

    private TableCell<Integer, Integer> roleCell() {
        return Nodes.styled(
                new RowCell((cell, row) -> {
                    if (row > survey.get().headerRow() || roleOf(row).isPresent())
                        cell.setGraphic(roleMenu(row, "row " + (row + 1)));
                }),
                "row-number",
                "role-cell");
    }

    private TableCell<Integer, Integer> dataCell(int column) {
        return Nodes.styled(
                new RowCell((cell, row) -> {
                    Survey table = survey.get();
                    List<String> texts = table.cells().get(row);
                    cell.setText(column < texts.size() ? texts.get(column) : "");
                    cell.pseudoClassStateChanged(HEADING, row == table.headerRow());
                    cell.pseudoClassStateChanged(
                            IGNORED,
                            row < table.headerRow()
                                    || roleOf(table.turned() ? row : column).equals(Optional.of(Role.IGNORE)));
                }),
                "grid-cell");
    }

    private static TableColumn<Integer, Integer> column(Supplier<TableCell<Integer, Integer>> cells) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(any -> cells.get());
        return column;
    }

    private static TableColumn<Integer, Integer> fixed(double width, TableColumn<Integer, Integer> column) {
        column.setMinWidth(width);
        column.setMaxWidth(width);
        return column;
    }

    private final class RowCell extends TableCell<Integer, Integer> {
        private final BiConsumer<RowCell, Integer> painter;

        RowCell(BiConsumer<RowCell, Integer> painter) {
            this.painter = painter;
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            setText(null);
            setGraphic(null);
            if (getItem() != null && getItem() < survey.get().cells().size()) painter.accept(this, getItem());
        }
    }
}
