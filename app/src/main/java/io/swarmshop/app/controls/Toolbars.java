package io.swarmshop.app.controls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/** Makes a row of buttons one stop for Tab. The arrow keys move within it. */
public final class Toolbars {
    private final Pane bar;
    private final List<ButtonBase> buttons = new ArrayList<>();
    private final Set<Node> watched = Collections.newSetFromMap(new WeakHashMap<>());

    private Toolbars(Pane bar) {
        this.bar = bar;
    }

    public static <T extends Pane> T oneStop(T bar) {
        Toolbars toolbar = new Toolbars(bar);
        toolbar.review();
        bar.addEventFilter(KeyEvent.KEY_PRESSED, toolbar::move);
        return bar;
    }

    /** The stop is the focused button, or else the one that was, or else the first that can be used. */
    private void review() {
        buttons.clear();
        collect(bar);
        List<ButtonBase> usable = usable();
        Optional<ButtonBase> stop = Stream.of(
                        usable.stream().filter(Node::isFocused),
                        usable.stream().filter(Node::isFocusTraversable),
                        usable.stream(),
                        buttons.stream())
                .flatMap(some -> some)
                .findFirst();
        buttons.forEach(button -> button.setFocusTraversable(stop.equals(Optional.of(button))));
    }

    private void collect(Node node) {
        if (!(node instanceof Pane) && !(node instanceof ButtonBase)) return;
        if (watched.add(node)) {
            Stream.of(node.visibleProperty(), node.disableProperty(), node.focusedProperty())
                    .forEach(state -> state.subscribe((before, now) -> review()));
            if (node instanceof Pane pane) pane.getChildren().subscribe(this::review);
        }
        if (node instanceof Pane pane) pane.getChildren().forEach(this::collect);
        else buttons.add((ButtonBase) node);
    }

    private List<ButtonBase> usable() {
        return buttons.stream()
                .filter(button -> Stream.<Node>iterate(button, node -> !node.equals(bar), Node::getParent)
                        .allMatch(node -> node.isVisible() && !node.isDisable()))
                .toList();
    }

    private void move(KeyEvent key) {
        List<ButtonBase> usable = usable();
        int place = usable.indexOf(key.getTarget());
        if (place < 0
                || (key.getCode() != KeyCode.LEFT && key.getCode() != KeyCode.RIGHT)
                || (usable.get(place) instanceof MenuButton menu && menu.isShowing())) return;
        usable.get(Math.floorMod(place + (key.getCode() == KeyCode.LEFT ? -1 : 1), usable.size()))
                .requestFocus();
        key.consume();
    }
}
