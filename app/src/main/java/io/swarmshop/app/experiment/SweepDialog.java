package io.swarmshop.app.experiment;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Sweep;
import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.parameter.internal.SliderScale;
import io.swarmshop.run.Contender;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Replaces the contenders by one method over a grid of one or two of its parameters. */
final class SweepDialog extends OverlayDialog {
    private static final String NONE = "none";
    private static final int SUGGESTED_VALUES = 5;

    private record Axis(ComboBox<String> parameter, TextField values) {}

    private final Settings settings;
    private final StringProperty problem = new SimpleStringProperty("");

    SweepDialog(Contender base, Instance instance, Consumer<List<Contender>> use) {
        super("Sweep " + base.method().shortName() + " over its settings", "Cancel");
        settings = base.method().defaults(instance);
        List<String> ids = settings.parameters().stream().map(Parameter::id).toList();
        List<Axis> axes = List.of(
                axis(1, ids, ids.get(Math.min(1, ids.size() - 1))),
                axis(2, Stream.concat(Stream.of(NONE), ids.stream()).toList(), NONE));
        VBox body = Nodes.section(Nodes.paragraph(
                "Each value is tried, or with two parameters each pair. Put spaces between the values.", "muted"));
        axes.forEach(axis -> body.getChildren().add(Nodes.row(axis.parameter(), Nodes.growing(axis.values()))));
        body.getChildren().add(Nodes.paragraph(problem, "problem-text"));
        body.setPrefWidth(560);
        setBody(body);
        confirmWith(new Action("confirm", "Use", () -> {
            try {
                use.accept(grid(base, axes));
                close();
            } catch (InputException refusal) {
                problem.set(Words.sentence(refusal.getMessage()));
            }
        }));
    }

    private Axis axis(int number, List<String> ids, String first) {
        ComboBox<String> parameter = Nodes.comboBox(
                "Parameter " + number,
                (String id) -> id.equals(NONE)
                        ? "No second parameter"
                        : settings.parameter(id).label());
        TextField values = new TextField();
        parameter.setId("sweep-parameter-" + number);
        parameter.setPrefWidth(190);
        parameter.getItems().setAll(ids);
        values.setId("sweep-values-" + number);
        values.setAccessibleText("Values of parameter " + number);
        Nodes.onPick(parameter, id -> {
            values.setDisable(id.equals(NONE));
            values.setText(id.equals(NONE) ? "" : suggestions(settings.parameter(id)));
        });
        parameter.setValue(first);
        return new Axis(parameter, values);
    }

    private static String suggestions(Parameter parameter) {
        if (parameter.kind() == Parameter.Kind.CHOICE)
            return String.join(" ", parameter.range().choices());
        SliderScale scale = new SliderScale(parameter);
        return IntStream.range(0, SUGGESTED_VALUES)
                .mapToDouble(step -> parameter.kind() == Parameter.Kind.SWITCH
                        ? step % 2
                        : scale.valueAt((step + 1.0) / (SUGGESTED_VALUES + 1)))
                .distinct()
                .mapToObj(parameter::format)
                .collect(joining(" "));
    }

    private List<Contender> grid(Contender base, List<Axis> axes) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Axis axis : axes) {
            if (axis.parameter().getValue().equals(NONE)) continue;
            Parameter parameter = settings.parameter(axis.parameter().getValue());
            List<String> typed = Pattern.compile("[,;]?\\s+|;")
                    .splitAsStream(axis.values().getText().strip())
                    .mapToDouble(parameter::parse)
                    .distinct()
                    .sorted()
                    .mapToObj(parameter::format)
                    .toList();
            if (typed.size() < 2) throw new InputException("give at least two values of " + parameter.id());
            if (values.put(parameter.id(), typed) != null) throw new InputException("choose two different parameters");
        }
        Map<String, String> fixed = new LinkedHashMap<>(base.values());
        fixed.keySet().removeAll(values.keySet());
        return Sweep.grid(Contender.of(base.method(), fixed), values);
    }
}
