package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.export.RunMovie;
import io.swarmshop.app.session.Speed;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.run.Limits;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Makes the manual's pictures from the real window. It is no test, and runs only when it is asked for by name. */
class Pictures extends WindowTestBase {
    private static final Path IMAGES = Path.of("../docs/images");

    @Test
    void make() throws IOException {
        Files.createDirectories(IMAGES);
        interact(() -> session().setLimits(Limits.NONE.withSteps(250)));
        runFlatOutToTheEnd();
        interact(() -> session().playback().speedProperty().set(Speed.DEFAULT));
        SafeFiles.write(IMAGES.resolve("run.gif"), RunMovie.gif(session().plan(), 250));
        seek(90);
        save("window");

        seek(4);
        interact(() -> session().explainingProperty().set(true));
        save("explain");
        interact(() -> session().explainingProperty().set(false));

        clickOn("#tune").clickOn("#confirm");
        await(() -> shows("#tuning-report"));
        save("tuning");
        clickOn("#cancel");

        interact(() -> window.openLesson("inertia"));
        awaitInstance("rolling-mill");
        save("landscape");
        clickOn("#lesson-close");
        interact(() -> {
            window.bench().selection().landscapeProperty().set(false);
            session().restoreDefaults();
            session().setLimits(Limits.NONE.withSteps(250));
        });

        open("machine-shop");
        clickOn("#theme").clickOn("#ga");
        runFlatOutToTheEnd();
        menu("critical");
        clickOn("#tables");
        save("schedule");
        menu("critical");
        clickOn("#theme").clickOn("#tables");

        open("milk-round");
        interact(() -> session().choose(Methods.byId("ant-system")));
        runFlatOutToTheEnd();
        seek(6);
        clickOn("#follow-ant")
                .clickOn("#ant-on")
                .clickOn("#ant-on")
                .clickOn("#ant-on")
                .clickOn("#ant-on");
        sleep(3000);
        save("ants");
        open("himmelblau");
        interact(() -> session().setLimits(Limits.NONE.withSteps(59)));
        runFlatOutToTheEnd();
        SafeFiles.write(IMAGES.resolve("hills.gif"), RunMovie.gif(session().plan(), 59));
        interact(() -> {
            session().setLimits(Limits.NONE.withSteps(250));
            window.openLesson("generation");
        });
        awaitInstance("sphere");
        await(() -> session().walkthrough().isReady());
        interact(() -> session().walkthrough().open("Cross"));
        save("generation");
        clickOn("#lesson-close");
        saveExactMethods();
        saveWalkThroughs();
        open("ta011");
        clickOn("#mode-race").clickOn("#race-flat-out").clickOn("#race-run");
        await(() -> lookup("#race-run").queryButton().getText().equals("Race"));
        save("race");
        clickOn("#mode-experiment").clickOn("#experiment-run");
        await(() -> lookup("#conclusion").queryLabeled().getText().startsWith("Over"));
        // The line that names the folder would show the maker's own paths.
        interact(() -> lookup(".hint").<Node>query().setOpacity(0));
        save("experiment");
    }

    private void saveExactMethods() throws IOException {
        open("bakery");
        interact(() -> session().choose(Methods.byId("bnb")));
        runFlatOutToTheEnd();
        save("tree");
        open("joinery");
        interact(() -> session().choose(Methods.byId("mwkr")));
        menu("show-graph");
        save("graph");
        menu("show-graph");
    }

    private void saveWalkThroughs() throws IOException {
        menu("practise");
        await(() -> shows("#answer-order"));
        confirm();
        save("practice");
        clickOn("#cancel");

        interact(() -> {
            window.openLesson("johnson");
            window.bench().presentation().onProperty().set(true);
        });
        save("lecture");
        interact(() -> window.bench().presentation().onProperty().set(false));
        clickOn("#lesson-close");

        interact(() -> window.open("../instances/order-book.xlsx"));
        await(() -> shows("#answer-1"));
        clickOn("#answer-1");
        save("order-book");
        confirm();
        awaitInstance("order-book");
        interact(() -> {
            window.bench().notices().dismiss();
            session().choose(Methods.byId("edd"));
        });
        clickOn("#tables");
        save("plan");
        clickOn("#tables");
        interact(() -> session().choose(Methods.byId("pso")));
    }

    private void seek(long step) {
        interact(() -> session().playback().seek(step));
        await(() -> !session().playback().seekingProperty().getValue());
    }

    private void save(String name) throws IOException {
        moveTo(within(".menu-bar", 0.7, 0.5));
        // Dots glide, and explanations are made in the background.
        sleep(1500);
        WritableImage shot = onFxThread(() -> stage.getScene().snapshot(null));
        BufferedImage image =
                new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++)
                image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
        }
        assertThat(ImageIO.write(image, "png", IMAGES.resolve(name + ".png").toFile()))
                .isTrue();
    }
}
