package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.theme.Look;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Shows a table as it is and the schedule that it leads to, and lets the user say what was guessed wrong or left in doubt. */
final class TableDialog extends PreviewDialog {
    private static final String AUTOMATIC = "Automatic";
    /** Each begins with a name that {@link TextFile#charsetNamed} knows. */
    private static final List<String> ENCODINGS = List.of(
            AUTOMATIC,
            "UTF-8",
            "windows-1252 (Western)",
            "windows-1250 (Central European)",
            "windows-1251 (Cyrillic)",
            "windows-1253 (Greek)",
            "windows-1254 (Turkish)",
            "windows-1255 (Hebrew)",
            "windows-1256 (Arabic)",
            "GBK (Simplified Chinese)",
            "cp950 (Traditional Chinese)",
            "cp932 (Japanese)",
            "cp949 (Korean)");

    private final TableSource source;
    private final RoleGrid grid = new RoleGrid(this::giveRole);
    private final BooleanProperty across = new SimpleBooleanProperty();
    private final ComboBox<Problem> problems = Nodes.comboBox("Problem", Problem::title);
    private final StringProperty notes = new SimpleStringProperty("");
    private ReadOptions options = ReadOptions.NONE;
    private TablePreview shown;
    private Optional<Problem> wanted = Optional.empty();
    /** Set while the controls are being made to follow a reading. */
    private boolean following;

    TableDialog(Look look, TableSource source, TablePreview first, Consumer<Reading> use) {
        super(look, "Open " + source.name(), "Open");
        this.source = source;
        shown = first;
        Survey table = first.table().orElseThrow();
        onConfirmed(any -> reading().ifPresent(use));
        problems.setId("table-problem");
        Nodes.onPick(problems, problem -> {
            if (following) return;
            wanted = Optional.of(problem);
            follow(shown);
        });
        across.subscribe(() -> {
            if (!following) turn();
        });
        HBox choices = Nodes.row(
                Nodes.label("Jobs go"),
                Nodes.either("jobs-across", "Down", "Across", across),
                Nodes.gap(),
                Nodes.shownWhen(problems.valueProperty().isNotNull(), Nodes.row(Nodes.label("Read as"), problems)));
        if (source.isFile() && table.sheet().isEmpty()) addAtLeft(Nodes.label("Encoding"), encodings());
        Label assumed = Nodes.paragraph(notes, "pending-text");
        assumed.setId("reading-notes");
        setControls(Nodes.section(choices, Nodes.growing(grid), assumed), Math.max(460, RoleGrid.widthFor(table)));
        follow(first);
    }

    private ComboBox<String> encodings() {
        ComboBox<String> box = Nodes.comboBox("Encoding", (String name) -> name);
        box.setId("table-encoding");
        box.getItems().setAll(ENCODINGS);
        box.setValue(AUTOMATIC);
        Nodes.onPick(
                box,
                name -> readWith(new ReadOptions(
                        options.hints(),
                        options.columns(),
                        Optional.of(name)
                                .filter(any -> !name.equals(AUTOMATIC))
                                .map(any -> TextFile.charsetNamed(name.replaceFirst(" .*", ""))))));
        return box;
    }

    /** Roles given to columns mean nothing for rows. */
    private void turn() {
        Hints.Rows rows = across.get() ? Hints.Rows.MACHINES : Hints.Rows.JOBS;
        readWith(new ReadOptions(new Hints(Optional.empty(), Optional.of(rows)), Map.of(), options.encoding()));
    }

    /** Also pins which way the jobs go, since the role would otherwise come to mean another line. */
    private void giveRole(int index, Role role) {
        answer(new Doubt.Answer(role.id(), shown.table().map(Survey::turned), Map.of(shown.keyOf(index), role)));
    }

    private void answer(Doubt.Answer answer) {
        readWith(TablePreview.answered(options, answer));
    }

    private void readWith(ReadOptions next) {
        options = next;
        preview.await();
        Background.run(
                () -> source.read(next),
                result -> {
                    if (options.equals(next)) follow(result);
                },
                failure -> preview.refuse(Notices.explain(failure)));
    }

    private void follow(TablePreview result) {
        shown = result;
        following = true;
        result.table().ifPresent(table -> {
            grid.show(table, result.fault().isEmpty());
            across.set(table.turned());
        });
        if (!problems.getItems().equals(result.problems())) problems.getItems().setAll(result.problems());
        problems.setValue(reading().map(Reading::problem).orElse(null));
        problems.setDisable(result.problems().size() < 2);
        following = false;
        Stream<String> several = reading()
                .map(reading -> reading.instances().size())
                .filter(count -> count > 1)
                .map(count ->
                        "this is the first of " + Names.count(count, "instance") + ", and Open asks which you want")
                .stream();
        notes.set(source.inWords(
                Stream.concat(several, result.notes().stream()).distinct().toList()));
        reading()
                .ifPresentOrElse(
                        reading -> preview.show(() -> reading.instances().get(0)),
                        () -> preview.ask(source.unplaced(result.fault().orElseThrow()), answerButtons()));
    }

    private List<Button> answerButtons() {
        return IntStream.range(0, shown.answers().size())
                .mapToObj(index -> {
                    Doubt.Answer answer = shown.answers().get(index);
                    return new Action("answer-" + (index + 1), answer.label(), () -> answer(answer)).button();
                })
                .toList();
    }

    private Optional<Reading> reading() {
        return Stream.concat(
                        shown.readings().stream().filter(reading -> wanted.equals(Optional.of(reading.problem()))),
                        shown.readings().stream())
                .findFirst();
    }
}
