package io.swarmshop.app.homework;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.FilePicker;
import io.swarmshop.homework.internal.Exercise;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;

/** Chooses a built-in exercise, or one from a lecturer's file. */
final class ExercisePicker extends HBox {
    final ComboBox<Exercise> box = Nodes.comboBox("Exercise", Exercise::title);

    ExercisePicker(FilePicker files, Notices notices) {
        box.setId("exercise");
        box.getItems().setAll(Exercise.all());
        box.setValue(box.getItems().get(0));
        getChildren()
                .add(Nodes.row(
                        Nodes.label("Exercise"),
                        box,
                        new Action("exercise-file", "From a file…", () -> files.toOpen("Open an exercise file")
                                        .ifPresent(file -> Background.run(
                                                () -> Exercise.find(file.toString()),
                                                own -> {
                                                    box.getItems().add(own);
                                                    box.setValue(own);
                                                },
                                                notices::problem)))
                                .button()));
    }
}
