package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.session.Speed;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.run.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;

class TeachingTest extends WindowTestBase {
    @Test
    void aLessonSetsUpEachPageAndDoesItsTaskOnRequest() {
        menu("lesson-selection");
        awaitFrame(frame -> frame.plan().method().id().equals("ga"));
        clickOn("#lesson-next").clickOn("#lesson-next").clickOn("#lesson-next");
        awaitFrame(frame -> frame.snapshot().step() == 60);
        clickOn("#lesson-show");
        interact(() -> session().playback().speedProperty().set(Speed.FLAT_OUT));
        awaitFrame(frame -> frame.snapshot().isFinal());
        await(() -> text("#lesson-notice").contains("Diversity returns"));
        assertThat(frame().snapshot().best().value()).isEqualTo(1_623_000);
    }

    @Test
    void aPresentationKeepsTheChosenViewsAndFollowsAClicker() throws IOException {
        menu("present-choose");
        assertThat(lookup("#present-gantt").<Node>query().isDisabled())
                .as("a third view")
                .isTrue();
        clickOn("#present-social");
        confirm();
        assertThat(lookup("#gantt").tryQuery()).isEmpty();
        assertThat(lookup(".presented .slider").<Node>queryAll())
                .extracting(Node::getId)
                .containsExactly("inertia-slider");
        assertThat(window.bench().look().zoomProperty().get()).isGreaterThan(1.3);
        interact(() -> session().setLimits(Limits.NONE.withSteps(3)));
        type(KeyCode.PAGE_DOWN);
        awaitFrame(frame -> frame.snapshot().isFinal());
        type(KeyCode.PAGE_UP);
        awaitFrame(frame -> frame.snapshot().step() == 0);

        pickedFile = folder.resolve("run.gif");
        menu("export-gif");
        await(() -> Files.exists(pickedFile));
        try (ImageInputStream gif = ImageIO.createImageInputStream(pickedFile.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(gif).next();
            reader.setInput(gif);
            assertThat(reader.getNumImages(true)).isEqualTo(4);
        }
    }

    @Test
    void escClosesADialogFirstAndThenEndsThePresentation() {
        BooleanProperty presenting = window.bench().presentation().onProperty();
        interact(() -> presenting.set(true));
        menu("present-choose");
        type(KeyCode.ESCAPE);
        assertThat(window.bench().dialogs().isOpen()).isFalse();
        assertThat(presenting.get()).isTrue();
        type(KeyCode.ESCAPE);
        assertThat(presenting.get()).isFalse();
    }

    @Test
    void thePanesComeBackAtTheirSizesAfterAPresentation() {
        double before = boundsOf("#swarm").getHeight() / boundsOf("#gantt").getHeight();
        menu("present");
        menu("present");
        await(() -> shows("#gantt") && boundsOf("#gantt").getHeight() > 0);
        assertThat(boundsOf("#swarm").getHeight() / boundsOf("#gantt").getHeight())
                .isCloseTo(before, org.assertj.core.api.Assertions.within(0.1));
    }

    @Test
    void escHidesTheCursorWhereverTheFocusIsAndLeavesThePresentationOn() {
        interact(() -> window.bench().presentation().keep("swarm", false));
        interact(() -> window.bench().presentation().keep("gantt", true));
        menu("present");
        push(KeyCode.CONTROL, KeyCode.P);
        await(this::showsCursor);
        type(KeyCode.ESCAPE);
        assertThat(showsCursor()).isFalse();
        assertThat(window.bench().presentation().onProperty().get()).isTrue();
        interact(() -> lookup("#gantt-chart").query().requestFocus());
        type(KeyCode.ENTER, KeyCode.ESCAPE);
        assertThat(window.bench().presentation().onProperty().get())
                .as("after Esc has dropped a selection")
                .isTrue();
        type(KeyCode.ESCAPE);
        assertThat(window.bench().presentation().onProperty().get()).isFalse();
    }

    private boolean showsCursor() {
        return onFxThread(() -> lookup("#gantt .caption").queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().contains("Esc hides the cursor")));
    }

    @Test
    void enterOnATickConfirmsTheDialogAndKeepsTheTick() {
        menu("present-choose");
        clickOn("#present-convergence").clickOn("#present-gantt").type(KeyCode.ENTER);
        assertThat(window.bench().presentation().onProperty().get()).isTrue();
        assertThat(shows("#gantt")).isTrue();
    }

    @Test
    void aPictureIsPaintedThoughJavaFxHasLostTrackOfALayout() {
        PictureView view = onFxThread(() -> new PictureView(window.bench().look(), "A picture"));
        AtomicBoolean restless = new AtomicBoolean();
        StackPane parent = new StackPane(view) {
            @Override
            protected void layoutChildren() {
                super.layoutChildren();
                if (restless.getAndSet(false)) requestLayout();
            }
        };
        interact(() -> {
            OverlayDialog dialog = new OverlayDialog("Pictures", "Close");
            dialog.setBody(parent);
            window.bench().dialogs().show(dialog);
        });
        AtomicBoolean painted = new AtomicBoolean();
        interact(() -> {
            stage.getScene().getRoot().layout();
            restless.set(true);
            parent.requestLayout();
            stage.getScene().getRoot().layout();
            view.show((pen, width, height) -> painted.set(true));
        });
        await(painted::get);
    }
}
