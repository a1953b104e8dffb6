package io.swarmshop.app.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do, from which its menu item and its button are both made. */
public final class Action {
    private final String id;
    private final StringProperty text = new SimpleStringProperty();
    private final ObjectProperty<Ikon> icon = new SimpleObjectProperty<>();
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private final Runnable effect;
    private @Nullable KeyCombination shortcut;

    public Action(String id, String text, Runnable effect) {
        this.id = id;
        this.text.set(text);
        this.effect = effect;
    }

    public Action withIcon(Ikon fixed) {
        icon.set(fixed);
        return this;
    }

    public Action withShortcut(String keys) {
        shortcut = Shortcuts.HERE.shown(keys);
        return this;
    }

    public Action showing(ObservableValue<String> changingText, ObservableValue<? extends Ikon> changingIcon) {
        text.bind(changingText);
        icon.bind(changingIcon);
        return this;
    }

    public Action disabledWhen(ObservableValue<Boolean> condition) {
        disabled.bind(condition);
        return this;
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem();
        item.setId(id + "-item");
        item.setMnemonicParsing(false);
        item.textProperty().bind(text);
        item.disableProperty().bind(disabled);
        item.setAccelerator(shortcut);
        item.setOnAction(event -> effect.run());
        return item;
    }

    public Button button() {
        Button button = bareButton();
        button.textProperty().bind(text.map(Action::withoutEllipsis));
        if (shortcut != null) Tips.give(button, tip());
        return button;
    }

    /** With a shorter text than its menu item's. */
    public Button button(String label) {
        Button button = bareButton();
        button.setText(label);
        Tips.give(button, tip());
        return button;
    }

    public Button iconButton() {
        Button button = bareButton();
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        Tips.give(button, tip());
        return button;
    }

    private Button bareButton() {
        Button button = new Button();
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.graphicProperty().bind(icon.map(FontIcon::new));
        button.accessibleTextProperty().bind(text.map(Action::withoutEllipsis));
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> effect.run());
        return button;
    }

    private ObservableValue<String> tip() {
        return text.map(now -> shortcut == null ? withoutEllipsis(now) : Tips.withKeys(withoutEllipsis(now), shortcut));
    }

    private static String withoutEllipsis(String menuText) {
        return menuText.replace("…", "");
    }
}
