package io.swarmshop.app.workshop;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.common.InputException;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A dialog of a few fields, which says under them why it cannot go on. */
abstract class Form extends OverlayDialog {
    final StringProperty refusal = new SimpleStringProperty("");

    Form(String title) {
        super(title, "Cancel");
    }

    final void setRows(Node... rows) {
        Label words = Nodes.paragraph(refusal, "refusal");
        words.setId("refusal");
        VBox body = Nodes.section(rows);
        body.getChildren().add(words);
        setBody(body);
        setPrefWidth(780);
    }

    static TextField field(String id, String name, String text, int columns) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setAccessibleText(name);
        field.setPrefColumnCount(columns);
        return field;
    }

    static CheckBox tick(String id, String text, boolean isOn) {
        CheckBox tick = new CheckBox(text);
        tick.setId(id);
        tick.setSelected(isOn);
        tick.setMinWidth(USE_PREF_SIZE);
        return tick;
    }

    static Label lead(String text) {
        Label label = Nodes.label(text);
        label.setMinWidth(110);
        return label;
    }

    /** A fault names the field, and puts the cursor there. */
    static <T> T read(TextField field, Function<String, T> parser) {
        try {
            return parser.apply(field.getText());
        } catch (InputException fault) {
            field.requestFocus();
            throw new InputException(field.getAccessibleText() + ": " + fault.getMessage(), fault);
        }
    }
}
