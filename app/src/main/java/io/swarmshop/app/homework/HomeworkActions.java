package io.swarmshop.app.homework;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.InputException;
import io.swarmshop.homework.internal.AnswerTable;
import io.swarmshop.homework.internal.ClassTable;
import io.swarmshop.homework.internal.Homework;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu items for practising, setting and marking. */
public record HomeworkActions(Look look, Conversation conversation) {
    private record Marked(Homework homework, List<AnswerTable.Result> results, List<String> notes) {}

    public List<MenuItem> menuItems() {
        return List.of(
                new SeparatorMenuItem(),
                new Action("practise", "Practise an exercise…", () -> conversation
                                .dialogs()
                                .show(new PracticeDialog(look, conversation.files(), conversation.notices())))
                        .menuItem(),
                new Action("set-homework", "Set homework…", () -> conversation
                                .dialogs()
                                .show(new HomeworkDialog(conversation.files(), conversation.notices())))
                        .menuItem(),
                new Action("mark-homework", "Mark homework…", this::mark).menuItem());
    }

    /** Answers that lie in the homework's folder need no second question. */
    private void mark() {
        conversation.files().toOpen("Open the table of answers").ifPresent(answers -> Optional.of(
                        answers.resolveSibling(Homework.FILE))
                .filter(Files::exists)
                .or(() -> conversation.files().toOpen("Open " + Homework.FILE + " in the homework's folder"))
                .ifPresent(file ->
                        Background.run(() -> marked(file, answers), this::show, conversation.notices()::problem)));
    }

    private static Marked marked(Path file, Path answers) {
        if (!String.valueOf(file.getFileName()).endsWith(".json") || file.equals(answers))
            throw new InputException(
                    "choose the table of answers first, and then the " + Homework.FILE + " of their homework");
        Homework homework = Homework.read(file);
        List<String> notes = new ArrayList<>();
        return new Marked(homework, AnswerTable.mark(homework, ClassTable.rowsOf(answers), notes::add), notes);
    }

    private void show(Marked marked) {
        conversation
                .dialogs()
                .show(new MarksDialog(
                        marked.homework,
                        marked.results,
                        marked.notes,
                        () -> conversation.save(
                                "Save the marks",
                                "marks.csv",
                                file -> HomeworkFolder.writeMarks(marked.results, file))));
    }
}
