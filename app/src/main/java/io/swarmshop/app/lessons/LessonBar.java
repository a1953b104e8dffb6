package io.swarmshop.app.lessons;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Toolbars;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.io.Workspace;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.lesson.internal.Courses;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Leads through a lesson, above the panes in which it plays. */
public final class LessonBar extends VBox {
    private record Place(Lesson lesson, int number) {
        Lesson.Page page() {
            return lesson.pages().get(number);
        }

        String instanceName() {
            return page().setup().plan().instance().name();
        }

        boolean isLast() {
            return number == lesson.pages().size() - 1;
        }
    }

    private final Display display;
    private final Conversation conversation;
    private final Opening opening;
    private final ObjectProperty<Mode.Name> mode;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>();
    private final ObjectProperty<PageWork> exercise = new SimpleObjectProperty<>();

    /** Whether the user has opened something else, and so left the page's scratch document. */
    private final ObservableValue<Boolean> elsewhere;

    private final LessonProgress progress;
    private final BooleanProperty offering;
    private final BooleanProperty ended = new SimpleBooleanProperty();
    private final Map<String, StringProperty> marks = new HashMap<>();
    private Runnable restoreViews = () -> {};
    private Optional<Lecture> lecture = Optional.empty();

    public LessonBar(Display display, Conversation conversation, Opening opening, ObjectProperty<Mode.Name> mode) {
        this.display = display;
        this.conversation = conversation;
        this.opening = opening;
        this.mode = mode;
        progress = new LessonProgress(conversation.preferences());
        offering = new SimpleBooleanProperty(progress.isOffering());
        ObservableValue<Boolean> onOwnWork = display.session()
                .watch(any -> display.session().store().scratch().isEmpty());
        elsewhere = place.flatMap(any -> onOwnWork).orElse(false);
        setId("lesson");
        getStyleClass().add("lesson");
        Action show = new Action("lesson-show", "Do it for me", this::solve);
        Action back = new Action("lesson-back", "Back", () -> turn(-1))
                .disabledWhen(place.map(now -> now.number() == 0).orElse(true));
        Action next = new Action("lesson-next", "Next", () -> turn(1))
                .showing(
                        place.map(now -> !now.isLast() ? "Next" : following(now).isPresent() ? "Next lesson" : "Finish")
                                .orElse(""),
                        new SimpleObjectProperty<>());
        Label number = Nodes.label(
                place.map(now ->
                        (now.number() + 1) + " of " + now.lesson().pages().size()),
                "muted");
        HBox header = Nodes.row(
                Nodes.label(place.map(now -> now.lesson().title()), "heading"),
                number,
                Nodes.shownWhen(ended, Nodes.label("The end", "heading")),
                Nodes.spacer(),
                Nodes.shownWhen(
                        place.map(now -> now.page().runs()
                                        || !now.page()
                                                .solved()
                                                .equals(now.page().setup()))
                                .orElse(false),
                        show.button()),
                back.button(),
                next.button(),
                new Action("lesson-close", "Close the lesson", this::close)
                        .withIcon(Feather.X)
                        .iconButton());
        Label aside = Nodes.label(
                place.map(now -> "This page is about " + now.instanceName()
                        + ". Turn it to go on with the lesson, or close it."),
                "muted");
        aside.setId("lesson-elsewhere");
        getChildren().addAll(Toolbars.oneStop(header), Nodes.shownWhen(elsewhere, aside));
        exercise.subscribe((before, now) -> {
            getChildren().remove(2, getChildren().size());
            if (now != null)
                getChildren()
                        .add(Nodes.shownWhen(
                                elsewhere.map(away -> !away),
                                new PageText(now, display.presentation().onProperty())));
        });
        for (ObservableValue<?> each :
                List.of(display.session().frameProperty(), display.session().watch(Document::mine)))
            each.subscribe((before, now) -> withExercise(PageWork::review));
        for (ObservableValue<?> each : List.of(
                display.selection().memberProperty(),
                display.selection().jobProperty(),
                display.selection().pointProperty(),
                display.selection().looks())) each.subscribe((before, now) -> withExercise(PageWork::looked));
        elsewhere.subscribe((before, away) -> {
            keepSecrets();
            if (away) display.presentation().askedProperty().set(Optional.empty());
        });
        Nodes.shownWhen(place.isNotNull(), this);
    }

