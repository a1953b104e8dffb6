package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.Maker;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.PdfDialog;
import io.swarmshop.app.gantt.StackedCharts;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.catalogue.internal.Scoreboard;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Plan;
import io.swarmshop.run.internal.RuleOutcome;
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
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The pins, the open schedules and every rule that applies in one table, and any two of them as charts. */
final class CompareDialog extends OverlayDialog {
    private final Session session;
    private final Look look;
    private final Conversation conversation;
    private final Instance instance;
    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ScoreTable table;
    private final CheckBox large = new CheckBox("Only the charts");
    private final ObservableValue<Entry> chosen;
    private final ComboBox<Entry> reference = Nodes.comboBox("Compared with", Entry::label);
    private final ObjectProperty<Optional<StackedCharts>> charts = new SimpleObjectProperty<>(Optional.empty());
    /** Whether two schedules that differ are shown, so that rows which arrive leave the choice alone. */
    private boolean isSettled;

    /** It opens on the first and the last of {@code asked}, or with none on two that differ. */
    CompareDialog(Session session, Look look, Conversation conversation, List<KeptResult> asked) {
        super("Compare schedules of " + session.plan().instance().name(), "Close");
        this.session = session;
        this.look = look;
        this.conversation = conversation;
        instance = session.plan().instance();
        table = new ScoreTable(Scoreboard.of(instance, List.of()).objectives(), entries);
        int chartRows = IntStream.range(0, instance.machineNames().size())
                .map(instance::units)
                .sum();
        table.setPrefHeight(chartRows <= 3 ? 300 : chartRows <= 7 ? 235 : 150);
        table.setMinHeight(120);
        chosen = table.getSelectionModel().selectedItemProperty();
        reference.setId("compare-with");
        reference.setItems(entries);
        reference.setPrefWidth(230);
        reference.setMinWidth(USE_PREF_SIZE);
        chosen.subscribe(this::showCharts);
        reference.valueProperty().subscribe(this::showCharts);

        large.setId("compare-large");
        large.setMinWidth(USE_PREF_SIZE);
        Nodes.shownWhen(large.selectedProperty().not(), table);
        VBox body = Nodes.section(
                table,
                Nodes.paragraph(chosen.map(Entry::remark).orElse(" "), "caption"),
                Nodes.row(
                        Nodes.paragraph(large.selectedProperty()
                                .map(alone -> alone ? "Above:" : "Compare the chosen row with")),
                        reference,
                        Nodes.paragraph(
                                charts.map(
                                        now -> now.map(StackedCharts::inWords).orElse("")),
                                "muted"),
                        Nodes.spacer(),
                        large),
                Nodes.growing(picture()));
        body.setPrefSize(1240, 900);
        setBody(body);
        addAtLeft(buttons());
        startFocusOn(table);
        addOpen();
        showAsked(asked);
        runRules(AllRules.plansFor(instance, session.plan().objective()).iterator());
    }

    void showOnlyCharts() {
        large.setSelected(true);
        startFocusOn(large);
    }

    private Node picture() {
        PictureView view = new PictureView(look, "The two schedules as Gantt charts");
        view.setId("compare-charts");
        view.setMinHeight(230);
        view.showTips((x, y) -> charts.get().flatMap(now -> now.tipAt(x, y, view.getWidth(), view.getHeight())));
        charts.subscribe(now -> view.show(now.<Picture>map(both -> both).orElse(Picture.BLANK)));
        return view;
    }

    private Node[] buttons() {
        ObservableValue<Boolean> none = chosen.map(any -> false).orElse(true);
        return Stream.of(
                        new Action("compare-pin", "Pin…", () -> conversation
                                        .dialogs()
                                        .show(new PinDialog(
                                                session, chosen.getValue().result(), this::showPinned)))
                                .disabledWhen(none),
                        new Action("compare-unpin", "Unpin", this::unpin)
                                .disabledWhen(chosen.map(entry -> entry.origin() != Entry.Origin.PINNED)
                                        .orElse(true)),
                        new Action("compare-mine", "Make it my schedule", () -> {
                                    makeMine(
                                            session,
                                            conversation.notices(),
                                            chosen.getValue().result());
                                    close();
                                })
                                .disabledWhen(none),
                        new Action("compare-table", "Export the table…", this::exportTable).disabledWhen(none),
                        new Action("compare-picture", "Export the charts…", this::exportCharts)
                                .disabledWhen(charts.map(Optional::isEmpty)))
                .map(Action::button)
                .toArray(Node[]::new);
    }

    static void makeMine(Session session, Notices notices, KeptResult result) {
        if (!session.makeMine("make " + result.name() + " mine", result))
            notices.problem(result.name() + " has no job in common with the instance as it is now.");
    }

    private void addOpen() {
        Document document = session.document();
        document.pins().forEach(pin -> add(pinned(pin)));
        document.myResult().ifPresent(mine -> add(Entry.of(instance, mine, Entry.Origin.OPEN, "Your own schedule.")));
        session.frame()
                .filter(frame -> frame.snapshot().step() > 0 && !RuleOutcome.isRule(frame.plan()))
                .ifPresent(frame -> add(Entry.of(
                        instance,
                        KeptResult.of(frame.plan(), frame.snapshot()),
                        Entry.Origin.OPEN,
                        "The best of the open run so far.")));
        document.results()
                .best(instance, document.plan().objective())
                .filter(best -> best.maker().kind() != Maker.Kind.RULE)
                .ifPresent(this::entryOf);
    }

