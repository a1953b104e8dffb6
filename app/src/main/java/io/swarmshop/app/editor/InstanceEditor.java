package io.swarmshop.app.editor;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.Unsaved;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.shell.Question;
import io.swarmshop.app.shell.Recovery;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.History;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Point;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.problem.function.TypedFunction;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.problem.setups.internal.Cities;
import io.swarmshop.table.Book;
import io.swarmshop.table.Book.Spot;
import io.swarmshop.table.Draft;
import io.swarmshop.table.Layout;
import io.swarmshop.table.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** The sheets of an instance, checked after every change. Nothing reaches the window before OK. */
public final class InstanceEditor extends OverlayDialog {
    private record Verdict(Optional<Instance> instance, String words, Optional<Spot> fault) {
        static Verdict on(Book book) {
            List<String> notes = new ArrayList<>();
            try {
                Instance instance = book.instance(notes::add);
                notes.add(0, ProblemKind.of(instance).title() + ", " + instance.sizeInWords());
                return new Verdict(
                        Optional.of(instance),
                        notes.stream().limit(3).map(Words::sentence).collect(joining(" ")),
                        Optional.empty());
            } catch (InputException fault) {
                return new Verdict(Optional.empty(), Words.sentence(fault.getMessage()), book.spotOf(fault));
            }
        }
    }

    /** Undoing returns to the place of the change. */
    private record State(Book book, Spot changedAt, ProblemKind kind) {}

    private final Session session;
    private final Dialogs dialogs;
    private final Opening opening;
    private final Recovery recovery;
    private final boolean isNew;
    private final ObjectProperty<History<State>> history;
    private final SheetView view;
    private final SheetInput input;
    private final ListView<String> pages = Nodes.styled(new ListView<>(), "sheet-list");
    private final Label verdict = Nodes.styled(new Label(), "verdict");
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>();
    private final AtomicInteger checks = new AtomicInteger();
    private Book untouched;
    private Optional<Spot> fault = Optional.empty();
    private Subscription closing = Subscription.EMPTY;
    private boolean showing;

    private InstanceEditor(
            Session session, Dialogs dialogs, Opening opening, Recovery recovery, Book book, boolean isNew) {
        super(isNew ? "New instance" : "Edit " + session.plan().instance().name(), "Cancel");
        this.session = session;
        this.dialogs = dialogs;
        this.opening = opening;
        this.recovery = recovery;
        this.isNew = isNew;
        untouched = book;
        view = Nodes.growing(new SheetView(book, true));
        view.setId("editor-grid");
        input = new SheetInput(view, this::edit);
        history = new SimpleObjectProperty<>(
                History.of(new State(book, view.cursor.get(), ProblemKind.of(book.problem()))));
        pages.setId("editor-sheets");
        pages.setAccessibleText("Sheets");
        pages.getSelectionModel().selectedIndexProperty().subscribe(index -> {
            if (!showing && index.intValue() >= 0) turnTo(index.intValue());
        });
        pages.setOnMouseClicked(click -> view.table.requestFocus());
        verdict.setId("editor-verdict");
        verdict.setWrapText(true);
        verdict.setOnMouseClicked(click -> goToFault());
        turnTo(0);
        check(any -> {});

        VBox sheet = Nodes.section(tools(), view, Nodes.paragraph(layout.map(Layout::advice), "caption"));
        HBox body = Nodes.styled(new HBox(pages, Nodes.growing(sheet)), "dialog-body");
        body.setPrefSize(1040, 500);
        setBody(body);
        addAtLeft(verdict);
        confirmWith(new Action("confirm", "OK", this::confirm));
        dismissWith(() -> leave(() -> {}));
        startFocusOn(view.table);
        addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        addEventFilter(KeyEvent.KEY_PRESSED, this::turnByKey);
        sceneProperty().subscribe(() -> closing.unsubscribe());
        sceneProperty().subscribe(this::keepForRecovery);
        history.subscribe(this::keepForRecovery);
        if (isNew) addAtLeft(problemPicker());
    }

