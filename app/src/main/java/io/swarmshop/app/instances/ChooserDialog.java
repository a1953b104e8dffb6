package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.io.Published;
import io.swarmshop.model.Instance;
import io.swarmshop.model.internal.ProblemKind;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** A searchable list of instances: the catalogue, or those of one file. */
final class ChooserDialog extends PreviewDialog {
    record Item(String name, String problem, String size, String description, Supplier<Instance> load) {
        static Item of(Catalogue.Entry entry) {
            return new Item(entry.id(), entry.kind(), entry.size(), entry.description(), entry::load);
        }

        static Item of(Instance instance) {
            return new Item(
                    instance.name(), ProblemKind.of(instance).title(), instance.sizeInWords(), "", () -> instance);
        }

        /** The name of a problem finds that problem. Otherwise every word must occur, and "20x10" finds 20 jobs on 10 machines. */
        boolean matches(String query) {
            String typed = query.toLowerCase(Locale.ROOT)
                    .replace("single machine", "one machine")
                    .replaceAll("(\\d)\\s*[x×]\\s*(\\d)", "$1x$2")
                    .replaceAll("(job|flow|open)[- ]?shops?", "$1 shop");
            Optional<String> kind = ProblemKind.all().stream()
                    .map(each -> each.title().toLowerCase(Locale.ROOT))
                    .filter(typed::contains)
                    .max(Comparator.comparingInt(String::length));
            String dimensions = size.replaceAll("\\D+", "x").replaceAll("x$", "");
            String text = String.join(" ", name, problem, size, description).toLowerCase(Locale.ROOT);
            return problem.toLowerCase(Locale.ROOT).contains(kind.orElse(""))
                    && Pattern.compile("\\s+")
                            .splitAsStream(typed)
                            .allMatch(
                                    word -> word.matches("\\d+x\\d+") ? word.equals(dimensions) : text.contains(word));
        }
    }

    ChooserDialog(Look look, String title, List<Item> items, Consumer<Instance> use) {
        super(look, title, "Open");
        onConfirmed(use);
        FilteredList<Item> found = new FilteredList<>(FXCollections.observableArrayList(items));
        TableView<Item> table = tableOf(found);
        TextField search = new TextField();
        search.setId("search");
        search.setAccessibleText("Search");
        search.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.DOWN) table.requestFocus();
        });
        ObservableValue<Item> chosen = table.getSelectionModel().selectedItemProperty();
        chosen.subscribe(item -> {
            if (item == null) preview.refuse("nothing is chosen");
            else preview.show(item.load());
        });
        search.textProperty().subscribe(query -> {
            found.setPredicate(item -> item.matches(query));
            // A name may be typed with a gap, as in "FT 10".
            String name = Published.knows(query.strip()) ? query.strip() : query.replaceAll("[\\s-]", "");
            table.setPlaceholder(Nodes.paragraph(
                    Published.knows(name)
                            ? name
                                    + " does not come with SwarmShop, but its published values do. Get its file, and File > Open will recognise it."
                            : "No instance matches the search.",
                    "muted",
                    "placeholder-text"));
            table.getSelectionModel().selectFirst();
        });
        setControls(
                Nodes.section(
                        Nodes.row(
                                Nodes.label("Search"),
                                Nodes.growing(search),
                                Nodes.label("by name, problem or size, such as 20x10", "caption")),
                        Nodes.growing(table),
                        Nodes.paragraph(chosen.map(Item::description).orElse(""), "caption")),
                520);
        startFocusOn(search);
    }

    private TableView<Item> tableOf(ObservableList<Item> items) {
        TableView<Item> table = new TableView<>(items);
        table.setId("instances");
        table.setAccessibleText("Instances");

        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        addColumn(table, "Name", Item::name, 125);
        addColumn(table, "Problem", Item::problem, 140);
        addColumn(table, "Size", Item::size, 230);
        table.setRowFactory(any -> {
            TableRow<Item> row = new TableRow<>();
            row.setOnMouseClicked(click -> {
                if (click.getClickCount() == 2 && !row.isEmpty()) confirm();
            });
            return row;
        });
        return table;
    }

    private static void addColumn(TableView<Item> table, String title, Function<Item, String> text, double width) {
        TableColumn<Item, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        table.getColumns().add(column);
    }
}
