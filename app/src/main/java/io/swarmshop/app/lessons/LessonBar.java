package io.swarmshop.app.lessons;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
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

        boolean isLast() {
            return number == lesson.pages().size() - 1;
        }
    }

    private final Workbench bench;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>();

    public LessonBar(Workbench bench) {
        this.bench = bench;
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
        getChildren()
                .addAll(
                        header,
                        line("", Lesson.Page::say),
                        line("Try", Lesson.Page::task),
                        line("Notice", Lesson.Page::notice));
        Nodes.shownWhen(place.isNotNull(), this);
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        for (Lessons.Entry entry : Lessons.entries())
            items.add(new Action(
                            "lesson-" + entry.id(), (items.size() + 1) + ". " + entry.title(), () -> open(entry::load))
                    .menuItem());
        items.add(new SeparatorMenuItem());
        items.add(new Action("lesson-open", "Open a lesson file…", () -> bench.files()
                        .toOpen("Open a lesson")
                        .ifPresent(file -> open(file.toString())))
                .menuItem());
        return items;
    }

    /** The id of the pane that the page wants to fill the window, or empty. */
    public ObservableValue<String> fill() {
        return place.map(now -> now.page().fill()).orElse("");
    }

    public void open(String fileOrId) {
        open(() -> Lessons.find(fileOrId));
    }

    private void open(Supplier<Lesson> source) {
        Runnable load = () -> Background.run(source, lesson -> show(new Place(lesson, 0)), bench.notices()::problem);
        if (isUnderWay()) load.run();
        else bench.work().beforeDropping(load);
    }

    /** Within a lesson, a schedule made by hand is an exercise; on any other instance it is the user's work. */
    private boolean isUnderWay() {
        return place.get() != null
                && place.get()
                        .page()
                        .setup()
                        .plan()
                        .instance()
                        .equals(bench.session().plan().instance());
    }

    private void turn(int pages) {
        Place now = place.get();
        if (pages < 0 || !now.isLast()) whenFree(() -> show(new Place(now.lesson(), now.number() + pages)));
        else following(now).ifPresentOrElse(entry -> open(entry::load), this::close);
    }

    /** A lesson's short runs would puzzle later on. */
    private void close() {
        place.set(null);
        bench.session().restoreLimits();
    }

    private void whenFree(Runnable goAhead) {
        if (isUnderWay()) goAhead.run();
        else bench.work().beforeDropping(goAhead);
    }

    private static Optional<Lessons.Entry> following(Place now) {
        return Lessons.entries().stream()
                .dropWhile(entry -> !entry.id().equals(now.lesson().id()))
                .skip(1)
                .findFirst();
    }

    private void show(Place next) {
        place.set(next);
        bench.mode().set(Mode.Name.EXPLORE);
        bench.session().speedProperty().set(Speed.DEFAULT);
        bench.work().replaceWith(next.page().setup());
        bench.session().explainingProperty().set(next.page().explains());
    }

    private void solve() {
        whenFree(() -> {
            Lesson.Page page = place.get().page();
            bench.work().replaceWith(page.solved());
            if (page.runs()) bench.session().togglePlay();
        });
    }

    private Node line(String lead, Function<Lesson.Page, String> part) {
        ObservableValue<String> text = place.map(now -> part.apply(now.page())).orElse("");
        Label words = Nodes.growing(Nodes.paragraph(text));
        HBox line = lead.isEmpty()
                ? new HBox(words)
                : new HBox(Nodes.styled(new Label(lead), "heading", "lesson-lead"), words);
        return Nodes.shownWhen(text.map(now -> !now.isEmpty()), line);
    }
}
