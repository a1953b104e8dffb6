package io.swarmshop.app.controls;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** Controls for any list of parameters, with the rare ones folded away. */
public final class ParameterForm extends VBox {
    private final Map<Parameter, ParameterField> fields = new LinkedHashMap<>();
    private final StringProperty help = new SimpleStringProperty("");
    private final ObjDoubleConsumer<Parameter> chosen;

    public ParameterForm(ObjDoubleConsumer<Parameter> chosen) {
        this.chosen = chosen;
        getStyleClass().add("parameter-form");
        setOnMouseExited(exit -> help.set(""));
    }

    /** Shows the settings, each with its note or none. The controls are kept while the parameters stay the same. */
    public void display(Settings settings, Function<Parameter, String> noteOn) {
        if (!List.copyOf(fields.keySet()).equals(settings.parameters())) rebuild(settings);
        fields.forEach((parameter, field) -> field.display(settings.number(parameter), noteOn.apply(parameter)));
    }

    /** The sentence on the parameter last pointed at or tabbed to, or empty. */
    public ObservableValue<String> help() {
        return help;
    }

    private void rebuild(Settings settings) {
        fields.clear();
        getChildren().clear();
        help.set("");
        VBox rare = Nodes.styled(new VBox(), "parameter-form");
        for (Parameter parameter : settings.parameters()) {
            ParameterField field =
                    new ParameterField(parameter, settings.number(parameter), value -> chosen.accept(parameter, value));

            field.addEventFilter(MouseEvent.MOUSE_MOVED, move -> help.set(field.helpText()));
            // Tab is released over the control that it has just reached.
            field.addEventFilter(KeyEvent.KEY_RELEASED, key -> help.set(field.helpText()));
            fields.put(parameter, field);
            (parameter.rare() ? rare : this).getChildren().add(field);
        }
        if (!rare.getChildren().isEmpty()) getChildren().add(Nodes.fold("More settings", rare));
    }
}
