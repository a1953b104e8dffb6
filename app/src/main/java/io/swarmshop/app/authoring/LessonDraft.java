package io.swarmshop.app.authoring;

import io.swarmshop.app.session.Background;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.History;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.internal.LessonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The lesson that is being written. It spans many instances and so belongs to no workspace: every change goes to a file
 * in SwarmShop's folder, from which the next start goes on.
 */
final class LessonDraft {
    private static final Lesson EMPTY = new Lesson("my-lesson", "My lesson", "", List.of());

    private final Path file;
    private final Consumer<Throwable> failed;
    private final ObjectProperty<History<Lesson>> history = new SimpleObjectProperty<>(History.of(EMPTY));
    /** Writes that fall behind the typing skip to the newest. */
    private volatile Lesson newest = EMPTY;

    LessonDraft(Path folder, Consumer<Throwable> failed) {
        file = folder.resolve("lesson-draft.json");
        this.failed = failed;
    }

    /** Where an earlier start has left a draft, if it did. */
    Optional<Path> leftOver() {
        return Optional.of(file).filter(Files::isRegularFile);
    }

    ObservableValue<History<Lesson>> historyProperty() {
        return history;
    }

    Lesson lesson() {
        return history.get().now();
    }

    List<Lesson.Page> pages() {
        return lesson().pages();
    }

    /** Takes another lesson in its place, which can be undone. */
    void replace(Lesson other) {
        move(history.get().then(other));
    }

    void clear() {
        replace(EMPTY);
    }

    void rearrange(Consumer<List<Lesson.Page>> change) {
        replace(changed(change));
    }

    /** Typing is no step of its own to undo. */
    void rewrite(int place, Lesson.Page page) {
        amend(changed(pages -> pages.set(place, page)));
    }

    /** A bundled lesson's id would share its progress and lead on to the next. */
    void retitle(String title) {
        amend(new Lesson(
                "own-" + title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-"),
                title,
                lesson().summary(),
                pages()));
    }

    void undo() {
        move(history.get().undo());
    }

    private Lesson changed(Consumer<List<Lesson.Page>> change) {
        List<Lesson.Page> pages = new ArrayList<>(pages());
        change.accept(pages);
        return new Lesson(lesson().id(), lesson().title(), lesson().summary(), List.copyOf(pages));
    }

    private void amend(Lesson changed) {
        move(new History<>(changed, history.get().past(), history.get().future()));
    }

    private void move(History<Lesson> next) {
        history.set(next);
        Lesson now = next.now();
        newest = now;
        Background.run(() -> now.equals(newest) && write(now), any -> {}, failed);
    }

    private boolean write(Lesson lesson) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (lesson.pages().isEmpty()) Files.deleteIfExists(file);
            else SafeFiles.write(file, LessonWriter.write(lesson));
            return true;
        } catch (IOException e) {
            throw new InputException(
                    "cannot keep your lesson in " + file + ": " + SafeFiles.reason(e) + "; save it yourself", e);
        }
    }
}
