package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.common.Ticks;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ExportTest extends WindowTestBase {
    @Test
    void aPictureNamesTheRunThatMadeIt() throws IOException {
        assertThat(exported("convergence")).contains("ta011 (PSO, seed 1): Convergence");
        interact(() -> setMine(frame().bestSchedule()));
        assertThat(exported("gantt")).contains("ta011: My schedule");
    }

    @Test
    void theFileMenuOffersNoPictureOfAHiddenPane() {
        Hands hands = new Hands(stage.getScene());
        MenuItem item = onFxThread(() -> hands.menuItems()
                .filter(each -> "convergence-png-item".equals(each.getId()))
                .findFirst()
                .orElseThrow());
        assertThat(Hands.isOffered(item)).isTrue();
        clickOn("#mode-race");
        assertThat(Hands.isOffered(item)).isFalse();
    }

    private String exported(String pane) throws IOException {
        pickedFile = folder.resolve(pane + ".svg");
        menu(pane + "-svg");
        await(() -> Files.exists(pickedFile));
        return Files.readString(pickedFile);
    }

    /** An export is painted in the background, while the window goes on. */
    @Test
    void anExplainedSwarmsFigureStaysAsItWasTaken() {
        interact(() -> session().explainingProperty().set(true));
        SwarmPanel swarm = lookup("#swarm").query();
        stepTo(1);
        await(() -> swarm.lookupAll(".caption").stream()
                .anyMatch(caption -> ((Label) caption).getText().startsWith("Arrows")));
        Figure taken = onFxThread(() -> swarm.figure("ta011"));
        byte[] before = onFxThread(() -> PictureFormat.SVG.render(taken));
        stepTo(3);
        interact(() -> {
            swarm.pulse(System.nanoTime() + 1_000_000_000);
            swarm.pulse(System.nanoTime() + 2_000_000_000);
        });
        assertThat(Arrays.equals(onFxThread(() -> PictureFormat.SVG.render(taken)), before))
                .isTrue();
    }

    @Test
    void aChartsNumbersAndARaceAreExported() throws IOException {
        stepTo(2);
        pickedFile = folder.resolve("curve.csv");
        menu("convergence-csv");
        await(() -> Files.exists(pickedFile));
        assertThat(Files.readAllLines(pickedFile))
                .hasSize(4)
                .last()
                .asString()
                .startsWith("2,150," + Ticks.format(frame().snapshot().best().value()));

        clickOn("#mode-race");
        typeInto("#evaluations-field", "1000");
        MenuItem gif = lookup("#race-chart-export").<MenuButton>query().getItems().stream()
                .filter(item -> "race-gif-item".equals(item.getId()))
                .findFirst()
                .orElseThrow();
        await(() -> !gif.isDisable());
        pickedFile = folder.resolve("race.gif");
        interact(gif::fire);
        await(() -> Files.exists(pickedFile));
        assertThat(ImageIO.read(pickedFile.toFile()).getWidth()).isEqualTo(880);
    }
}
