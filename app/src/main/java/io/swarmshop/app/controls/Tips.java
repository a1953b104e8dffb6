package io.swarmshop.app.controls;

import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseEvent;

/** A tooltip is a window of its own, and making dozens would slow the start. So each is made when the pointer first comes. */
public final class Tips {
    private Tips() {}

    public static void give(Control control, String text) {
        give(control, new SimpleStringProperty(text), tip -> {});
    }

    public static void give(Control control, ObservableValue<String> text) {
        give(control, text, tip -> {});
    }

    public static void give(Control control, ObservableValue<String> text, Consumer<Tooltip> setUp) {
        control.accessibleHelpProperty().bind(text);
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, entry -> {
            if (control.getTooltip() != null) return;
            Tooltip tip = new Tooltip();
            tip.textProperty().bind(text);
            setUp.accept(tip);
            control.setTooltip(tip);
        });
    }

    /** "Run (F5)". */
    static String withKeys(String text, KeyCombination keys) {
        return text + " (" + keys.getDisplayText() + ")";
    }
}
