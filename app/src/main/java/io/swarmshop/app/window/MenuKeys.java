package io.swarmshop.app.window;

import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.controls.TypedField;
import io.swarmshop.app.shell.Dialogs;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Lets a menu item answer to both of its shortcuts, and to neither while it is hidden or behind a dialog. */
final class MenuKeys {
    /** The one item that works over a dialog, as closing the window does. */
    private static final String QUIT = "quit-item";

    private static final List<String> UNDOING = List.of("undo-item", "redo-item");

    /** A Mac's menu bar answers a key at once. After this long, it was the mouse. */
    private static final long ECHO_NANOS = 500_000_000;

    private final MenuBar bar;
    private final Dialogs dialogs;

    /** The last key, if a control or a guard took it. */
    private @Nullable KeyEvent taken;

    private long takenAt;

    MenuKeys(MenuBar bar, Scene scene, Dialogs dialogs) {
        this.bar = bar;
        this.dialogs = dialogs;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            taken = key;
            takenAt = System.nanoTime();
            if (key.getTarget() instanceof TypedField field && !field.isBeingTyped()) undoInPlaceOfField(key);
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::route);
    }

    /**
     * Moves the menus to the top of a Mac's screen. There they can be reached over a dialog, and JavaFX hands them even
     * the keys that a text field has used (JDK-8087863), so such commands are dropped on their way to the item.
     */
    void useSystemMenuBar() {
        bar.setUseSystemMenuBar(true);
        for (Menu menu : bar.getMenus()) {
            menu.disableProperty().bind(bar.disabledProperty());
            menu.addEventHandler(ActionEvent.ACTION, command -> {
                if (!(command.getTarget() instanceof MenuItem item) || !(isBarred(item) || isEcho(item))) return;
                command.consume();
                if (item instanceof CheckMenuItem check) check.setSelected(!check.isSelected());
            });
        }
    }

    /**
     * JavaFX fires the shortcut of a hidden item, and of one behind a dialog, so such keys are stopped here. Taking an
     * item's shortcut away for a while is no remedy: JavaFX forgets what it did.
     */
    private void route(KeyEvent key) {
        for (MenuItem item : itemsOf(bar.getMenus()).toList()) {
            KeyCombination keys = item.getAccelerator();
            if (keys == null) continue;
            boolean twin =
                    Shortcuts.twinOf(keys).filter(other -> other.match(key)).isPresent();
            // A click on a button takes the focus, and with it the value just typed. A key must ask for that.
            if ((twin || keys.match(key)) && !isBarred(item) && key.getTarget() instanceof TypedField field)
                field.commit();
            if (twin || (keys.match(key) && isBarred(item))) {
                key.consume();
                if (!isBarred(item) && !item.isDisable()) item.fire();
                return;
            }
        }
        taken = null;
    }

    /** A field would take back only its text, and leave the value that it has handed over. */
    private void undoInPlaceOfField(KeyEvent key) {
        itemsOf(bar.getMenus())
                .filter(item -> UNDOING.contains(String.valueOf(item.getId())) && !isBarred(item))
                .filter(item -> item.getAccelerator().match(key)
                        || Shortcuts.twinOf(item.getAccelerator())
                                .filter(twin -> twin.match(key))
                                .isPresent())
                .findFirst()
                .ifPresent(item -> {
                    key.consume();
                    if (!item.isDisable()) item.fire();
                });
    }

    private boolean isEcho(MenuItem item) {
        return taken != null
                && item.getAccelerator() != null
                && item.getAccelerator().match(taken)
                && System.nanoTime() - takenAt < ECHO_NANOS;
    }

    private boolean isBarred(MenuItem item) {
        return (dialogs.isOpen() && !QUIT.equals(item.getId()))
                || !Stream.iterate(item, Objects::nonNull, MenuItem::getParentMenu)
                        .allMatch(MenuItem::isVisible);
    }

    static Stream<MenuItem> itemsOf(List<? extends MenuItem> items) {
        return items.stream().flatMap(item -> item instanceof Menu menu ? itemsOf(menu.getItems()) : Stream.of(item));
    }
}
