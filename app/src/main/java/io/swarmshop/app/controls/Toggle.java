package io.swarmshop.app.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that is on or off, from which its menu item and its button are both made. */
public record Toggle(
        String id, String text, Ikon icon, String keys, BooleanProperty on, ObservableValue<Boolean> disabled) {
    public MenuItem menuItem() {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setId(id + "-item");
        item.selectedProperty().bindBidirectional(on);
        item.disableProperty().bind(disabled);
        item.setAccelerator(Shortcuts.HERE.shown(keys));
        return item;
    }

    public ToggleButton iconButton() {
        return Nodes.styled(button(""), Styles.BUTTON_ICON, Styles.FLAT);
    }

    public ToggleButton button(String label) {
        ToggleButton button = new ToggleButton(label, new FontIcon(icon));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setId(id);
        button.setAccessibleText(text);
        Tips.give(button, Tips.withKeys(text, Shortcuts.HERE.shown(keys)));
        button.selectedProperty().bindBidirectional(on);
        button.disableProperty().bind(disabled);
        return button;
    }
}