    public static Action editAction(
            Session session, Look look, Notices notices, Dialogs dialogs, Opening opening, Recovery recovery) {
        return new Action("edit-instance", "Edit…", () -> {
                    Instance instance = session.plan().instance();
                    if (!Traits.of(instance).isScheduled()
                            || Cities.of(instance).isPresent())
                        dialogs.show(new TypedInstanceDialog(look, opening, instance, false));
                    else
                        Background.run(
                                () -> Book.of(instance),
                                book -> dialogs.show(
                                        new InstanceEditor(session, dialogs, opening, recovery, book, false)),
                                notices::problem);
                })
                .withShortcut("Shortcut+Shift+E");
    }

    public static Action newAction(Session session, Dialogs dialogs, Opening opening, Recovery recovery) {
        return new Action(
                        "new-instance",
                        "New from a table…",
                        () -> dialogs.show(new InstanceEditor(
                                session, dialogs, opening, recovery, Book.blank(Problem.FLOW_SHOP), true)))
                .withShortcut("Shortcut+Shift+N");
    }

    public static Action newFunctionAction(Look look, Dialogs dialogs, Opening opening) {
        return new Action(
                "new-function",
                "New function…",
                () -> dialogs.show(new TypedInstanceDialog(
                        look,
                        opening,
                        new TypedFunction("my-function", "x^2 + y^2 + 4*sin(2*x)*cos(2*y)", -4, 4),
                        true)));
    }

    public static Action newMapAction(Look look, Dialogs dialogs, Opening opening) {
        Cities corners = Cities.plain(
                "my-map",
                List.of("A", "B", "C", "D"),
                List.of(new Point(0, 0), new Point(400, 40), new Point(360, 300), new Point(30, 260)));
        return new Action(
                "new-map",
                "New map…",
                () -> dialogs.show(new TypedInstanceDialog(look, opening, corners.instance(), true)));
    }

    /** Opens the editor on what was being typed when the program ended. */
    public static void resume(
            Session session, Dialogs dialogs, Opening opening, Recovery recovery, Unsaved.Typing typing) {
        Book typed = typing.book();
        InstanceEditor editor = new InstanceEditor(
                session,
                dialogs,
                opening,
                recovery,
                typing.isNew()
                        ? Book.blank(typed.problem())
                        : Book.of(session.plan().instance()),
                typing.isNew());
        Spot start = Typing.firstCell(typed, 0);
        editor.move(editor.history.get().then(new State(typed, start, ProblemKind.of(typed.problem()))), start);
        dialogs.show(editor);
    }

    private void keepForRecovery() {
        recovery.setTyping(Optional.of(new Unsaved.Typing(book(), isNew))
                .filter(any -> getScene() != null && !book().equals(untouched)));
    }

    private Book book() {
        return history.get().now().book();
    }

    private Node problemPicker() {
        ComboBox<ProblemKind> picker = Nodes.comboBox("Problem", ProblemKind::title);
        picker.setVisibleRowCount(ProblemKind.all().size());
        picker.setId("editor-problem");
        picker.setMinWidth(USE_PREF_SIZE);
        picker.getItems()
                .setAll(ProblemKind.all().stream()
                        .filter(ProblemKind::hasSheets)
                        .toList());
        history.subscribe(states -> picker.setValue(states.now().kind()));
        Nodes.onPick(picker, problem -> {
            if (problem.equals(history.get().now().kind())) return;
            input.commit();
            Spot start = Typing.firstCell(Book.blank(problem), 0);
            if (book().equals(untouched)) untouched = Book.blank(problem);
            move(history.get().then(new State(Book.blank(problem), start, problem)), start);
            input.startHere();
            if (!picker.isShowing()) view.table.requestFocus();
        });
        picker.setOnHidden(hidden -> view.table.requestFocus());
        return picker;
    }

