package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Nodes;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/**
 * The window's content, with dialogs laid over it. Unlike windows of their own, they share its theme, work in full
 * screen, and do not depend on a window manager for their size.
 */
public final class Sheets extends StackPane {
    public void setContent(Node content) {
        getChildren().add(0, content);
    }

    public boolean isOpen() {
        return getChildren().size() > 1;
    }

    public void show(Sheet sheet) {
        Node focusBefore = getScene().getFocusOwner();
        Node covered = getChildren().get(getChildren().size() - 1);
        StackPane veil = Nodes.styled(new StackPane(sheet), "veil");
        veil.setOnKeyPressed(key -> {
            // The menus' shortcuts would act on the window behind.
            if (key.isShortcutDown() || key.getCode().isFunctionKey()) key.consume();
        });
        sheet.onClosed(() -> {
            getChildren().remove(veil);
            getChildren().get(getChildren().size() - 1).setDisable(false);
            if (focusBefore != null) focusBefore.requestFocus();
        });
        covered.setDisable(true);
        getChildren().add(veil);
        applyCss();
        sheet.focusFirst();
    }
}