    private void showAsked(List<KeptResult> asked) {
        if (asked.isEmpty()) return;
        Entry upper = entryOf(asked.get(0));
        Entry lower = entryOf(asked.get(asked.size() - 1));
        // A result that is compared with itself waits for the first row that differs.
        isSettled = !upper.equals(lower);
        reference.setValue(upper);
        table.getSelectionModel()
                .select(
                        isSettled
                                ? lower
                                : entries.stream()
                                        .filter(this::differsFromReference)
                                        .findFirst()
                                        .orElse(lower));
        isSettled |= differsFromReference(chosen.getValue());
    }

    /** Its row, which is added if need be. */
    private Entry entryOf(KeptResult result) {
        return entries.stream()
                .filter(entry -> entry.result().isTwinOf(result))
                .findFirst()
                .orElseGet(() -> {
                    Entry entry = Entry.of(
                            instance,
                            result,
                            Entry.Origin.OPEN,
                            Words.sentence("A kept result: " + result.maker().inWords()));
                    add(entry);
                    return entry;
                });
    }

    private boolean differsFromReference(Entry entry) {
        return reference.getValue() == null
                || !entry.result().values().equals(reference.getValue().result().values());
    }

    /** One after another, so that closing the dialog ends the work. */
    private void runRules(Iterator<Plan> plans) {
        if (!plans.hasNext()) {
            table.markTheBest();
            // The rule that is open must not hide below the fold.
            if (!large.isSelected())
                entries.stream()
                        .filter(entry -> entry.origin() == Entry.Origin.RULE
                                && entry.result()
                                        .maker()
                                        .method()
                                        .equals(session.plan().method().id()))
                        .findFirst()
                        .ifPresent(open -> {
                            table.getSelectionModel().select(open);
                            table.scrollTo(Math.max(0, table.getItems().indexOf(open) - 3));
                        });
            return;
        }
        Plan plan = plans.next();
        Background.runAlone(
                () -> Entry.ofRule(plan),
                entry -> {
                    if (getScene() == null) return;
                    entry.ifPresentOrElse(this::addRule, () -> conversation
                            .notices()
                            .inform(plan.method().title() + " was unfinished at the time limit, and is left out."));
                    runRules(plans);
                },
                conversation.notices()::problem);
    }

    private void addRule(Entry rule) {
        if (entries.stream()
                .noneMatch(entry ->
                        entry.origin() == Entry.Origin.OPEN && entry.result().isTwinOf(rule.result()))) add(rule);
    }

    private void add(Entry entry) {
        entries.add(entry);
        if (entries.size() == 1) reference.setValue(entry);
        // A pin is often still the open schedule too, and the two would show no difference.
        if (isSettled || (entries.size() > 1 && !differsFromReference(entry))) return;
        table.getSelectionModel().select(entry);
        isSettled = entries.size() > 1;
    }

    private Entry pinned(KeptResult pin) {
        return Entry.of(instance, pin, Entry.Origin.PINNED, "A pin, which is saved with the workspace.");
    }

    private void showPinned(KeptResult pin) {
        Entry entry = pinned(pin);
        entries.removeIf(other -> other.label().equals(entry.label()));
        entries.add(0, entry);
        table.getSelectionModel().select(entry);
        table.scrollTo(entry);
    }

    /** The row stays until the dialog closes, so that it can be pinned again. */
    private void unpin() {
        Entry entry = chosen.getValue();
        session.apply(Edit.unpin(entry.result().name()));
        Entry loose = Entry.of(instance, entry.result(), Entry.Origin.OPEN, "No longer pinned.");
        entries.set(entries.indexOf(entry), loose);
        table.getSelectionModel().select(loose);
    }

    private void showCharts() {
        Entry upper = Optional.ofNullable(reference.getValue()).orElseGet(chosen::getValue);
        charts.set(
                Optional.ofNullable(chosen.getValue()).map(lower -> new StackedCharts(upper.result(), lower.result())));
    }

    private void exportTable() {
        List<Entry> rows = table.getItems().stream()
                .filter(entry -> entry.result().instance().problem() == instance.problem())
                .toList();
        Scoreboard board = new Scoreboard(
                Scoreboard.of(instance, List.of()).objectives(),
                rows.stream()
                        .map(entry -> new Pin(
                                entry.isCurrent() ? entry.result().name() : entry.label(),
                                entry.result().schedule()))
                        .toList(),
                rows.stream().map(entry -> entry.result().values()).toList());
        conversation.save(
                "Export the table",
                instance.name() + "-comparison.csv",
                file -> SafeFiles.write(file, board.contentOf(file)));
    }

    private void exportCharts() {
        charts.get().ifPresent(both -> conversation
                .dialogs()
                .show(PdfDialog.of(conversation, instance.name() + "-comparison.pdf", both.figure(instance.name()))));
    }
}
