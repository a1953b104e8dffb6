package io.swarmshop.app.editor;

import io.swarmshop.app.charts.ChartStyle;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.scenery.Scenery;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Csv;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.table.CityTable;
import io.swarmshop.table.Delimited;
import io.swarmshop.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A function or a map, typed as text and drawn while it is being typed. */
final class TypedInstanceDialog extends OverlayDialog {
    private final ObjectProperty<Optional<Instance>> typed = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty fault = new SimpleStringProperty("");
    private final AtomicInteger readings = new AtomicInteger();
    private final PictureView preview;
    private final TextField name = new TextField();
    private final TextArea text = Nodes.growing(new TextArea());
    private final TextField from = new TextField();
    private final TextField to = new TextField();

    TypedInstanceDialog(Look look, Opening opening, Instance start, boolean isNew) {
        super(isNew ? "New " + (start.places().isEmpty() ? "function" : "map") : "Edit " + start.name(), "Cancel");
        preview = new PictureView(look, "Preview");
        preview.setPrefSize(400, 380);
        name.setText(start.name());
        VBox form = Nodes.section(Nodes.row(Nodes.label("Name"), Nodes.growing(field(name, "typed-name", "Name"))));
        Function<List<String>, Instance> reader = start instanceof TypedFunction function
                ? askForFunction(function, form)
                : askForCities(Cities.of(start).orElseThrow(), form);
        form.getChildren().add(Nodes.paragraph(fault, "problem-text"));
        form.setPrefWidth(440);
        text.setWrapText(true);
        setBody(Nodes.styled(new HBox(form, preview), "dialog-body"));
        List<TextInputControl> fields = List.of(name, text, from, to);
        Runnable read = () ->
                read(reader, fields.stream().map(TextInputControl::getText).toList());
        fields.forEach(each -> each.textProperty().subscribe(read));
        read.run();
        confirmWith(new Action("confirm", "OK", () -> typed.get().ifPresent(instance -> {
                    close();
                    if (isNew) opening.openNew(instance);
                    else if (!instance.equals(start)) opening.openEdited(instance);
                }))
                .disabledWhen(typed.map(Optional::isEmpty)));
        startFocusOn(text);
    }

    private Function<List<String>, Instance> askForFunction(TypedFunction function, VBox form) {
        text.setText(function.formula());
        text.setPrefRowCount(4);
        from.setText(ChartStyle.plain(function.from()));
        to.setText(ChartStyle.plain(function.to()));
        form.getChildren()
                .addAll(
                        Nodes.label("f(x, y) ="),
                        field(text, "typed-text", "Formula"),
                        Nodes.paragraph(
                                "Use + - * / ^ and brackets, pi and e, and sin, cos, exp, ln, sqrt, abs, min or max.",
                                "caption"),
                        Nodes.row(
                                Nodes.label("x and y from"),
                                field(from, "typed-from", "From"),
                                Nodes.label("to"),
                                field(to, "typed-to", "To")));
        return all -> new TypedFunction(
                nameIn(all), all.get(1).strip(), numberIn(all.get(2), "from"), numberIn(all.get(3), "to"));
    }

    private Function<List<String>, Instance> askForCities(Cities cities, VBox form) {
        text.setText(
                Csv.lines(CityTable.rowsOf(cities.instance()).orElseThrow()).replace("\r", ""));
        form.getChildren()
                .addAll(
                        field(text, "typed-text", "Cities"),
                        Nodes.paragraph(
                                "A line for each city, below the line name, x, y. You can paste these three columns from a spreadsheet.",
                                "caption"));
        return all -> {
            Table table = Delimited.read(all.get(1), Csv::unguarded);
            if (!CityTable.fits(table)) throw new InputException("the first line must be: name, x, y");
            Instance read = CityTable.read(nameIn(all), table);
            boolean isPlain = cities.equals(Cities.plain(cities.name(), cities.names(), cities.places()));
            return isPlain
                    ? read
                    : new Cities(read.name(), read.jobNames(), read.places(), cities.distance()).instance();
        };
    }

    private void read(Function<List<String>, Instance> reader, List<String> texts) {
        int reading = readings.incrementAndGet();
        typed.set(Optional.empty());
        Background.run(
                () -> Optional.of(texts)
                        .filter(any -> reading == readings.get())
                        .map(reader)
                        .map(instance -> Map.entry(
                                instance, Scenery.of(instance).orElseThrow().showing(new Schedule(List.of())))),
                made -> made.filter(any -> reading == readings.get()).ifPresent(now -> {
                    typed.set(Optional.of(now.getKey()));
                    fault.set("");
                    preview.show(now.getValue());
                }),
                failure -> {
                    if (reading == readings.get()) fault.set(Words.sentence(Notices.explain(failure)));
                });
    }

    private static <T extends TextInputControl> T field(T control, String id, String accessibleName) {
        control.setId(id);
        control.setAccessibleText(accessibleName);
        if (control instanceof TextField line) line.setPrefColumnCount(7);
        return control;
    }

    private static String nameIn(List<String> texts) {
        return texts.get(0).isBlank() ? "unnamed" : texts.get(0).strip();
    }

    private static double numberIn(String typed, String what) {
        return Parameter.number(what, what, -1e9, 1e9, 0).parse(typed.replace('−', '-'));
    }
}
