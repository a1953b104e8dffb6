package io.swarmshop.app.authoring;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.lessons.LessonBar;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The ways into writing a lesson. */
public final class Authoring {
    private final Workbench bench;
    private final LessonBar lessons;
    private final LessonDraft draft;
    private boolean hasLookedForLeftOver;

    public Authoring(Workbench bench, LessonBar lessons) {
        this.bench = bench;
        this.lessons = lessons;
        draft = new LessonDraft(bench.preferences().folder(), bench.notices()::problem);
    }

    public List<MenuItem> menuItems() {
        ObservableValue<Boolean> noView = bench.mode().isNotEqualTo(Mode.Name.EXPLORE);
        return List.of(
                new SeparatorMenuItem(),
                new Action("add-page", "Add this view as a page…", this::addPage)
                        .withShortcut("Shortcut+Shift+A")
                        .disabledWhen(noView)
                        .menuItem(),
                new Action("edit-lesson", "Edit your lesson…", () -> withDraft(() -> edit(0))).menuItem(),
                new Action("edit-lesson-file", "Edit a lesson file…", () -> bench.files()
                                .toOpen("Edit a lesson")
                                .ifPresent(file -> withDraft(() -> read(file, () -> edit(0)))))
                        .menuItem());
    }

    private void addPage() {
        if (bench.session().dormantCode().askIfDormant(bench.session().plan().method())) return;
        Lesson.Page page = Pages.of(bench);
        withDraft(() -> {
            draft.rearrange(pages -> pages.add(page));
            edit(draft.pages().size() - 1);
        });
    }

    /** The draft of an earlier start is read only when it is wanted, since it may hold code to ask about. */
    private void withDraft(Runnable then) {
        Optional<Path> leftOver = draft.leftOver().filter(any -> !hasLookedForLeftOver);
        Runnable goOn = () -> {
            hasLookedForLeftOver = true;
            then.run();
        };
        leftOver.ifPresentOrElse(file -> read(file, goOn), goOn);
    }

    private void read(Path file, Runnable then) {
        bench.consent().read(compiler -> Lessons.find(file.toString(), compiler), lesson -> {
            draft.replace(lesson);
            then.run();
        });
    }

    private void edit(int page) {
        bench.sheets().show(new LessonEditor(bench, draft, page, lessons::open));
    }
}
