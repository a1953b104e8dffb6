package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.controls.TypedField;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.theme.Look;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.ChoicesFile;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Block;
import io.swarmshop.table.internal.sheets.Tables;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Shows a table as it is and the schedule that it leads to, and lets the user say what was guessed wrong or left in doubt. */
final class TableDialog extends PreviewDialog {
    private static final double LEAST_WIDTH = 520;
    private static final double NOTES_HEIGHT = 104;
    private static final Pattern PLACE = Pattern.compile("(?:(.*?), )?row (\\d{1,9}), column ([A-Z]{1,3})\\b");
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
    private final RoleGrid grid =
            new RoleGrid(new RoleMenu(this::edits, this::readWith), row -> readWith(edits().headerRow(row)));
    private final BooleanProperty across = new SimpleBooleanProperty();
    private final BooleanProperty isMain = new SimpleBooleanProperty();
    private final BooleanProperty hasClock = new SimpleBooleanProperty();
    private final BooleanProperty hasNoChoices = new SimpleBooleanProperty();
    private final BooleanProperty ignoresRest = new SimpleBooleanProperty();
    private final ComboBox<Problem> problems = Nodes.comboBox("Problem", this::titleOf);
    private final TypedField block = new TypedField("Block of cells", range -> readWith(edits().block(range)));
    private final TypedField begins =
            new TypedField("When the plan begins", moment -> readWith(edits().beginning(moment)));
    private final ComboBox<String> encodings = Nodes.comboBox("Encoding", (String name) -> name);
    private final ObjectProperty<String> sheet = new SimpleObjectProperty<>("");
    private final StringProperty notes = new SimpleStringProperty("");
    private ReadOptions options = ReadOptions.NONE;
    private Optional<ReadOptions> remembered = Optional.empty();
    private TablePreview shown;
    private Optional<Problem> wanted = Optional.empty();

    /** Set while the controls are being made to follow a reading. */
    private boolean following;

    TableDialog(
            Look look,
            TableSource source,
            TablePreview first,
            BiConsumer<Reading, ChoicesFile> use,
            Consumer<ChoicesFile> save) {
        super(look, "Open " + source.name(), "Open");
        this.source = source;
        shown = first;
        Survey table = first.table().orElseThrow();
        sheet.set(table.sheet());
        sheet.subscribe(() -> showSheet());
        onConfirmed(any -> reading().ifPresent(reading -> use.accept(reading, choices())));
        problems.setId("table-problem");
        Nodes.onPick(problems, problem -> {
            if (following) return;
            wanted = Optional.of(problem);
            follow(shown);
        });
        across.subscribe(() -> {
            if (!following) readWith(edits().turned(across.get()));
        });
        if (source.isFile() && table.sheet().isEmpty()) addAtLeft(Nodes.label("Encoding"), withEncodings());
        addAtLeft(
                new Action("start-again", "Start again", this::startAgain)
                        .disabledWhen(hasNoChoices)
                        .button(),
                new Action("save-choices", "Save the choices…", () -> save.accept(choices()))
                        .disabledWhen(hasNoChoices)
                        .button());
        Label assumed = Nodes.paragraph(notes, "pending-text");
        assumed.setId("reading-notes");
        VBox controls = Nodes.section(
                layoutRow(),
                Nodes.growing(grid),
                blockRow(),
                Nodes.shownWhen(
                        block.problem().map(text -> !text.isEmpty()), Nodes.paragraph(block.problem(), "refusal")),
                Nodes.shownWhen(
                        begins.problem().map(text -> !text.isEmpty()), Nodes.paragraph(begins.problem(), "refusal")),
                notesPane(assumed));
        if (first.sheets().size() > 1) controls.getChildren().add(1, sheetButtons(first.sheets()));
        setControls(
                controls,
                Math.max(
                        LEAST_WIDTH,
                        first.sheets().stream()
                                .mapToDouble(RoleGrid::widthFor)
                                .max()
                                .orElse(0)));
        follow(first);
    }

    /** Starts from the choices with which a file of the same headings was opened. */
    TableDialog recalling(ReadOptions earlier) {
        wanted = earlier.alternatives()
                ? Optional.of(Problem.FLEXIBLE_JOB_SHOP)
                : earlier.hints().problem();
        remembered = Optional.of(new ReadOptions(
                new Hints(Optional.empty(), earlier.hints().rows()), earlier.choices(), earlier.encoding(), false));
        readWith(remembered.get());
        return this;
    }

    /** Every note can be read, and many do not squeeze the table. */
    private ScrollPane notesPane(Label assumed) {
        ScrollPane pane = Nodes.scrolling(assumed);
        pane.minHeightProperty()
                .bind(assumed.heightProperty().map(height -> Math.min(NOTES_HEIGHT, height.doubleValue() + 2)));
        pane.maxHeightProperty().bind(pane.minHeightProperty());
        return pane;
    }

    private HBox layoutRow() {
        HBox turning = Nodes.row(Nodes.label("Jobs go"), Nodes.either("jobs-across", "Down", "Across", across));
        turning.disableProperty().bind(isMain.not());
        return Nodes.row(
                turning,
                Nodes.gap(),
                Nodes.shownWhen(problems.valueProperty().isNotNull(), Nodes.row(Nodes.label("Read as"), problems)));
    }

