package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.shell.Sheet;
import io.swarmshop.edit.internal.Pin;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;

/** Asks for a pin's name. */
final class PinDialog extends Sheet {
    PinDialog(Handiwork handiwork, Pin suggested, Consumer<Pin> pinned) {
        super("Pin the schedule", "Cancel");
        Predicate<String> isTaken =
                name -> handiwork.pins().stream().anyMatch(pin -> pin.name().equals(name.strip()));
        TextField name = new TextField(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> suggested.name() + (number > 1 ? " (" + number + ")" : ""))
                .filter(isTaken.negate())
                .findFirst()
                .orElseThrow());
        name.setId("pin-name");
        name.setAccessibleText("Name");
        setBody(Nodes.section(
                Nodes.row(Nodes.label("Name"), Nodes.growing(name)),
                Nodes.paragraph(
                        name.textProperty()
                                .map(text -> isTaken.test(text)
                                        ? "This replaces the pin of that name."
                                        : "A pin stays while you try other things, and is saved with the workspace."),
                        "caption")));
        setPrefWidth(460);
        confirmWith(new Action("confirm", "Pin", () -> {
                    Pin pin = new Pin(name.getText().strip(), suggested.schedule());
                    close();
                    handiwork.pin(pin);
                    pinned.accept(pin);
                })
                .disabledWhen(name.textProperty().map(String::isBlank)));
        startFocusOn(name);
    }
}
