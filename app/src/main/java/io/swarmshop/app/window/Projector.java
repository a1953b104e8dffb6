package io.swarmshop.app.window;

import io.swarmshop.app.lessons.Clicker;
import io.swarmshop.app.lessons.RunClicker;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.Display;
import io.swarmshop.app.shell.Mode;
import io.swarmshop.app.shell.Presentation;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The window's root. For a presentation it fills the screen, magnifies everything, and listens to a clicker. */
final class Projector extends Region {
    /** The size, in ordinary pixels, that is magnified to fill the screen. */
    private static final double PRESENTED_HEIGHT = 610;

    private static final double PRESENTED_WIDTH = 900;
    /** The width that the bars and panes need. In a narrower window everything shrinks, so that nothing is cut off. */
    private static final double NEEDED_WIDTH = 1060;

    private final Session session;
    private final Presentation presentation;
    private final Dialogs dialogs;
    private final ObjectProperty<Mode.Name> mode;
    private final javafx.scene.transform.Scale scale = new javafx.scene.transform.Scale();

    private final Supplier<Optional<Clicker>> lesson;
    private final Runnable runOrPause;

    /** {@code runOrPause} is what the open mode does for F5. */
    Projector(
            Display display,
            Dialogs dialogs,
            ObjectProperty<Mode.Name> mode,
            Stage stage,
            Supplier<Optional<Clicker>> lesson,
            Runnable runOrPause) {
        this.session = display.session();
        this.presentation = display.presentation();
        this.dialogs = dialogs;
        this.mode = mode;
        this.lesson = lesson;
        this.runOrPause = runOrPause;
        BooleanProperty on = display.presentation().onProperty();
        display.look()
                .zoomProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> on.get()
                                ? Math.max(0.5, Math.min(getHeight() / PRESENTED_HEIGHT, getWidth() / PRESENTED_WIDTH))
                                : shrinkage(),
                        on,
                        widthProperty(),
                        heightProperty()));
        display.look().zoomProperty().subscribe(this::requestLayout);
        scale.xProperty().bind(display.look().zoomProperty());
        scale.yProperty().bind(display.look().zoomProperty());
        dialogs.getTransforms().add(scale);
        getChildren().addAll(dialogs, new FocusRing());
        stage.fullScreenExitHintProperty()
                .bind(mode.map(now -> (now == Mode.Name.EXPLORE ? "Page Down goes on. " : "") + "Esc ends it."));
        // JavaFX would take Esc even from a dialog or a drag. It shows its hint only if it has some key.
        stage.setFullScreenExitKeyCombination(KeyCombination.keyCombination("Shift+Esc"));
        on.addListener((property, was, now) -> stage.setFullScreen(now));
        stage.fullScreenProperty().addListener((property, was, now) -> {
            if (!now) on.set(false);
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::click);
    }

    @Override
    protected void layoutChildren() {
        dialogs.resizeRelocate(0, 0, getWidth() / scale.getX(), getHeight() / scale.getY());
    }

    private double shrinkage() {
        return getWidth() > 0 ? Math.min(1, getWidth() / NEEDED_WIDTH) : 1;
    }

    /** At a desk the keys belong to a lesson only if no table or list has the focus. */
    private void click(KeyEvent key) {
        boolean isDown = key.getCode() == KeyCode.PAGE_DOWN;
        boolean presenting = presentation.onProperty().get();
        boolean scrolls = key.getTarget() instanceof TableView<?> || key.getTarget() instanceof ListView<?>;
        if ((!isDown && key.getCode() != KeyCode.PAGE_UP)
                || dialogs.isOpen()
                || (!presenting && (scrolls || lesson.get().isEmpty()))) return;
        if (mode.get() == Mode.Name.EXPLORE) {
            Clicker clicker = lesson.get().orElseGet(() -> new RunClicker(session, presentation));
            if (isDown) clicker.next();
            else clicker.back();
        } else if (presenting && isDown && mode.get() == Mode.Name.RACE) runOrPause.run();
        else return;
        key.consume();
    }
}