    private Node tools() {
        return Nodes.row(
                forAxis(
                        "row",
                        Layout::rowNoun,
                        () -> grow(
                                draft -> draft.addRow(page(), view.cursor.get().row()), 1, 0),
                        () -> edit(draft ->
                                backwards(view.markedFilledRows()).forEach(row -> draft.removeRow(page(), row)))),
                forAxis(
                        "column",
                        now -> now.columnNoun().filter(noun -> !now.rowNoun().equals(Optional.of(noun))),
                        () -> grow(
                                draft -> draft.addColumn(
                                        page(), view.cursor.get().column()),
                                0,
                                1),
                        () -> edit(draft ->
                                backwards(view.markedColumns()).forEach(column -> draft.removeColumn(page(), column)))),
                Nodes.spacer(),
                Nodes.paragraph(view.place, "muted"),
                tool("paste", "Paste", input::paste)
                        .withIcon(Feather.CLIPBOARD)
                        .withShortcut("Shortcut+V")
                        .iconButton(),
                tool("undo", "Undo", this::undo)
                        .withIcon(Feather.CORNER_UP_LEFT)
                        .withShortcut("Shortcut+Z")
                        .disabledWhen(history.map(now -> !now.canUndo()))
                        .iconButton(),
                tool("redo", "Redo", this::redo)
                        .withIcon(Feather.CORNER_UP_RIGHT)
                        .withShortcut("Shortcut+Shift+Z")
                        .disabledWhen(history.map(now -> !now.canRedo()))
                        .iconButton());
    }

    private Node forAxis(String id, Function<Layout, Optional<String>> nounOf, Runnable add, Runnable remove) {
        ObservableValue<Optional<String>> noun = layout.map(nounOf);
        return Nodes.shownWhen(
                noun.map(Optional::isPresent),
                Nodes.row(
                        tool("add-" + id, "", add)
                                .showing(
                                        noun.map(now -> "Add " + now.orElse("")),
                                        new SimpleObjectProperty<>(Feather.PLUS))
                                .button(),
                        tool("remove-" + id, "", remove)
                                .showing(
                                        noun.map(now -> "Remove " + now.orElse("")),
                                        new SimpleObjectProperty<>(Feather.MINUS))
                                .button()));
    }

    private Action tool(String id, String text, Runnable effect) {
        return new Action("editor-" + id, text, () -> {
            input.commit();
            effect.run();
            view.table.requestFocus();
        });
    }

    private int page() {
        return view.cursor.get().page();
    }

    private static List<Integer> backwards(IntStream indices) {
        return indices.boxed().sorted(Comparator.reverseOrder()).toList();
    }

