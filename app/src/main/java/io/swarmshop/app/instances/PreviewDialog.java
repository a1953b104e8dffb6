package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Instance;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** A dialog with controls on the left and, on the right, a preview of the instance that it will open. */
abstract class PreviewDialog extends Dialog<Instance> {
    final InstancePreview preview;

    PreviewDialog(Window owner, Look look, String title, String verb) {
        preview = new InstancePreview(look);
        initOwner(owner);
        setTitle(title);
        setResizable(true);
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE), confirm);
        Node button = getDialogPane().lookupButton(confirm);
        button.setId("confirm");
        button.disableProperty().bind(preview.instance().map(Optional::isEmpty));
        setResultConverter(
                pressed -> pressed == confirm ? preview.instance().getValue().orElse(null) : null);
    }

    final void setControls(Region controls, double width) {
        controls.setPrefSize(width, 450);
        controls.setMinWidth(width);
        getDialogPane().setContent(Nodes.styled(new HBox(controls, Nodes.growing(preview)), "dialog-body"));
    }

    /** Closes as if the confirming button was pressed, once the preview is ready. */
    final void confirm() {
        preview.instance().subscribe(ready -> ready.ifPresent(this::setResult));
    }
}
