package io.swarmshop.app.controls;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.internal.SliderScale;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** One parameter's control: a slider with a typed field, a check box or a list. */
final class ParameterField extends VBox {
    private final Parameter parameter;
    private final DoubleConsumer chosen;
    private final StringProperty note = new SimpleStringProperty("");
    private final DoubleProperty value;

    ParameterField(Parameter parameter, double initial, DoubleConsumer chosen) {
        this.parameter = parameter;
        this.chosen = chosen;
        value = new SimpleDoubleProperty(initial);
        getStyleClass().add("parameter");
        switch (parameter.kind()) {
            case NUMBER, WHOLE -> addSlider();
            case SWITCH -> addCheckBox();
            case CHOICE -> addList();
        }
        getChildren().add(Nodes.paragraph(note, "pending-text"));
    }

    void display(double newValue, String newNote) {
        value.set(newValue);
        note.set(newNote);
    }

    /** For a choice such as PMX, what that one does. */
    String helpText() {
        String term =
                parameter.kind() == Parameter.Kind.CHOICE ? Glossary.meaningsIn(parameter.format(value.get())) : "";
        return parameter.label() + ": " + parameter.help() + (term.isEmpty() ? "" : " " + term);
    }

    private void choose(double newValue) {
        if (newValue != value.get()) chosen.accept(newValue);
    }

    private void addSlider() {
        SliderScale scale = new SliderScale(parameter);
        Slider slider = named(new Slider(0, 1, scale.positionOf(value.get())), "slider");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.valueProperty().addListener((property, before, position) -> {
            // A typed value may be finer than a drag can be, and must not be rounded by the thumb following it.
            if (position.doubleValue() != scale.positionOf(value.get())) choose(scale.valueAt(position.doubleValue()));
        });
        slider.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() != KeyCode.LEFT && key.getCode() != KeyCode.RIGHT) return;
            choose(scale.nudge(value.get(), key.getCode() == KeyCode.LEFT ? -1 : 1));
            key.consume();
        });
        TypedField field = named(new TypedField(parameter.label(), text -> choose(parameter.parse(text))), "field");
        value.subscribe(now -> {
            field.display(parameter.format(now.doubleValue()));
            if (!slider.isValueChanging()) slider.setValue(scale.positionOf(now.doubleValue()));
        });
        getChildren().addAll(labelled(field), slider, Nodes.paragraph(field.problem(), "problem-text"));
    }

    private void addCheckBox() {
        CheckBox box = named(new CheckBox(parameter.label()), "switch");
        value.subscribe(now -> box.setSelected(now.doubleValue() != 0));
        box.setOnAction(event -> choose(box.isSelected() ? 1 : 0));
        getChildren().add(Nodes.row(box));
    }

    private void addList() {
        List<String> choices = parameter.range().choices();
        ComboBox<String> list = named(Nodes.comboBox(parameter.label(), (String id) -> id.replace('-', ' ')), "list");
        list.getItems().setAll(choices);
        value.subscribe(now -> list.setValue(choices.get(now.intValue())));
        Nodes.onPick(list, choice -> choose(choices.indexOf(choice)));
        getChildren().add(labelled(list));
    }

    private HBox labelled(Control control) {
        Label label = Nodes.label(parameter.label());
        label.setLabelFor(control);
        return Nodes.row(label, Nodes.label(parameter.symbol(), "symbol"), Nodes.spacer(), control);
    }

    private <T extends Control> T named(T control, String role) {
        control.setId(parameter.id() + "-" + role);
        control.setAccessibleText(parameter.label());
        control.setAccessibleHelp(parameter.help());
        return control;
    }
}
