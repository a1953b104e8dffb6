package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.editor.SheetView;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.theme.Look;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.table.Book;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows how a text of bare numbers was read, and asks where its content leaves that open. */
final class ReadingDialog extends PreviewDialog {

    private final StackPane table = Nodes.growing(new StackPane());
    private Reading chosen;

    ReadingDialog(Look look, TableSource source, TablePreview found, Consumer<Reading> use) {
        super(
                look,
                found.readings().size() > 1 ? "How should " + source.name() + " be read?" : "Open " + source.name(),
                "Open");
        List<Reading> readings = found.readings();
        chosen = readings.get(0);
        onConfirmed(first -> use.accept(chosen));
        VBox choices = Nodes.section(Nodes.paragraph(
                readings.size() > 1 ? "It does not say what its numbers stand for. Read it as:" : "It reads as:",
                "muted"));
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
        Label assumed = Nodes.paragraph(source.inWords(found.notes()), "pending-text");
        assumed.setId("reading-notes");
        choices.getChildren().addAll(table, assumed);
        setControls(choices, 500);
    }

    private void choose(Reading reading) {
        chosen = reading;
        preview.show(() -> reading.instances().get(0));
        Background.run(
                () -> Book.toShow(reading.instances().get(0)),
                book -> table.getChildren().setAll(new SheetView(book)),
                failure -> table.getChildren().clear());
    }
}
