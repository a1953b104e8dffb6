package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.app.theme.Look;
import io.swarmshop.model.Instance;
import java.util.function.Consumer;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A dialog with controls on the left and, on the right, a preview of the instance that it will open. */
abstract class PreviewDialog extends OverlayDialog {
    final InstancePreview preview;
    private Consumer<Instance> use = instance -> {};
    private boolean confirmed;

    PreviewDialog(Look look, String title, String verb) {
        super(title, "Cancel");

        preview = new InstancePreview(look);
        confirmWith(new Action("confirm", verb, this::confirm).disabledWhen(preview.isRefused()));
        preview.instance().subscribe(any -> deliverIfReady());
        preview.isRefused().subscribe(any -> confirmed = false);
    }

    final void onConfirmed(Consumer<Instance> reaction) {
        use = reaction;
    }

    final void setControls(Region controls, double width) {
        controls.setPrefSize(width, 470);
        controls.setMinWidth(width);
        // The dialog would otherwise jump with the length of each question.
        preview.setPrefHeight(controls.getPrefHeight());
        setBody(Nodes.styled(new HBox(controls, Nodes.growing(preview)), "dialog-body"));
    }

    /** Opens the instance, as soon as its preview is ready. */
    final void confirm() {
        confirmed = true;
        deliverIfReady();
    }

    private void deliverIfReady() {
        if (!confirmed || getScene() == null) return;
        preview.instance().getValue().ifPresent(instance -> {
            close();
            use.accept(instance);
        });
    }
}
