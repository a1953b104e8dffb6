package io.swarmshop.app.instances;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.table.Page;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.sheets.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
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

    private final RoleMenu roleMenu;
    private final IntConsumer headerChosen;
    private Optional<Block> block = Optional.empty();
    private int lastRow;
    private final BooleanProperty read = new SimpleBooleanProperty();
    private final ObjectProperty<Survey> survey = new SimpleObjectProperty<>(Survey.untouched("", List.of()));

    RoleGrid(RoleMenu roleMenu, IntConsumer headerChosen) {
        this.roleMenu = roleMenu;
        this.headerChosen = headerChosen;
        setId("role-grid");
        getStyleClass().addAll("sheet-grid", "role-grid");
        setAccessibleText("The table as it was found");
        setFixedCellSize(26);
        setSelectionModel(null);
    }

    /** The width at which the table needs no sideways scrolling, if it is of an ordinary size. */
    static double widthFor(Survey table) {
        return Math.min(MOST_WIDTH, USUAL_WIDTH + neededFor(table));
    }

    private static double neededFor(Survey table) {
        return NUMBERS_WIDTH
                + IntStream.range(0, widthOf(table))
                        .mapToDouble(column -> widthFor(table, column))
                        .sum();
    }

    private static double widthFor(Survey table, int column) {
        int longest = table.cells().stream()
                .skip(Math.max(0, table.headerRow()))
                .limit(ROWS_MEASURED)
                .filter(row -> column < row.size())
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        return Math.min(
                2 * USUAL_WIDTH,
                Math.max(
                        table.details().containsKey(column)
                                ? USUAL_WIDTH + 16
                                : widthOf(table) < MOST_COLUMNS_FITTED - 2 ? USUAL_WIDTH - 10 : LEAST_WIDTH,
                        16 + LETTER_WIDTH * longest));
    }

    /** The columns are kept while the table keeps its shape, so that a menu keeps the focus. */
    void show(Survey next, boolean wasRead, Optional<Block> chosen) {
        block = chosen;
        lastRow = chosen.map(own -> own.lastRowIn(next.cells())).orElse(Integer.MAX_VALUE);
        read.set(wasRead);
        Survey before = survey.get();
        survey.set(next);
        if (getItems().size() != next.cells().size())
            getItems().setAll(IntStream.range(0, next.cells().size()).boxed().toList());
        refresh();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("turned"), next.turned());
        if (before.sheet().equals(next.sheet()) && before.turned() == next.turned() && widthOf(before) == widthOf(next))
            return;
        int width = Math.min(widthOf(next), MOST_COLUMNS);
        setColumnResizePolicy(
                width + (next.turned() ? 1 : 0) <= MOST_COLUMNS_FITTED && neededFor(next) <= MOST_WIDTH
                        ? CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS
                        : UNCONSTRAINED_RESIZE_POLICY);
        // All at once, or the first would take the room of those that follow.
        List<TableColumn<Integer, Integer>> columns =
                new ArrayList<>(List.of(fixed(NUMBERS_WIDTH, column(this::numberCell))));
        if (next.turned()) columns.add(fixed(USUAL_WIDTH, column(this::roleCell)));
        for (int index = 0; index < width; index++) columns.add(dataColumn(index, next.turned()));
        getColumns().setAll(columns);
    }

    private static int widthOf(Survey table) {
        return table.cells().stream().mapToInt(List::size).max().orElse(0);
    }

    private TableColumn<Integer, Integer> dataColumn(int index, boolean turned) {
        TableColumn<Integer, Integer> column = column(() -> dataCell(index));
        column.setMinWidth(LEAST_WIDTH);
        column.setPrefWidth(widthFor(survey.get(), index));
        Label letter = Nodes.label(survey.map(now -> Page.letters(index) + (turned ? "" : detailOf(index))));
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
        menu.getItems().setAll(roleMenu.itemsFor(index));
        menu.addEventHandler(MenuButton.ON_SHOWING, event -> {
            if (event.getTarget().equals(menu)) menu.getItems().setAll(roleMenu.itemsFor(index));
        });
        return menu;
    }

    private String detailOf(int index) {
        return Optional.ofNullable(survey.get().details().get(index))
                .map(detail -> "  " + detail)
                .orElse("");
    }

    private boolean isOutside(int column) {
        return block.filter(own -> column < own.left() || column > own.right()).isPresent();
    }

    /** Margins, remarks and whatever a finished reading passed over would otherwise ask for a role that nobody need give. */
    private boolean takesRole(int index) {
        if (roleOf(index).isPresent()) return true;
        if (read.get() || (!survey.get().turned() && isOutside(index))) return false;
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
        RowCell number = new RowCell((cell, row) -> cell.setText(String.valueOf(row + 1)));
        Tips.give(number, "Click to make this row the header");
        number.setOnMouseClicked(click -> {
            if (!number.isEmpty()) headerChosen.accept(number.getIndex());
        });
        return Nodes.styled(number, "row-number", "header-choice");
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
                                    || row > lastRow
                                    || isOutside(column)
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

    /** Scrolls a cell of the sheet into view. */
    void reveal(int row, int column) {
        scrollTo(Math.max(0, row - 3));
        scrollToColumnIndex(Math.min(column, getColumns().size() - 1));
    }
}
