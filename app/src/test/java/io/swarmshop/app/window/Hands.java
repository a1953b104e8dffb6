package io.swarmshop.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;

/** Keys and the mouse as events, sent at once on the JavaFX thread. TestFX's robot waits after each of its own. */
record Hands(Scene scene) {
    /** What is shown and enabled, which leaves out all that lies under a dialog. */
    List<Node> reachable() {
        List<Node> found = new ArrayList<>();
        collect(scene.getRoot(), found);
        return found;
    }

    Optional<Node> find(String id) {
        return reachable().stream().filter(node -> id.equals(node.getId())).findFirst();
    }

    MenuBar menuBar() {
        return (MenuBar) scene.lookup(".menu-bar");
    }

    Stream<MenuItem> menuItems() {
        return MenuKeys.itemsOf(menuBar().getMenus());
    }

    /** Whether the item and every menu above it are shown and enabled. */
    static boolean isOffered(MenuItem item) {
        return item == null || (item.isVisible() && !item.isDisable() && isOffered(item.getParentMenu()));
    }

    /** Whether a node reaches past the left or right edge of the window, or of its pane. */
    boolean overhangs(Node node) {
        Node pane = node;
        while (pane.getParent() != null && !pane.getStyleClass().contains("panel")) {
            if (pane instanceof VirtualFlow<?>) return false;
            pane = pane.getParent();
        }
        Bounds own = node.localToScene(node.getLayoutBounds());
        Bounds room = pane.localToScene(pane.getLayoutBounds());
        return own.getMinX() < Math.max(0, room.getMinX()) - 1
                || own.getMaxX() > Math.min(scene.getWidth(), room.getMaxX()) + 1;
    }

    void layOut() {
        scene.getRoot().applyCss();
        scene.getRoot().layout();
    }

    void press(KeyCode code) {
        press(new KeyCodeCombination(code));
    }

    void press(String keys) {
        press((KeyCodeCombination) KeyCombination.keyCombination(keys));
    }

    void press(KeyCodeCombination keys) {
        boolean shift = keys.getShift() == KeyCombination.ModifierValue.DOWN;
        boolean shortcut = keys.getShortcut() == KeyCombination.ModifierValue.DOWN;
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED))
            send(new KeyEvent(type, "", "", keys.getCode(), shift, shortcut && !mac, false, shortcut && mac));
    }

    void type(String text) {
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (letter == '\t') press(KeyCode.TAB);
            else if (letter == '\n') press(KeyCode.ENTER);
            else send(new KeyEvent(KeyEvent.KEY_TYPED, "" + letter, "", KeyCode.UNDEFINED, false, false, false, false));
        }
    }

    void click(Node node, Point2D at, int count) {
        for (EventType<MouseEvent> type :
                List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED))
            mouse(node, type, at, count);
    }

    void drag(Node node, Point2D from, Point2D to) {
        mouse(node, MouseEvent.MOUSE_PRESSED, from, 1);
        mouse(node, MouseEvent.MOUSE_DRAGGED, from.midpoint(to), 1);
        mouse(node, MouseEvent.MOUSE_DRAGGED, to, 1);
        mouse(node, MouseEvent.MOUSE_RELEASED, to, 1);
    }

    void hover(Node node, Point2D at) {
        mouse(node, MouseEvent.MOUSE_MOVED, at, 0);
        mouse(node, MouseEvent.MOUSE_EXITED, at, 0);
    }

    private void mouse(Node node, EventType<MouseEvent> type, Point2D local, int count) {
        if (node.getScene() == null) return;
        Point2D at = node.localToScene(local);
        Point2D screen = node.localToScreen(local);
        boolean down = type.equals(MouseEvent.MOUSE_PRESSED) || type.equals(MouseEvent.MOUSE_DRAGGED);
        node.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                screen.getX(),
                screen.getY(),
                MouseButton.PRIMARY,
                count,
                false,
                false,
                false,
                false,
                down,
                false,
                false,
                false,
                false,
                true,
                new PickResult(node, at.getX(), at.getY())));
    }

    private void send(KeyEvent key) {
        // A control that has left the scene keeps the focus until the next frame.
        Node focused = scene.getFocusOwner();
        Event.fireEvent(focused == null || focused.getScene() == null ? scene : focused, key);
    }

    private static void collect(Node node, List<Node> found) {
        if (!node.isVisible() || node.isDisabled() || node instanceof MenuBar) return;
        found.add(node);
        if (node instanceof Parent parent) parent.getChildrenUnmodifiable().forEach(child -> collect(child, found));
    }
}
