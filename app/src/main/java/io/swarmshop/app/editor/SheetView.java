package io.swarmshop.app.editor;

import atlantafx.base.theme.Styles;
import io.swarmshop.table.Book;
import io.swarmshop.table.Book.Spot;
import io.swarmshop.table.Layout;
import io.swarmshop.table.Page;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** One sheet of a book, drawn as a spreadsheet draws it. {@link SheetInput} makes it editable. */
public final class SheetView extends StackPane {
    private static final double ROW_HEIGHT = 26;
    private static final double LETTER_WIDTH = 7.6;
    private static final int ROWS_MEASURED = 200;
    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");
    private static final PseudoClass FIXED = PseudoClass.getPseudoClass("fixed");
    private static final PseudoClass SPARE = PseudoClass.getPseudoClass("spare");

    final TableView<Integer> table = new TableView<>();
    /** Where typing goes, and the opposite corner of the marked block. */
    final ObjectProperty<Spot> cursor = new SimpleObjectProperty<>(new Spot(0, 1, 1));

    Spot anchor = cursor.get();

    private final Set<GridCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final BooleanProperty scrolledDown = new SimpleBooleanProperty();
    /** The cursor's row and column by name, which may have scrolled out of sight. */
    final StringProperty place = new SimpleStringProperty("");

    private final boolean editable;
    private Book book;
    private Optional<Spot> fault = Optional.empty();

    public SheetView(Book first) {
        this(first, false);
    }

    /** An editable sheet that can grow has a spare row below its last. */
    SheetView(Book first, boolean editable) {
        this.editable = editable;
        book = first;
        table.getStyleClass().add("sheet-grid");
        table.setAccessibleText("Table of the instance");
        table.setFixedCellSize(ROW_HEIGHT);
        table.setSelectionModel(null);
        table.skinProperty().subscribe(() -> flow().ifPresent(
                        flow -> scrolledDown.bind(flow.positionProperty().greaterThan(0))));
        scrolledDown.subscribe(this::nameColumns);
        getChildren().add(table);
        show(first, cursor.get());
    }

    /** Shows the spot's sheet, with the cursor as near to the spot as can be. */
    public void show(Book next, Spot spot) {
        book = next;
        int page = Math.min(spot.page(), book.pages().size() - 1);
        Page sheet = book.pages().get(page);
        boolean turned = page != cursor.get().page();
        // A sheet of only headings is begun in its spare row.
        int rows = editable ? Math.max(2, sheet.rows().size()) : sheet.rows().size();
        // Cells repaint as soon as the table is touched, so the cursor must be in the new book by then.
        anchor = new Spot(page, within(spot.row(), rows), within(spot.column(), sheet.width()));
        cursor.set(anchor);
        if (turned) {
            table.getColumns().clear();
            table.scrollTo(0);
        }
        if (table.getColumns().size() != sheet.width() + 1)
            table.getColumns()
                    .setAll(IntStream.range(-1, sheet.width())
                            .mapToObj(this::column)
                            .toList());
        if (table.getItems().size() != height())
            table.getItems().setAll(IntStream.range(0, height()).boxed().toList());
        for (int column = 0; column < sheet.width(); column++)
            table.getColumns().get(column + 1).setPrefWidth(widthOf(column));
        nameColumns();
        repaint();
    }

    Page page() {
        return book.pages().get(cursor.get().page());
    }

    /** The rows that the cursor can reach. */
    int height() {
        return page().rows().size()
                + (editable && Layout.of(book, cursor.get().page()).rowNoun().isPresent() ? 1 : 0);
    }

    /** Empty outside the sheet, where the spare row lies, and the cells that the table keeps from a larger one. */
    String textAt(int row, int column) {
        return row < page().rows().size() && column < page().width()
                ? page().rows().get(row).get(column)
                : "";
    }

    boolean isFixed(int row, int column) {
        return Layout.of(book, cursor.get().page()).isFixed(row, column, page().width());
    }

    void markFault(Optional<Spot> spot) {
        fault = spot;
        repaint();
    }

    /** {@code extend} keeps the anchor, and so marks a block. */
    void moveTo(int row, int column, boolean extend) {
        cursor.set(new Spot(cursor.get().page(), within(row, height()), within(column, page().width())));
        if (!extend) anchor = cursor.get();
        reveal();
        repaint();
    }

    IntStream markedRows() {
        return span(anchor.row(), cursor.get().row());
    }

    /** Without the spare row. */
    IntStream markedFilledRows() {
        return markedRows().filter(row -> row < page().rows().size());
    }

