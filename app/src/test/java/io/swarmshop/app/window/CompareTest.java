package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.search.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import org.junit.jupiter.api.Test;

class CompareTest extends WindowTestBase {
    @Test
    void aRaceGivesEqualEvaluationsAndIsRepeatedAsAnExperimentWhoseRunsReplay() {
        clickOn("#mode-race").clickOn("#add-contender");
        interact(() -> lookup("#contender-method").<Method>queryComboBox().setValue(Methods.byId("random")));
        confirm();
        typeInto("#evaluations-field", "2000");
        clickOn("#race-flat-out").clickOn("#race-run");
        await(() -> lookup("#race-run").queryButton().getText().equals("Race"));
        assertThat(text("#leader-3")).isEqualTo("Random");
        assertThat(text("#leader-letter-3")).isEqualTo("C");
        Plan alone = Plan.of(session().plan().instance(), Methods.byId("random"))
                .withLimits(Limits.NONE.withEvaluations(2000));
        clickOn("#race-schedule-3");
        assertThat(text(".overlay-dialog .instance-name"))
                .isEqualTo("Random: Makespan "
                        + Ticks.format(Search.solve(alone).best().value()));

        clickOn("#cancel").clickOn("#race-repeat");
        awaitConclusion();
        assertThat(text("#conclusion"))
                .startsWith("On ta011, over 20 seeds,")
                .contains("is better than", "Kruskal-Wallis");
        clickOn("Runs")
                .doubleClickOn(lookup("#runs .table-cell")
                        .match(node -> "Random".equals(((Labeled) node).getText()))
                        .<Node>query());
        awaitFrame(frame ->
                frame.plan().method().id().equals("random") && frame.snapshot().isFinal());
        assertThat(frame().snapshot().best())
                .isEqualTo(Search.solve(alone.withSeed(frame().plan().seed())).best());
    }

    @Test
    void aSweepsBestSettingGoesOnTheSlidersAndTheReportStandsAlone() throws IOException {
        clickOn("#mode-experiment").clickOn("#sweep");
        interact(() -> {
            lookup("#sweep-parameter-1").<String>queryComboBox().setValue("social");
            lookup("#sweep-values-1").queryTextInputControl().setText("0 1,5");
        });
        confirm();
        typeInto("#seeds-field", "1");
        typeInto("#evaluations-field", "1500");
        clickOn("#experiment-run");
        awaitConclusion();
        pickedFile = folder.resolve("report.html");
        menu("export-html");
        await(() -> Files.exists(pickedFile));
        assertThat(Files.readString(pickedFile))
                .contains("PSO social 1.5 is better than PSO social 0", "<svg", "Run by SwarmShop", "speed-limit ")
                .doesNotContain("src=", "href=");
        pickedFile = folder.resolve("sweep.svg");
        interact(() ->
                lookup("#sweep-export").<MenuButton>query().getItems().get(1).fire());
        await(() -> Files.exists(pickedFile));
        assertThat(Files.readString(pickedFile)).contains("10 instances (makespan): Mean gap");

        clickOn("#use-best");
        await(() -> lookup("#social-field").tryQuery().isPresent());
        assertThat(lookup("#social-field").queryTextInputControl().getText()).isEqualTo("1.5");
    }

    @Test
    void anExperimentWarnsOfAnObjectiveThatItsInstancesCannotShow() {
        clickOn("#mode-experiment");
        assertThat(text("#objective-warning")).isEmpty();
        interact(() -> lookup("#experiment-objective")
                .<List<Objective>>queryComboBox()
                .setValue(List.of(Objective.TARDINESS)));
        assertThat(text("#objective-warning")).contains("No job of ta011 has a due date");
    }

    @Test
    void theLastExperimentIsOneClickAwayAfterARestart() {
        clickOn("#mode-experiment");
        assertThat(shows("#last-experiment")).isFalse();
        typeInto("#seeds-field", "1");
        typeInto("#evaluations-field", "300");
        clickOn("#experiment-run");
        awaitConclusion();
        String conclusion = text("#conclusion");

        interact(() -> {
            stage.close();
            openWindow(folder.resolve("home"));
        });
        clickOn("#mode-experiment").clickOn("#last-experiment");
        awaitConclusion();
        assertThat(text("#conclusion")).isEqualTo(conclusion);
    }

    private void awaitConclusion() {
        await(() -> lookup("#conclusion").queryLabeled().getText().matches("(On|Over) .*"));
    }
}
