package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.app.gantt.StackedCharts;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.shell.Sheet;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.catalogue.internal.Scoreboard;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The pins, the open schedules and every rule that applies in one table, and any two of them as charts. */
final class CompareDialog extends Sheet {
    private final Workbench bench;
    private final Instance instance;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ScoreTable table;
    private final ObservableValue<Entry> chosen;
    private final ComboBox<Entry> reference = Nodes.comboBox("Compared with", Entry::label);
    private final ObjectProperty<Optional<StackedCharts>> charts = new SimpleObjectProperty<>(Optional.empty());

    CompareDialog(Workbench bench) {
        super("Compare schedules of " + bench.session().plan().instance().name(), "Close");
        this.bench = bench;
        instance = bench.session().plan().instance();
        table = new ScoreTable(Scoreboard.of(instance, List.of()).objectives(), entries);
        int chartRows = IntStream.range(0, instance.machineNames().size())
                .map(instance::units)
                .sum();
        table.setPrefHeight(chartRows <= 3 ? 300 : 235);
        table.setMinHeight(120);
        chosen = table.getSelectionModel().selectedItemProperty();
        reference.setId("compare-with");
        reference.setItems(entries);
        reference.setPrefWidth(190);
        chosen.subscribe(this::showCharts);
        reference.valueProperty().subscribe(this::showCharts);

        VBox body = Nodes.section(
                table,
                Nodes.paragraph(chosen.map(Entry::remark).orElse(" "), "caption"),
                Nodes.row(
                        Nodes.label("Compare the chosen row with"),
                        reference,
                        Nodes.paragraph(
                                charts.map(
                                        now -> now.map(StackedCharts::inWords).orElse("")),
                                "muted")),
                Nodes.growing(picture()));
        body.setPrefSize(1240, 900);
        setBody(body);
        addAtLeft(buttons());
        startFocusOn(table);
        addOpen();
        runRules(AllRules.plansFor(instance, bench.session().plan().objective()).iterator());
    }

    private Node picture() {
        PictureView view = new PictureView(bench.look(), "The two schedules as Gantt charts");
        view.setId("compare-charts");
        view.setMinHeight(230);
        view.showTips((x, y) -> charts.get().flatMap(now -> now.tipAt(x, y, view.getWidth(), view.getHeight())));
        charts.subscribe(now -> view.show(now.<Picture>map(both -> both).orElse(Picture.BLANK)));
        return view;
    }

    private Node[] buttons() {
        ObservableValue<Boolean> none = chosen.map(any -> false).orElse(true);
        return Stream.of(
                        new Action("compare-pin", "Pin…", () -> bench.sheets()
                                        .show(new PinDialog(
                                                bench.handiwork(),
                                                chosen.getValue().pin(),
                                                this::showPinned)))
                                .disabledWhen(none),
                        new Action("compare-unpin", "Unpin", this::unpin)
                                .disabledWhen(chosen.map(entry -> entry.origin() != Entry.Origin.PINNED)
                                        .orElse(true)),
                        new Action("compare-mine", "Make it my schedule", () -> {
                                    bench.handiwork()
                                            .set(chosen.getValue().pin().schedule());
                                    close();
                                })
                                .disabledWhen(none),
                        new Action("compare-table", "Export the table…", this::exportTable).disabledWhen(none),
                        new Action("compare-picture", "Export the charts…", this::exportCharts)
                                .disabledWhen(charts.map(Optional::isEmpty)))
                .map(Action::button)
                .toArray(Node[]::new);
    }

    private void addOpen() {
        bench.handiwork().pins().forEach(pin -> add(pinned(pin)));
        bench.handiwork()
                .schedule()
                .ifPresent(mine -> add(Entry.of(
                        instance,
                        new Pin("My schedule", mine),
                        Entry.Origin.OPEN,
                        "The schedule that you made by hand.")));
        bench.session()
                .frame()
                .filter(frame ->
                        frame.snapshot().step() > 0 && frame.plan().method().family() != Method.Family.RULE)
                .ifPresent(frame -> add(Entry.of(
                        instance,
                        new Pin(Frame.nameOfRun(frame.plan()), frame.bestSchedule()),
                        Entry.Origin.OPEN,
                        "The best of the open run so far.")));
    }

    /** One after another, so that closing the dialog ends the work. */
    private void runRules(Iterator<Plan> plans) {
        if (!plans.hasNext()) {
            table.markTheBest();
            return;
        }
        Plan plan = plans.next();
        Background.runAlone(
                () -> Entry.ofRule(plan),
                entry -> {
                    if (getScene() == null) return;
                    entry.ifPresentOrElse(this::add, () -> bench.notices()
                            .inform(plan.method().title() + " takes too long on this instance, and is left out."));
                    runRules(plans);
                },
                bench.notices()::problem);
    }

    private void add(Entry entry) {
        entries.add(entry);
        if (entries.size() == 1) reference.setValue(entry);
        // A pin is often still the open schedule too, and the two would show no difference.
        boolean firstToDiffer = entries.stream()
                .filter(other -> !other.values().equals(entries.get(0).values()))
                .findFirst()
                .equals(Optional.of(entry));
        if (entries.size() == 1 || firstToDiffer) table.getSelectionModel().select(entry);
    }

    private Entry pinned(Pin pin) {
        return Entry.of(instance, pin, Entry.Origin.PINNED, "A pin, which is saved with the workspace.");
    }

    private void showPinned(Pin pin) {
        Entry entry = pinned(pin);
        entries.removeIf(other -> other.label().equals(entry.label()));
        entries.add(0, entry);
        table.getSelectionModel().select(entry);
        table.scrollTo(entry);
    }

    /** The row stays until the dialog closes, so that it can be pinned again. */
    private void unpin() {
        Entry entry = chosen.getValue();
        bench.handiwork().unpin(entry.pin().name());
        Entry loose = new Entry(entry.pin(), Entry.Origin.OPEN, entry.values(), "No longer pinned.");
        entries.set(entries.indexOf(entry), loose);
        table.getSelectionModel().select(loose);
    }

    private void showCharts() {
        Entry upper = Optional.ofNullable(reference.getValue()).orElseGet(chosen::getValue);
        charts.set(Optional.ofNullable(chosen.getValue())
                .map(lower -> new StackedCharts(instance, upper.pin(), lower.pin())));
    }

    private void exportTable() {
        List<Pin> rows = table.getItems().stream().map(Entry::pin).toList();
        bench.save(
                "Export the table",
                instance.name() + "-comparison.csv",
                file -> SafeFiles.write(file, Scoreboard.of(instance, rows).contentOf(file)));
    }

    private void exportCharts() {
        charts.get()
                .ifPresent(both -> bench.save(
                        "Export the charts",
                        instance.name() + "-comparison.pdf",
                        file -> SafeFiles.write(file, PictureFormat.of(file).render(both.figure(instance.name())))));
    }
}
