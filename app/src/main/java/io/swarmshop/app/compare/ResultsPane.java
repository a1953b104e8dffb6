package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The pins and the kept results, beside the Gantt chart. A click on a line shows it, and its buttons do the rest. */
final class ResultsPane extends ListView<ResultRow> {
    private static final PseudoClass SHOWN = PseudoClass.getPseudoClass("shown");
    private static final PseudoClass BEST = PseudoClass.getPseudoClass("best");
    private static final PseudoClass PINNED = PseudoClass.getPseudoClass("pinned");

    private final Session session;
    private final Notices notices;
    private final Consumer<KeptResult> compare;

    ResultsPane(Session session, Notices notices, ObservableValue<List<ResultRow>> rows, Consumer<KeptResult> compare) {
        this.session = session;
        this.notices = notices;
        this.compare = compare;
        setId("results-list");
        getStyleClass().add("results");
        setAccessibleText("Results. Enter shows one, C compares it, P pins it and M makes it mine.");
        setPlaceholder(Nodes.paragraph("Each run's best is kept here.", "muted"));
        setCellFactory(any -> new Line());
        rows.subscribe(all -> {
            int place = getSelectionModel().getSelectedIndex();
            getItems().setAll(all);
            if (place >= 0 && place < all.size()) getSelectionModel().select(place);
        });
        addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
    }

    private void pressed(KeyEvent key) {
        ResultRow row = getSelectionModel().getSelectedItem();
        if (row == null || key.isShortcutDown() || key.isAltDown()) return;
        switch (key.getCode()) {
            case ENTER, SPACE -> session.show(row.result());
            case C -> compare.accept(row.result());
            case P -> togglePin(row);
            case M -> makeMine(row);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void togglePin(ResultRow row) {
        session.apply(
                row.isPinned()
                        ? Edit.unpin(row.result().name())
                        : Edit.pin(row.result()
                                .named(session.document()
                                        .freePinName(row.result().name()))));
    }

    private void makeMine(ResultRow row) {
        CompareDialog.makeMine(session, notices, row.result());
    }

    private final class Line extends ListCell<ResultRow> {
        private final ObservableValue<ResultRow> row = itemProperty();
        private final Node content;

        Line() {
            Label name = Nodes.styled(new Label(), "heading");
            name.textProperty().bind(row.map(now -> now.result().name()));
            Label detail = Nodes.styled(new Label(), "caption", "muted");
            detail.textProperty().bind(row.map(ResultRow::detail));
            Tips.give(detail, row.map(ResultRow::inFull).orElse(""));
            Label value = Nodes.label(row.map(now -> (now.isBest() ? "★ " : "") + now.value()), "result-value");
            Node pin = Nodes.styled(
                    tool("result-pin", "", Feather.BOOKMARK, ResultsPane.this::togglePin)
                            .showing(
                                    row.map(now -> now.isPinned() ? "Unpin" : "Pin")
                                            .orElse("Pin"),
                                    new SimpleObjectProperty<>(Feather.BOOKMARK))
                            .iconButton(),
                    "pin");
            HBox tools = new HBox(
                    tool(
                                    "result-compare",
                                    "Compare with the schedule shown",
                                    Feather.LAYERS,
                                    now -> compare.accept(now.result()))
                            .iconButton(),
                    pin,
                    tool("result-mine", "Make it my schedule", Feather.USER_CHECK, ResultsPane.this::makeMine)
                            .iconButton());
            // The list is one stop for Tab, and has keys of its own.
            tools.getChildren().forEach(button -> button.setFocusTraversable(false));
            content = new VBox(Nodes.row(name, Nodes.spacer(), value), Nodes.row(detail, Nodes.spacer(), tools));
            // Or a long line would widen the list.
            setPrefWidth(0);
            setOnMouseClicked(click -> Optional.ofNullable(getItem()).ifPresent(now -> session.show(now.result())));
        }

        @Override
        protected void updateItem(@Nullable ResultRow item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : content);
            setAccessibleText(item == null ? "" : item.result().name() + ", " + item.value() + ", " + item.detail());
            pseudoClassStateChanged(SHOWN, item != null && item.isShown());
            pseudoClassStateChanged(BEST, item != null && item.isBest());
            pseudoClassStateChanged(PINNED, item != null && item.isPinned());
        }

        private Action tool(String id, String text, Feather icon, Consumer<ResultRow> effect) {
            return new Action(id, text, () -> Optional.ofNullable(getItem()).ifPresent(effect)).withIcon(icon);
        }
    }
}