    IntStream markedColumns() {
        return span(anchor.column(), cursor.get().column());
    }

    void reveal() {
        table.layout();
        flow().ifPresent(flow -> flow.scrollTo(cursor.get().row()));
        table.layout();
        if (cursorBounds()
                        .filter(cell -> cell.getMinX() >= 0 && cell.getMaxX() <= getWidth())
                        .isEmpty()
                && getWidth() > 0)
            table.scrollToColumnIndex(
                    cursor.get().column() < 2 ? 0 : cursor.get().column());
        table.layout();
    }

    Optional<Bounds> cursorBounds() {
        return cells.stream()
                .filter(cell -> cell.spot().equals(cursor.get())
                        && cell.getScene() != null
                        && cell.getParent().isVisible())
                .map(cell -> sceneToLocal(cell.localToScene(cell.getLayoutBounds())))
                .findFirst();
    }

    Optional<Spot> spotOf(@Nullable Node target) {
        if (target == null) return Optional.empty();
        return target instanceof GridCell cell
                ? Optional.of(cell.spot()).filter(spot -> spot.row() >= 0 && spot.row() < height())
                : spotOf(target.getParent());
    }

    private Optional<VirtualFlow<?>> flow() {
        return table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? Optional.of(flow) : Optional.empty();
    }

    private void repaint() {
        cells.forEach(GridCell::paint);
        Spot spot = cursor.get();
        place.set(
                spot.row() == 0 || spot.column() == 0 || textAt(spot.row(), 0).isEmpty()
                        ? ""
                        : textAt(spot.row(), 0) + ", " + textAt(0, spot.column()));
    }

    /** Once the header row has scrolled away, the letters carry its words. */
    private void nameColumns() {
        for (int column = 0; column < table.getColumns().size() - 1; column++)
            table.getColumns()
                    .get(column + 1)
                    .setText(Page.letters(column) + (scrolledDown.get() ? "  " + textAt(0, column) : ""));
    }

    private double widthOf(int column) {
        // A letter beyond the Latin ones is often twice as wide.
        int longest = page().rows().stream()
                .limit(ROWS_MEASURED)
                .mapToInt(row -> row.get(column)
                        .chars()
                        .map(letter -> letter < 0x2E80 ? 1 : 2)
                        .sum())
                .max()
                .orElse(0);
        return Math.min(240, Math.max(72, 20 + LETTER_WIDTH * longest));
    }

    /** Column -1 numbers the rows. */
    private TableColumn<Integer, Integer> column(int index) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(46);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(any -> new GridCell(index));
        return column;
    }

    private static int within(int index, int size) {
        return Math.max(0, Math.min(index, size - 1));
    }

    private static IntStream span(int one, int other) {
        return IntStream.rangeClosed(Math.min(one, other), Math.max(one, other));
    }

    private final class GridCell extends TableCell<Integer, Integer> {
        private final int column;

        GridCell(int column) {
            this.column = column;
            getStyleClass().add(column < 0 ? "row-number" : "grid-cell");
            cells.add(this);
        }

        Spot spot() {
            return new Spot(cursor.get().page(), getIndex(), column);
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            paint();
        }

        void paint() {
            int row = getIndex();
            boolean exists = row >= 0 && row < height() && column < page().width();
            boolean spare = row == page().rows().size();
            boolean data = exists && column >= 0;
            String text = data ? textAt(row, column) : !exists ? "" : spare ? "+" : String.valueOf(row + 1);
            setText(text);
            setAlignment(
                    column < 0 || (column > 0 && (row == 0 ? isNumeric(column) : text.matches("[\\d.,-]+")))
                            ? Pos.CENTER_RIGHT
                            : Pos.CENTER_LEFT);
            pseudoClassStateChanged(CURSOR, data && spot().equals(cursor.get()));
            pseudoClassStateChanged(
                    MARKED,
                    data
                            && !anchor.equals(cursor.get())
                            && markedRows().anyMatch(marked -> marked == row)
                            && markedColumns().anyMatch(marked -> marked == column));
            pseudoClassStateChanged(SPARE, spare);
            pseudoClassStateChanged(HEADING, data && row == 0);
            pseudoClassStateChanged(FIXED, data && isFixed(row, column));
            pseudoClassStateChanged(Styles.STATE_DANGER, data && fault.equals(Optional.of(spot())));
        }

        private boolean isNumeric(int index) {
            return textAt(1, index).matches("[\\d.,-]*");
        }
    }
}
