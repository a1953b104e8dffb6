package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * The window's content, with dialogs laid over it. Unlike windows of their own, they share its theme, work in full
 * screen, and do not depend on a window manager for their size.
 */
public final class Dialogs extends StackPane {
    /** A dialog, its veil, and the place above it for the banner. */
    private record Layer(OverlayDialog dialog, Node veil, Pane bannerPlace) {}

    private final List<Layer> layers = new ArrayList<>();
    private final Pane bannerHome = new VBox();
    private final Pane briefHome = Nodes.styled(new StackPane(), "brief-place");
    private List<Node> banner = List.of();
    private boolean isBrief;

    public void setContent(Node content) {
        getChildren().add(0, content);
    }

    /** Returns the banner's place in the content, from which it moves above the topmost dialog while there is one. */
    public Node keepOnTop(Node node) {
        banner = List.of(node);
        arrange();
        return bannerHome;
    }

    /** Returns a place beside the menus, where the banner moves nothing aside. It goes there while it is brief. */
    public Node briefPlace(ObservableValue<Boolean> brief) {
        brief.subscribe(now -> {
            isBrief = now;
            arrange();
        });
        return briefHome;
    }

    public boolean isOpen() {
        return !layers.isEmpty();
    }

    /** Closes the dialogs from the top down and goes on, unless the user chooses to stay in one. */
    public void leaveAll(Runnable then) {
        top().ifPresentOrElse(layer -> layer.dialog().leave(() -> leaveAll(then)), then);
    }

    public void show(OverlayDialog dialog) {
        // Background work may finish after the window has gone, and with it the styles.
        if (!getScene().getWindow().isShowing()) return;
        Node focusBefore = getScene().getFocusOwner();
        Pane bannerPlace = Nodes.styled(new VBox(), "banner-place");
        StackPane stand = Nodes.growing(Nodes.styled(new StackPane(dialog), "dialog-stand"));
        Layer layer = new Layer(dialog, Nodes.styled(new VBox(bannerPlace, stand), "veil"), bannerPlace);
        dialog.onClosed(() -> {
            boolean wasTop = top().equals(Optional.of(layer));
            layers.remove(layer);
            getChildren().remove(layer.veil());
            arrange();
            top().ifPresent(below -> below.dialog().reclaimKeys());
            if (wasTop && focusBefore != null) focusBefore.requestFocus();
        });
        layers.add(layer);
        getChildren().add(layer.veil());
        arrange();
        applyCss();
        dialog.focusFirst();
    }

    private Optional<Layer> top() {
        return isOpen() ? Optional.of(layers.get(layers.size() - 1)) : Optional.empty();
    }

    private void arrange() {
        for (int index = 0; index < getChildren().size(); index++)
            getChildren().get(index).setDisable(index < getChildren().size() - 1);
        top().map(Layer::bannerPlace)
                .orElse(isBrief ? briefHome : bannerHome)
                .getChildren()
                .setAll(banner);
    }
}