    /** Takes Page Down and Page Up while a page is open. */
    public Optional<Clicker> clicker() {
        return lecture.filter(any -> !elsewhere.getValue()).map(Clicker.class::cast);
    }

    private void keepSecrets() {
        Secrets now = exercise.get() == null || elsewhere.getValue()
                ? Secrets.NONE
                : exercise.get().secrets();
        if (!now.equals(display.session().secretsProperty().get()))
            display.session().secretsProperty().set(now);
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        Courses.all().forEach((course, ids) -> {
            Menu menu = new Menu(course);
            for (Lessons.Entry entry : Lessons.entries())
                if (ids.contains(entry.id()))
                    menu.getItems().add(itemFor(entry, menu.getItems().size() + 1));
            items.add(menu);
        });
        items.add(new SeparatorMenuItem());
        items.add(new Action(
                        "lesson-open",
                        "Open a lesson file…",
                        () -> conversation.files().toOpen("Open a lesson").ifPresent(file -> open(file.toString())))
                .menuItem());
        return items;
    }

    private MenuItem itemFor(Lessons.Entry entry, int number) {
        StringProperty mark = marks.computeIfAbsent(entry.id(), id -> new SimpleStringProperty(progress.markOf(id)));
        return new Action("lesson-" + entry.id(), "", () -> open(entry::load))
                .showing(mark.map(now -> number + ". " + entry.title() + now), new SimpleObjectProperty<>())
                .menuItem();
    }

    /** A way into the first lesson, until a lesson has been opened or the offer declined. */
    public Node offer() {
        Action decline = new Action("lesson-decline", "No, thanks", () -> {
            progress.stopOffering();
            offering.set(false);
        });
        List<Button> buttons = List.of(
                Nodes.styled(
                        new Action(
                                        "lesson-first",
                                        "New here? Take the first lesson",
                                        () -> open(Lessons.entries().get(0)::load))
                                .button(),
                        Styles.FLAT,
                        Styles.ACCENT),
                decline.withIcon(Feather.X).iconButton());
        // The Lessons menu is the way in by keyboard.
        buttons.forEach(button -> button.setFocusTraversable(false));
        return Nodes.shownWhen(offering, Nodes.styled(Nodes.row(buttons.toArray(Node[]::new)), "lesson-offer"));
    }

    /** The id of the pane that the page wants to fill the window, or empty. */
    public ObservableValue<String> fill() {
        return place.flatMap(now -> elsewhere.map(away -> away ? "" : now.page().fill()))
                .orElse("");
    }

    /** Opens a lesson that is being written, at one of its pages. */
    public void open(Lesson lesson, int page) {
        show(new Place(lesson, page), () -> display.session().history().forget());
    }

    public void open(String fileOrId) {
        read(compiler -> Lessons.find(fileOrId, compiler));
    }

    private void open(Supplier<Lesson> bundled) {
        read(compiler -> bundled.get());
    }

    private void read(Function<Function<SourceFile, Method>, Lesson> source) {
        conversation
                .consent()
                .read(
                        source,
                        lesson -> show(
                                new Place(lesson, progress.pageOf(lesson)),
                                () -> display.session().history().forget()));
    }

    private void turn(int pages) {
        Place now = place.get();
        if (pages < 0 || !now.isLast())
            show(new Place(now.lesson(), now.number() + pages), () -> {
                // A later page's curve would give an earlier one's answer away.
                if (pages < 0) display.session().history().forget();
            });
        else {
            progress.finish(now.lesson());
            updateMarks();
            following(now).ifPresentOrElse(entry -> open(entry::load), this::close);
        }
    }

