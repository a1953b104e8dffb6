package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.theme.Look;
import io.swarmshop.io.Reading;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** Asks how to read a file whose content leaves that open, with a preview of each answer. */
final class ReadingDialog extends PreviewDialog {
    private Reading chosen;

    ReadingDialog(Look look, String fileName, List<Reading> readings, Consumer<Reading> use) {
        super(look, "How should " + fileName + " be read?", "Open");
        chosen = readings.get(0);
        onConfirmed(first -> use.accept(chosen));
        VBox choices = Nodes.styled(
                new VBox(Nodes.paragraph("The file does not say what its numbers stand for. Read it as:", "muted")),
                "dialog-body");
        ToggleGroup group = new ToggleGroup();
        for (Reading reading : readings) {
            RadioButton choice = new RadioButton(Words.capitalised(reading.description()));
            choice.setId("reading-" + (group.getToggles().size() + 1));
            choice.setWrapText(true);
            choice.setToggleGroup(group);
            choice.selectedProperty().subscribe(selected -> {
                if (selected) choose(reading);
            });
            choices.getChildren().add(choice);
        }
        group.selectToggle(group.getToggles().get(0));
        setControls(choices, 320);
    }

    private void choose(Reading reading) {
        chosen = reading;
        preview.show(() -> reading.instances().get(0));
    }
}
