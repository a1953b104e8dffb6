package io.swarmshop.app.controls;

import atlantafx.base.theme.Styles;
import io.swarmshop.common.InputException;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field that hands over its text on Enter or on leaving, and shows a refusal until it is put right. */
public final class TypedField extends TextField {
    private final StringProperty problem = new SimpleStringProperty("");
    private final Consumer<String> accept;
    private String accepted = "";

    /** {@code accept} refuses by throwing an {@link InputException}. */
    public TypedField(String accessibleName, Consumer<String> accept) {
        this.accept = accept;
        setAccessibleText(accessibleName);
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            // The Enter that hands over a value must not also press a dialog's default button.
            if (key.getCode() == KeyCode.ENTER && isBeingTyped()) {
                commit();
                key.consume();
            }
            if (key.getCode() == KeyCode.ESCAPE && isBeingTyped()) {
                display(accepted);
                key.consume();
            }
        });
        focusedProperty().addListener((property, had, has) -> {
            if (!has) commit();
        });
        problem.subscribe(text -> pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty()));
    }

    /** Shows a value that is in force. */
    public void display(String text) {
        accepted = text;
        // Setting even the same text sends the caret to the start.
        if (!text.equals(getText())) setText(text);
        problem.set("");
    }

    /** Whether it holds text that it has not handed over. */
    public boolean isBeingTyped() {
        return !getText().equals(accepted);
    }

    /** Why the text was refused, or empty. */
    public ObservableValue<String> problem() {
        return problem;
    }

    /** Hands over the text now, as leaving would. */
    public void commit() {
        String typed = getText();
        try {
            if (!typed.equals(accepted)) accept.accept(typed);
            display(getText());
        } catch (InputException refusal) {
            problem.set(Words.sentence(refusal.getMessage()));
        }
    }
}
