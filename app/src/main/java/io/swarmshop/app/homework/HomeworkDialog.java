package io.swarmshop.app.homework;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.homework.internal.ClassTable;
import io.swarmshop.homework.internal.Exercise;
import io.swarmshop.homework.internal.Homework;
import io.swarmshop.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Sets an exercise for a class. */
final class HomeworkDialog extends OverlayDialog {
    private final FilePicker files;
    private final Notices notices;
    private final ExercisePicker picker;
    private final TextArea names = new TextArea();
    private final TextField seed = new TextField("1");
    private final BooleanProperty busy = new SimpleBooleanProperty();

    private Map<String, List<String>> aliases = Map.of();

    HomeworkDialog(FilePicker files, Notices notices) {
        super("Set homework", "Cancel");
        this.files = files;
        this.notices = notices;
        picker = new ExercisePicker(files, notices);
        names.setId("class-list");
        names.setAccessibleText("The class, a student on each line");
        names.setPromptText("Paste the class here, a student on each line");
        names.setPrefRowCount(10);
        seed.setId("homework-seed");
        seed.setAccessibleText("Seed");
        seed.setPrefColumnCount(5);
        VBox body = Nodes.section(
                picker,
                Nodes.paragraph(picker.box.valueProperty().map(Exercise::text), "muted"),
                names,
                Nodes.row(
                        new Action("class-file", "Open a class list…", this::openClass).button(),
                        Nodes.label(
                                names.textProperty()
                                        .map(any -> Names.count(students().size(), "student")),
                                "muted"),
                        Nodes.spacer(),
                        Nodes.label("Seed"),
                        seed),
                Nodes.paragraph(
                        "Each student gets numbers of their own, and the same seed gives them again. The folder will hold a sheet and a worked key for each, and a table for the answers.",
                        "caption"));
        body.setPrefWidth(560);
        setBody(body);
        confirmWith(new Action("confirm", "Write the folder…", this::write)
                .disabledWhen(busy.flatMap(now -> names.textProperty().map(text -> now || text.isBlank()))));
        startFocusOn(picker.box);
    }

    private List<String> students() {
        return names.getText()
                .lines()
                .map(line -> line.replaceAll("\\h+", " ").strip())
                .filter(line -> !line.isEmpty() && !line.equalsIgnoreCase("student"))
                .toList();
    }

    private void openClass() {
        files.toOpen("Open a class list")
                .ifPresent(file -> Background.run(
                        () -> Map.entry(ClassTable.studentsIn(file), ClassTable.aliasesIn(file)),
                        read -> {
                            names.setText(String.join("\n", read.getKey()));
                            aliases = read.getValue();
                        },
                        notices::problem));
    }

    private void write() {
        if (!seed.getText().strip().matches("\\d{1,18}")) {
            notices.problem("The seed must be a whole number from 0 up.");
            return;
        }
        Exercise exercise = picker.box.getValue();
        List<String> students = students();
        long chosen = Long.parseLong(seed.getText().strip());
        files.toSave("Name the homework's folder", exercise.id() + "-homework").ifPresent(folder -> {
            busy.set(true);
            notices.inform("Writing " + Names.count(students.size(), "sheet") + "…");
            Background.runAlone(
                    () -> {
                        List<String> notes = new ArrayList<>(List.of("Wrote the sheets and keys of "
                                + Names.count(students.size(), "student") + " to " + folder));
                        HomeworkFolder.write(
                                Homework.set(exercise, students, chosen).withAliases(aliases), folder, notes::add);
                        return String.join("; ", notes);
                    },
                    done -> {
                        close();
                        notices.inform(done);
                    },
                    failure -> {
                        busy.set(false);
                        notices.problem(failure);
                    });
        });
    }
}
