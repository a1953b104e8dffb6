package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.run.Limits;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ParetoTest extends WindowTestBase {
    @Test
    void tickingASecondObjectiveShowsAFrontWhosePointsOpenAndExport() throws IOException {
        open("print-shop");
        interact(() -> session().setLimits(Limits.NONE.withSteps(30)));
        clickOn("#more-objectives").clickOn("#also-flow-time");
        awaitFrame(frame -> frame.plan().hasFront());
        assertThat(onFxThread(() -> session().suitingMethods())).allMatch(Method::seeksFront);
        runFlatOutToTheEnd();
        List<Solution> front = frame().snapshot().front();
        assertThat(text("#status-value")).startsWith("Front of " + front.size() + " points, hypervolume");

        clickOn(within("#pareto-plot", 0.9, 0.02)).type(KeyCode.RIGHT);
        assertThat(text("#gantt .muted")).isEqualTo(frame().describe(front.get(1), "  ·  "));

        pickedFile = folder.resolve("front.csv");
        menu("export-front");
        await(() -> Files.exists(pickedFile));
        assertThat(Files.readAllLines(pickedFile)).hasSize(front.size() + 1).startsWith("makespan,flow-time,order");
    }
}
