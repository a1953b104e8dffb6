package io.swarmshop.app.window;

import static io.swarmshop.app.window.Move.oneOf;

import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Shortcuts;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;

/** Finds what can be done by looking at the scene, so that a new control or menu item joins by itself. */
record ControlMoves(Hands hands, Random random) {
    private static final List<String> TEXTS = List.of(
            "",
            "0",
            "1",
            "2",
            "3",
            "7",
            "12",
            "0,5",
            "0.9",
            "-1",
            "1e99",
            "x",
            "3 2 1",
            "2 1 3 5 4",
            "Säge",
            "Tue 09:00",
            "22:00",
            "2027-03-03");
    private static final List<String> KEYS = List.of(
            "Up",
            "Down",
            "Left",
            "Right",
            "Shift+Left",
            "Shift+Down",
            "Shortcut+Left",
            "Shortcut+Right",
            "Tab",
            "Enter",
            "Esc",
            "Delete",
            "Home",
            "End",
            "Page Up",
            "Page Down",
            "Shortcut+Page Down",
            "F2",
            "Shortcut+U",
            "Space",
            "Shortcut+A",
            "Shortcut+C",
            "Shortcut+X");

    /** Menu by menu, so that a long submenu does not crowd out the rest. */
    Optional<Move> menuItem() {
        return hands.menuBar().isDisabled() || !hands.menuBar().isVisible()
                ? Optional.empty()
                : among(hands.menuBar().getMenus());
    }

    /** Also those that should do nothing now. */
    Optional<Move> shortcut() {
        KeyCombination keys = oneOf(
                hands.menuItems()
                        .map(MenuItem::getAccelerator)
                        .filter(Objects::nonNull)
                        .flatMap(shown -> Stream.concat(Stream.of(shown), Shortcuts.twinOf(shown).stream()))
                        .toList(),
                random);
        return Optional.of(new Move("press " + keys, () -> hands.press((KeyCodeCombination) keys)));
    }

    Optional<Move> key() {
        String keys = oneOf(KEYS, random);
        return Optional.of(new Move("press " + keys, () -> hands.press(keys)));
    }

    Optional<Move> control() {
        List<Node> nodes = hands.reachable();
        Collections.shuffle(nodes, random);
        // A table has more cells than the window has controls.
        boolean cells = random.nextInt(4) == 0;
        return nodes.stream()
                .filter(node -> cells || !(node instanceof IndexedCell<?>))
                .flatMap(node -> use(node).stream())
                .findFirst();
    }

    private Optional<Move> use(Node node) {
        if (node instanceof MenuButton button) return among(button.getItems());
        if (node instanceof ButtonBase button) return at(node, "click", button::fire);
        if (node instanceof TitledPane fold) return at(node, "fold", () -> fold.setExpanded(!fold.isExpanded()));
        if (node instanceof Slider slider) return slide(slider);
        if (node instanceof ComboBox<?> box)
            return pick(box, box.getSelectionModel(), box.getItems().size());
        if (node instanceof TabPane tabs)
            return pick(tabs, tabs.getSelectionModel(), tabs.getTabs().size());
        if (node instanceof ListView<?> list)
            return pick(list, list.getSelectionModel(), list.getItems().size());
        if (node instanceof TextInputControl field && field.isEditable()) return fill(field);
        if (node instanceof PictureView || (node instanceof TableCell<?, ?> cell && !cell.isEmpty()))
            return point(node);
        return Optional.empty();
    }

    private Optional<Move> among(List<? extends MenuItem> items) {
        List<? extends MenuItem> offered = items.stream()
                .filter(item -> Hands.isOffered(item) && !(item instanceof SeparatorMenuItem))
                .toList();
        if (offered.isEmpty()) return Optional.empty();
        MenuItem item = oneOf(offered, random);
        if (item instanceof Menu menu) {
            // Some menus are filled as they open.
            Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
            return among(menu.getItems());
        }
        return Optional.of(new Move("menu " + item.getText(), () -> {
            if (item instanceof CheckMenuItem check) check.setSelected(!check.isSelected());
            if (item instanceof RadioMenuItem radio) radio.setSelected(true);
            item.fire();
        }));
    }

    /** Mostly to low values, since the high ones of a size or a budget only make the run slow. */
    private Optional<Move> slide(Slider slider) {
        double value = slider.getMin() + Math.pow(random.nextDouble(), 2) * (slider.getMax() - slider.getMin());
        boolean dragged = random.nextBoolean();
        return at(slider, (dragged ? "drag to " : "set to ") + (float) value, () -> {
            slider.setValueChanging(dragged);
            slider.adjustValue(value);
            slider.setValueChanging(false);
        });
    }

    private Optional<Move> pick(Node node, SelectionModel<?> selection, int count) {
        if (count == 0 || selection == null) return Optional.empty();
        int index = random.nextInt(count);
        return at(node, "pick item " + index + " of", () -> selection.clearAndSelect(index));
    }

    private Optional<Move> fill(TextInputControl field) {
        String text = oneOf(TEXTS, random);
        return at(field, "enter \"" + text + "\" in", () -> {
            field.setText(text);
            hands.press(KeyCode.ENTER);
        });
    }

    private Optional<Move> point(Node node) {
        Point2D from = pointIn(node);
        Point2D to = pointIn(node);
        int clicks = 1 + random.nextInt(2);
        return switch (random.nextInt(4)) {
            case 0 -> at(node, "drag from " + from + " to " + to + " in", () -> hands.drag(node, from, to));
            case 1 -> at(node, "hover at " + from + " in", () -> hands.hover(node, from));
            default -> at(node, "click " + clicks + " x at " + from + " in", () -> hands.click(node, from, clicks));
        };
    }

    private Point2D pointIn(Node node) {
        Bounds size = node.getLayoutBounds();
        return new Point2D(
                Math.floor(random.nextDouble() * size.getWidth()), Math.floor(random.nextDouble() * size.getHeight()));
    }

    private static Optional<Move> at(Node node, String verb, Runnable effect) {
        String name = Stream.of(
                        node.getId() == null ? null : "#" + node.getId(),
                        node instanceof Labeled labeled ? labeled.getText() : null,
                        node.getAccessibleText())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(node.getClass().getSimpleName());
        return Optional.of(new Move(verb + " " + name, () -> {
            if (node.isFocusTraversable()) node.requestFocus();
            // Leaving a field hands over its text, which may take the control away.
            if (node.getScene() != null) effect.run();
        }));
    }
}
