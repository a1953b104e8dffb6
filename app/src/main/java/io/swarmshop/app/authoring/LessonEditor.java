package io.swarmshop.app.authoring;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.export.ExportActions;
import io.swarmshop.app.export.PdfDialog;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.internal.LessonWriter;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The pages of the lesson that is being written, and the form of the chosen one. Closing it loses nothing. */
final class LessonEditor extends OverlayDialog {
    private final Display display;
    private final Conversation conversation;
    private final LessonDraft draft;
    private final ListView<Integer> list = Nodes.styled(new ListView<>(), "sheet-list", "page-list");
    private final StackPane formPlace = Nodes.growing(new StackPane());
    private final TextField title = Nodes.growing(new TextField());
    private final IntegerProperty chosen = new SimpleIntegerProperty(-1);
    private final IntegerProperty count = new SimpleIntegerProperty();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();

    /** {@code play} opens the lesson at a page. */
    LessonEditor(
            Display display, Conversation conversation, LessonDraft draft, int page, BiConsumer<Lesson, Integer> play) {
        super("Your lesson", "Close");
        this.display = display;
        this.conversation = conversation;
        this.draft = draft;
        title.setId("lesson-title");
        title.setAccessibleText("Title of the lesson");
        title.textProperty().subscribe((before, now) -> {
            if (!now.equals(draft.lesson().title())) draft.retitle(now);
        });
        list.setId("lesson-pages");
        list.setAccessibleText("Pages");
        list.setCellFactory(any -> new PageCell());
        list.getSelectionModel().selectedIndexProperty().subscribe((before, place) -> showForm(place.intValue()));
        formPlace.setAlignment(Pos.TOP_LEFT);
        HBox body = Nodes.styled(
                new HBox(
                        Nodes.section(Nodes.growing(list), pageTools()),
                        Nodes.growing(Nodes.section(
                                Nodes.row(Nodes.label("Title of the lesson"), title), new Separator(), formPlace))),
                "dialog-body");
        body.setPrefSize(1080, 440);
        setBody(body);
        ObservableValue<Boolean> empty = count.isEqualTo(0);
        addAtLeft(
                new Action("lesson-save", "Save…", this::save)
                        .disabledWhen(empty)
                        .button(),
                new Action("lesson-pdf", "Export as PDF…", this::export)
                        .disabledWhen(empty)
                        .button(),
                new Action("lesson-play", "Try it from this page", () -> {
                            int place = Math.max(0, chosen.get());
                            close();
                            play.accept(draft.lesson(), place);
                        })
                        .disabledWhen(empty)
                        .button(),
                Nodes.gap(),
                new Action("lesson-clear", "Start a new lesson", () -> change(draft::clear, 0))
                        .disabledWhen(empty)
                        .button());
        show(page);
        startFocusOn(formPlace.getChildren().get(0) instanceof PageForm form ? form.say : title);
    }

    private Node pageTools() {
        ObservableValue<Boolean> none = chosen.lessThan(0);
        return Nodes.section(
                Nodes.evenRow(
                        new Action("page-up", "Up", () -> moveBy(-1))
                                .disabledWhen(chosen.lessThan(1))
                                .button(),
                        new Action("page-down", "Down", () -> moveBy(1))
                                .disabledWhen(chosen.lessThan(0).or(chosen.greaterThanOrEqualTo(count.subtract(1))))
                                .button(),
                        new Action(
                                        "page-remove",
                                        "Remove",
                                        () -> rearrange(pages -> pages.remove(chosen.get()), chosen.get()))
                                .disabledWhen(none)
                                .button(),
                        new Action("page-undo", "Undo", () -> change(draft::undo, chosen.get()))
                                .disabledWhen(canUndo.not())
                                .button()),
                Nodes.evenRow(new Action(
                                "page-retake",
                                "Take the window's view for this page",
                                () -> rearrange(
                                        pages -> pages.set(
                                                chosen.get(),
                                                Pages.withWordsOf(pages.get(chosen.get()), Pages.of(display))),
                                        chosen.get()))
                        .disabledWhen(none)
                        .button()));
    }

    private void moveBy(int places) {
        rearrange(pages -> Collections.swap(pages, chosen.get(), chosen.get() + places), chosen.get() + places);
    }

    private void rearrange(Consumer<List<Lesson.Page>> how, int thenShown) {
        change(() -> draft.rearrange(how), thenShown);
    }

    private void change(Runnable edit, int thenShown) {
        edit.run();
        show(thenShown);
    }

    private void show(int page) {
        count.set(draft.pages().size());
        canUndo.set(draft.historyProperty().getValue().canUndo());
        title.setText(draft.lesson().title());
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(IntStream.range(0, count.get()).boxed().toList());
        list.refresh();
        if (count.get() == 0) showForm(-1);
        else list.getSelectionModel().select(Math.max(0, Math.min(page, count.get() - 1)));
    }

    private void showForm(int place) {
        chosen.set(place < count.get() ? place : -1);
        formPlace
                .getChildren()
                .setAll(
                        chosen.get() < 0
                                ? Nodes.paragraph(
                                        "Set the window up as the page should look, and choose Lessons > Add this view as a page.",
                                        "muted")
                                : new PageForm(draft.pages().get(place), page -> {
                                    // A field that loses the focus may report after its page has gone.
                                    if (chosen.get() != place
                                            || place >= draft.pages().size()
                                            || !draft.pages().get(place).setup().equals(page.setup())) return;
                                    draft.rewrite(place, page);
                                    list.refresh();
                                }));
    }

    private void save() {
        Lesson lesson = draft.lesson();
        conversation.save(
                "Save the lesson",
                ExportActions.fileName(lesson.title(), ".json"),
                file -> SafeFiles.write(file, LessonWriter.write(lesson)));
    }

    private void export() {
        Lesson lesson = draft.lesson();
        conversation
                .dialogs()
                .show(new PdfDialog(
                        conversation,
                        ExportActions.fileName(lesson.title(), ".pdf"),
                        lesson.title(),
                        (heading, paper) -> Slides.pdfOf(lesson, heading, paper)));
    }

    private final class PageCell extends ListCell<Integer> {
        PageCell() {
            // Or a long text would widen the list.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Integer place, boolean empty) {
            super.updateItem(place, empty);
            Lesson.Page page = place == null || place >= draft.pages().size()
                    ? null
                    : draft.pages().get(place);
            setText(
                    page == null
                            ? null
                            : (getIndex() + 1) + ". " + Pages.describe(page)
                                    + (page.question().isPresent() ? ", a question" : ""));
        }
    }
}