    /** A press too many must not put the lecturer's own work on the projector. */
    private void turnByClicker(int pages) {
        Place now = place.get();
        if (pages < 0 && now.number() == 0) return;
        if (pages < 0 || !now.isLast() || following(now).isPresent()) turn(pages);
        else ended.set(true);
    }

    private void close() {
        opening.leaveLesson(() -> {
            place.set(null);
            exercise.set(null);
            lecture = Optional.empty();
            keepSecrets();
            display.presentation().askedProperty().set(Optional.empty());
            restoreViews.run();
        });
    }

    /** What puts back the views that a lesson changes. */
    private Runnable viewsAsTheyAre() {
        Session session = display.session();
        int speed = session.playback().speedProperty().get();
        boolean explaining = session.explainingProperty().get();
        boolean landscape = display.selection().landscapeProperty().get();
        boolean inspecting = display.presentation().inspectingProperty().get();
        boolean critical = display.selection().criticalProperty().get();
        boolean graph = display.selection().graphProperty().get();
        return () -> {
            session.playback().speedProperty().set(speed);
            session.explainingProperty().set(explaining);
            display.selection().landscapeProperty().set(landscape);
            display.presentation().inspectingProperty().set(inspecting);
            display.selection().criticalProperty().set(critical);
            display.selection().graphProperty().set(graph);
            session.walkthrough().begin("", true);
        };
    }

    private static Optional<Lessons.Entry> following(Place now) {
        return Lessons.entries().stream()
                .dropWhile(entry -> !entry.id().equals(now.lesson().id()))
                .skip(1)
                .findFirst();
    }

    private void show(Place next, Runnable then) {
        opening.openPage(next.page().setup(), () -> {
            arrangeFor(next);
            then.run();
        });
    }

    private void arrangeFor(Place next) {
        Lesson.Page page = next.page();
        if (place.get() == null) {
            restoreViews = viewsAsTheyAre();
            display.session().playback().speedProperty().set(Speed.DEFAULT);
        }
        mode.set(Mode.Name.EXPLORE);
        if (OwnAlgorithms.sourceOf(page.setup().plan().method()).isPresent())
            display.session().offer(page.setup().plan().method());
        display.session().explainingProperty().set(page.explains());
        Selection selection = display.selection();
        selection.jobProperty().set(Selection.NONE);
        selection.memberProperty().set(page.view().member());
        selection.criticalProperty().set(false);
        selection.graphProperty().set(false);
        display.presentation().inspectingProperty().set(false);
        display.session().walkthrough().begin(page.view().part(), false);
        selection.landscapeProperty().set(!page.view().keys().isEmpty());
        if (!page.view().keys().isEmpty())
            selection.keysProperty().set(page.view().keys());
        display.presentation()
                .askedProperty()
                .set(Optional.of(new Presentation.Asked(
                        page.view().presented(),
                        page.sliders().stream().map(Parameter::id).collect(Collectors.toSet()))));
        ended.set(false);
        place.set(next);
        PageWork opened = new PageWork(display.session(), display.presentation(), conversation.notices(), page);
        exercise.set(opened);
        opened.settled.subscribe(any -> keepSecrets());
        lecture = Optional.of(new Lecture(display, opened, new Lecture.Pages() {
            @Override
            public void turn(int pages) {
                turnByClicker(pages);
            }

            @Override
            public void load(Workspace state) {
                opening.openPage(state, () -> {});
            }
        }));
        progress.reach(next.lesson(), next.number());
        offering.set(false);
        updateMarks();
    }

    private void updateMarks() {
        marks.forEach((id, mark) -> mark.set(progress.markOf(id)));
    }

    private void withExercise(Consumer<PageWork> action) {
        Optional.ofNullable(exercise.get()).ifPresent(action);
    }

    private void solve() {
        Lesson.Page page = place.get().page();
        withExercise(now -> now.settled.set(true));
        opening.openPage(page.solved(), () -> {
            if (page.runs()) display.session().transport().togglePlay();
        });
    }
}