    private HBox blockRow() {
        block.setId("table-block");
        block.setPromptText("A3:F20");
        block.setPrefColumnCount(5);
        Tips.give(block, "The cells to read, with the header first. A3:F reads down to an empty row.");
        begins.setId("table-begins");
        begins.setPromptText("2027-03-01 06:00");
        begins.setPrefColumnCount(10);
        Button ignore = new Action("ignore-rest", "Ignore the rest", () -> readWith(edits().ignoringTheRest()))
                .disabledWhen(ignoresRest)
                .button();
        Tips.give(ignore, "Leaves out every column that is in doubt");
        return Nodes.row(
                Nodes.label("Block"),
                block,
                Nodes.shownWhen(hasClock, Nodes.row(Nodes.label("Begins"), begins)),
                Nodes.spacer(),
                ignore);
    }

    private Node sheetButtons(List<Survey> sheets) {
        FlowPane buttons = Nodes.styled(new FlowPane(), "sheet-choices");
        for (Survey each : sheets) {
            ToggleButton button = Nodes.choice(
                    "table-sheet-" + (buttons.getChildren().size() + 1), each.sheet(), sheet, each.sheet());
            button.setMnemonicParsing(false);
            buttons.getChildren().add(button);
        }
        return buttons;
    }

    private ComboBox<String> withEncodings() {
        encodings.setId("table-encoding");
        encodings.getItems().setAll(ENCODINGS);
        encodings.setValue(AUTOMATIC);
        Nodes.onPick(encodings, name -> {
            if (!following) readWith(options.withEncoding(charsetOf(name)));
        });
        return encodings;
    }

    private static Optional<Charset> charsetOf(String name) {
        return Optional.of(name)
                .filter(any -> !name.equals(AUTOMATIC))
                .map(any -> TextFile.charsetNamed(name.replaceFirst(" .*", "")));
    }

    private ChoiceEdits edits() {
        return new ChoiceEdits(
                options,
                shown,
                shown.sheets().stream()
                        .filter(each -> each.sheet().equals(sheet.get()))
                        .findFirst()
                        .or(shown::table)
                        .orElse(Survey.untouched("", List.of())));
    }

    private ChoicesFile choices() {
        return ChoicesFile.of(
                reading()
                        .filter(reading -> !reading.equals(shown.readings().get(0)))
                        .map(reading -> options.withProblem(
                                isParallel(reading)
                                        ? ProblemKind.PARALLEL_MACHINES.id()
                                        : reading.problem().id()))
                        .orElse(options),
                shown);
    }

    private String titleOf(Problem problem) {
        return shown.readings().stream().anyMatch(reading -> reading.problem() == problem && isParallel(reading))
                ? ProblemKind.PARALLEL_MACHINES.title()
                : problem.title();
    }

    private static boolean isParallel(Reading reading) {
        return ProblemKind.of(reading.instances().get(0)).equals(ProblemKind.PARALLEL_MACHINES);
    }

    private void startAgain() {
        wanted = Optional.empty();
        readWith(ReadOptions.NONE);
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

    private void showSheet() {
        ChoiceEdits now = edits();
        grid.show(now.sheet(), shown.fault().isEmpty() && now.isMain(), now.block());
        block.display(now.block().map(Block::range).orElse(""));
        isMain.set(now.isMain());
    }

    private void follow(TablePreview result) {
        shown = result;
        following = true;
        showSheet();
        result.fault().ifPresent(this::reveal);
        result.table().ifPresent(table -> across.set(table.turned()));
        if (!problems.getItems().equals(result.problems())) problems.getItems().setAll(result.problems());
        problems.setValue(reading().map(Reading::problem).orElse(null));
        problems.setDisable(result.problems().size() < 2);
        encodings.setValue(ENCODINGS.stream()
                .filter(name -> charsetOf(name).equals(options.encoding()))
                .findFirst()
                .orElse(AUTOMATIC));
        following = false;
        begins.display(options.choices().begins().map(Clock::write).orElse(""));
        hasClock.set(options.choices().begins().isPresent()
                || result.answers().stream()
                        .anyMatch(answer -> answer.choices().begins().isPresent()));
        hasNoChoices.set(options.equals(ReadOptions.NONE) && wanted.isEmpty());
        ignoresRest.set(options.choices().columns().containsKey(TableChoices.THE_REST));
        Stream<String> several = reading()
                .map(reading -> reading.instances().size())
                .filter(count -> count > 1)
                .map(count ->
                        "this is the first of " + Names.count(count, "instance") + ", and Open asks which you want")
                .stream();
        Stream<String> recalled = remembered
                .filter(options::equals)
                .map(any -> "read with your choices for the last file with these headings"
                        + (hasClock.get() ? "; check when the plan begins" : ""))
                .stream();
        List<String> all = Stream.of(recalled, several, result.notes().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        notes.set(
                all.stream().map(note -> Words.sentence(source.unplaced(note))).collect(Collectors.joining("\n")));
        reading()
                .ifPresentOrElse(
                        reading -> preview.show(() -> reading.instances().get(0)),
                        () -> ask(source.unplaced(result.fault().orElseThrow())));
    }

    /** Open is disabled meanwhile, so the focus would rest on Cancel, and Enter would close the preview. */
    private void ask(String question) {
        List<Button> answers = answerButtons();
        preview.ask(question, answers);
        if (answers.isEmpty()) return;
        startFocusOn(answers.get(0));
        if (getScene() != null && getScene().getFocusOwner() instanceof Button now && now.isCancelButton())
            answers.get(0).requestFocus();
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

    /** Shows the cell that a question or a fault begins with. */
    private void reveal(String fault) {
        Matcher place = PLACE.matcher(source.unplaced(fault));
        if (!place.lookingAt()) return;
        if (shown.sheets().stream().anyMatch(each -> each.sheet().equals(place.group(1)))) sheet.set(place.group(1));
        grid.reveal(Integer.parseInt(place.group(2)) - 1, Tables.columnOf(place.group(3)));
    }
}
