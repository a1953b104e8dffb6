package io.swarmshop.app.shell;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A dialog that {@link Dialogs} lays over the window: a title, a body and buttons. Esc closes it. */
public class OverlayDialog extends VBox {
    private final StackPane body = Nodes.growing(new StackPane());
    private final HBox buttons = Nodes.row(Nodes.spacer());
    private final Button dismiss;
    private Node firstFocus;
    private Runnable closed = () -> {};

    /** {@code dismissal} is the text of the button that closes it and does nothing else. */
    @SuppressWarnings("this-escape") // A JavaFX node sets itself up in its constructor.
    public OverlayDialog(String title, String dismissal) {
        getStyleClass().add("overlay-dialog");
        setAccessibleRole(AccessibleRole.DIALOG);
        setAccessibleText(title);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinSize(0, 0);
        body.setMinSize(0, 0);
        body.setAlignment(Pos.TOP_LEFT);
        dismiss = new Action("cancel", dismissal, this::close).button();
        dismiss.setCancelButton(true);

        firstFocus = dismiss;
        buttons.getChildren().add(dismiss);
        getChildren().addAll(Nodes.paragraph(title, "instance-name"), body, buttons);
        addEventFilter(KeyEvent.KEY_PRESSED, this::confirmFromTick);
    }

    public final void setBody(Node content) {
        body.getChildren().setAll(content);
    }

    /** Adds the button that Enter presses. */
    public final void confirmWith(Action action) {
        Button button = Nodes.styled(action.button(), Styles.ACCENT);
        button.setDefaultButton(true);

        buttons.getChildren().add(button);
        if (firstFocus.equals(dismiss)) firstFocus = button;
    }

    /** Adds controls at the left end of the row of buttons. */
    public final void addAtLeft(Node... controls) {
        buttons.getChildren().addAll(0, List.of(controls));
    }

    /** Makes the dismissing button do this, in place of closing at once. */
    public final void dismissWith(Runnable reaction) {
        dismiss.setOnAction(event -> reaction.run());
    }

    public final void startFocusOn(Node control) {
        firstFocus = control;
    }

    /** Closes it and goes on. A dialog that holds work asks first, and may stay. */
    public void leave(Runnable then) {
        close();
        then.run();
    }

    public final void close() {
        Runnable once = closed;
        closed = () -> {};
        once.run();
    }

    final void onClosed(Runnable reaction) {
        closed = reaction;
    }

    /** A scene has one Enter and one Esc, which a dialog laid over this one has taken with it. */
    final void reclaimKeys() {
        dismiss.setCancelButton(false);
        dismiss.setCancelButton(true);
        confirming().ifPresent(button -> {
            button.setDefaultButton(false);
            button.setDefaultButton(true);
        });
    }

    private Optional<Button> confirming() {
        return buttons.getChildren().stream()
                .filter(each -> each instanceof Button button && button.isDefaultButton())
                .map(Button.class::cast)
                .findFirst();
    }

    /** JavaFX would let Enter take back the tick that was just made. */
    private void confirmFromTick(KeyEvent key) {
        if (key.getCode() != KeyCode.ENTER || !(key.getTarget() instanceof CheckBox)) return;
        confirming().ifPresent(button -> {
            key.consume();
            button.fire();
        });
    }

    final void focusFirst() {
        (firstFocus.isDisabled() ? dismiss : firstFocus).requestFocus();
        if (firstFocus instanceof TextField field) Platform.runLater(field::selectAll);
    }
}
