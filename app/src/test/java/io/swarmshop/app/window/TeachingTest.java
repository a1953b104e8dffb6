package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.session.Speed;
import java.io.IOException;
import java.nio.file.Files;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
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
        type(KeyCode.PAGE_DOWN, 3);
        awaitFrame(frame -> frame.snapshot().step() == 3);
        type(KeyCode.PAGE_UP);
        awaitFrame(frame -> frame.snapshot().step() == 2);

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
        assertThat(window.bench().sheets().isOpen()).isFalse();
        assertThat(presenting.get()).isTrue();
        type(KeyCode.ESCAPE);
        assertThat(presenting.get()).isFalse();
    }
}