    private void pressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) leave(() -> {});
        else if (key.isShortcutDown() && key.getCode() == KeyCode.ENTER) confirm();
        else if (key.isShortcutDown() && key.getCode() == KeyCode.Z && !key.isShiftDown()) undo();
        else if (key.isShortcutDown() && (key.getCode() == KeyCode.Y || key.getCode() == KeyCode.Z)) redo();
        else return;
        key.consume();
    }

    private void turnByKey(KeyEvent key) {
        if (!key.isShortcutDown() || (key.getCode() != KeyCode.PAGE_DOWN && key.getCode() != KeyCode.PAGE_UP)) return;
        turnTo(Math.floorMod(
                page() + (key.getCode() == KeyCode.PAGE_DOWN ? 1 : -1),
                book().pages().size()));
        view.table.requestFocus();
        key.consume();
    }

    private void turnTo(int page) {
        input.commit();
        show(Typing.firstCell(book(), page));
        input.startHere();
    }

    private void grow(Consumer<Draft> change, int down, int across) {
        List<String> before = headings(down > 0);
        int row = Math.min(view.cursor.get().row(), view.page().rows().size() - 1);
        edit(change);
        int column = view.cursor.get().column();
        // A numbered row or column may go last, and the cursor follows it there.
        List<String> after = headings(down > 0);
        int added = IntStream.range(0, after.size())
                .filter(place -> !after.get(place).isEmpty() && !before.contains(after.get(place)))
                .findFirst()
                .orElse(down > 0 ? row + down : column + across);
        view.moveTo(down > 0 ? added : row, down > 0 ? column : added, false);
    }

    private List<String> headings(boolean ofRows) {
        List<List<String>> rows = book().pages().get(page()).rows();
        return ofRows ? rows.stream().map(cells -> cells.get(0)).toList() : rows.get(0);
    }

    private void edit(Consumer<Draft> change) {
        Draft draft = new Draft(book());
        try {
            change.accept(draft);
        } catch (InputException refusal) {
            display(new Verdict(Optional.empty(), Words.sentence(refusal.getMessage()), Optional.empty()));
            return;
        }
        Book edited = draft.book();
        if (!edited.equals(book()))
            move(
                    history.get()
                            .then(new State(
                                    edited,
                                    view.cursor.get(),
                                    history.get().now().kind())),
                    view.cursor.get());
    }

    private void undo() {
        if (history.get().canUndo())
            move(history.get().undo(), history.get().now().changedAt());
    }

    private void redo() {
        if (history.get().canRedo())
            move(history.get().redo(), history.get().redo().now().changedAt());
    }

    private void move(History<State> next, Spot spot) {
        history.set(next);
        show(spot);
        view.reveal();
        check(any -> {});
    }

    private void show(Spot spot) {
        view.show(book(), spot);
        layout.set(Layout.of(book(), page()));
        List<String> titles = book().pages().stream().map(Page::title).toList();
        showing = true;
        try {
            if (!titles.equals(pages.getItems())) pages.getItems().setAll(titles);
            pages.getSelectionModel().select(page());
        } finally {
            showing = false;
        }
    }

    /** Only the newest check counts, so that fast typing queues no stale work. */
    private void check(Consumer<Verdict> then) {
        Book book = book();
        int number = checks.incrementAndGet();
        Background.run(
                () -> number == checks.get() ? Optional.of(Verdict.on(book)) : Optional.<Verdict>empty(),
                result -> result.filter(any -> number == checks.get()).ifPresent(found -> {
                    display(found);
                    then.accept(found);
                }),
                failure -> display(new Verdict(Optional.empty(), Notices.explain(failure), Optional.empty())));
    }

    private void display(Verdict found) {
        verdict.setText(found.words());
        verdict.pseudoClassStateChanged(Styles.STATE_DANGER, found.instance().isEmpty());
        fault = found.fault();
        view.markFault(fault);
    }

    private void goToFault() {
        input.commit();
        fault.ifPresent(this::show);
        view.reveal();
        view.table.requestFocus();
    }

    private void confirm() {
        input.commit();
        check(found -> found.instance().map(this::withItsPlaces).ifPresentOrElse(this::deliver, this::goToFault));
    }

    /** The sheets do not hold the places by which a tour with given distances is drawn. */
    private Instance withItsPlaces(Instance edited) {
        List<Point> places = session.plan().instance().places();
        return !isNew
                        && edited instanceof SetupCoordination plant
                        && plant.isCyclic()
                        && plant.stages().size() == 1
                        && plant.batches().size() == places.size()
                ? plant.withPlaces(places)
                : edited;
    }

    /** Stays open until the instance is, since the user may yet refuse to drop other work for it. */
    private void deliver(Instance instance) {
        if (getScene() == null) return;
        if (instance.equals(session.plan().instance())) {
            close();
            return;
        }
        closing.unsubscribe();
        closing = session.planProperty().subscribe((before, plan) -> {
            if (plan.instance().equals(instance)) close();
        });
        if (isNew) opening.openNew(instance);
        else opening.openEdited(instance);
    }

    @Override
    public void leave(Runnable then) {
        input.commit();
        if (book().equals(untouched)) {
            super.leave(then);
            return;
        }
        new Question(
                        dialogs,
                        "Discard your changes?",
                        "What you have entered in the table will be lost.",
                        "Keep editing")
                .dropping("Discard", () -> super.leave(then))
                .ask();
    }
}
