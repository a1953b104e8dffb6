package io.swarmshop.app.window;

import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** One ring around whatever has the focus, for as long as the keyboard is in use. No control can then hide its focus. */
final class FocusRing extends javafx.scene.shape.Rectangle {
    private static final Set<KeyCode> NAVIGATING = Set.of(KeyCode.TAB, KeyCode.LEFT, KeyCode.RIGHT);
    private static final double CLEARANCE = 1.5;

    private boolean byKeyboard;

    FocusRing() {
        setId("focus-ring");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        sceneProperty().subscribe((none, scene) -> {
            scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> byKeyboard |= NAVIGATING.contains(key.getCode()));
            scene.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> byKeyboard = false);
            scene.addPostLayoutPulseListener(() -> follow(scene.getFocusOwner()));
        });
    }

    private void follow(@Nullable Node focused) {
        setVisible(byKeyboard && focused != null && focused.getScene() != null);
        if (focused == null || !isVisible()) return;
        Bounds bounds = getParent().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
        setX(bounds.getMinX() - CLEARANCE);
        setY(bounds.getMinY() - CLEARANCE);
        setWidth(bounds.getWidth() + 2 * CLEARANCE);
        setHeight(bounds.getHeight() + 2 * CLEARANCE);
    }
}
