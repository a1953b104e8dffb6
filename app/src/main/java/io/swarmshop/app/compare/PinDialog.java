package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.OverlayDialog;
import java.util.function.Consumer;
import javafx.scene.control.TextField;

/** Asks for a pin's name. */
final class PinDialog extends OverlayDialog {
    PinDialog(Session session, KeptResult suggested, Consumer<KeptResult> pinned) {
        super("Pin the schedule", "Cancel");
        TextField name = new TextField(
                session.document().freePinName(suggested.name().equals(Document.MINE) ? "Mine" : suggested.name()));
        name.setId("pin-name");
        name.setAccessibleText("Name");
        setBody(Nodes.section(
                Nodes.row(Nodes.label("Name"), Nodes.growing(name)),
                Nodes.paragraph(
                        name.textProperty()
                                .map(text -> session.document().hasPin(text.strip())
                                        ? "This replaces the pin of that name."
                                        : "A pin stays while you try other things, and is saved with the workspace."),
                        "caption")));
        setPrefWidth(460);
        confirmWith(new Action("confirm", "Pin", () -> {
                    KeptResult pin = suggested.named(name.getText().strip());
                    close();
                    session.apply(Edit.pin(pin));
                    pinned.accept(pin);
                })
                .disabledWhen(name.textProperty().map(String::isBlank)));
        startFocusOn(name);
    }
}
