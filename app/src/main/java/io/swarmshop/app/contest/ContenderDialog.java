package io.swarmshop.app.contest;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.ParameterForm;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Contender;
import io.swarmshop.search.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Picks a method and its settings for a comparison. */
final class ContenderDialog extends OverlayDialog {
    private final ParameterForm form = new ParameterForm(this::set);
    private Settings settings = Settings.NONE;

    ContenderDialog(Instance instance, List<Method> choices, Contender from, Consumer<Contender> use) {
        super("Method and settings", "Cancel");
        ComboBox<Method> methods = Nodes.comboBox("Method", Method::title);
        methods.setId("contender-method");
        methods.setMaxWidth(Double.MAX_VALUE);
        methods.getItems().setAll(choices);
        methods.setValue(from.method());
        show(withKnown(from.method().defaults(instance), from.values()));
        Nodes.onPick(methods, method -> show(method.defaults(instance)));
        Label help = Nodes.paragraph(
                form.help().flatMap(text -> methods.valueProperty()
                        .map(method -> text.isEmpty() ? method.summary() : text)),
                "caption");
        help.setPrefHeight(50);
        help.setAlignment(Pos.TOP_LEFT);
        form.setPadding(new Insets(0, 14, 0, 0));
        VBox body = Nodes.section(methods, Nodes.growing(Nodes.scrolling(form)), help);
        body.setPrefSize(400, 440);
        setBody(body);
        confirmWith(new Action("confirm", "Use", () -> {
            close();
            use.accept(Contender.of(methods.getValue(), settings));
        }));
        startFocusOn(methods);
    }

    /** A value may belong to the decoder of some other instance. */
    private static Settings withKnown(Settings defaults, Map<String, String> values) {
        Map<String, String> known = new HashMap<>(values);
        known.keySet()
                .retainAll(defaults.parameters().stream().map(Parameter::id).toList());
        return defaults.with(known);
    }

    private void set(Parameter parameter, double value) {
        show(settings.with(parameter, value));
    }

    private void show(Settings chosen) {
        settings = chosen;
        form.display(chosen, parameter -> "");
    }
}
