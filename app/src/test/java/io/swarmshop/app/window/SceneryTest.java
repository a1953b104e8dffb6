package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.controls.PictureView;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Point;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.search.Member;
import java.util.List;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;

/** The first lecture on each method: hills, a map, and one generation. */
class SceneryTest extends WindowTestBase {
    @Test
    void aDraggedParticleAndAScatteringAreReplayedAfterARewind() {
        open("sphere");
        assertThat(List.of(shows("#dpso"), shows("#aco"), shows("#gantt"), shows("#find-optimum")))
                .containsOnly(false);
        interact(() -> session().set(session().plan().settings().parameter("population"), 400));
        awaitFrame(frame -> frame.dots().size() == 400);
        await(() ->
                !Picture.BLANK.equals(lookup("#scene-view").<PictureView>query().picture()));
        drag(within("#scene-view", 0.5, 0.4)).moveBy(20, 20).dropTo(within("#scene-view", 0.99, 0.01));
        awaitFrame(frame -> frame.snapshot().step() == 1);
        int chosen =
                onFxThread(() -> window.bench().selection().memberProperty().get());
        assertThat(frame().dots()
                        .get(chosen)
                        .member()
                        .current()
                        .schedule(frame().plan().decoder())
                        .point())
                .contains(new Point(5.12, 5.12));
        clickOn("#scatter");
        awaitFrame(frame -> frame.snapshot().step() == 2);
        List<Member> scattered = frame().snapshot().members();
        assertThat(frame().snapshot().changes())
                .extracting(Change::inWords)
                .containsExactly("Moved particle " + (chosen + 1), "Scattered");
        for (long step : new long[] {0, 2}) {
            interact(() -> session().playback().seek(step));
            await(() -> !session().playback().seekingProperty().getValue());
        }
        assertThat(frame().snapshot().members()).isEqualTo(scattered);
    }

    @Test
    void aTypedFormulaIsRefusedWithItsPlaceAndThenOpens() {
        menu("new-function");
        interact(() -> lookup("#typed-text").queryTextInputControl().setText("x^2 + 2y"));
        await(() -> text(".overlay-dialog .problem-text").startsWith("Character 8 of the formula"));
        interact(() -> lookup("#typed-text").queryTextInputControl().setText("1/x + sqrt(y)"));
        confirm();
        awaitInstance("my-function");
        interact(() -> session().setLimits(Limits.NONE.withSteps(5)));
        runFlatOutToTheEnd();
        assertThat(text("#status-value")).startsWith("Value -");
    }

    @Test
    void aClickAddsACityADragMovesItAndUndoTakesBothBack() {
        open("milk-round");
        Instance before = session().plan().instance();
        clickOn(within("#scene-view", 0.45, 0.04));
        await(() -> session().plan().instance().places().size() == 16);
        assertThat(session().store().undoName()).contains("add city");
        menu("undo");
        assertThat(session().plan().instance()).isEqualTo(before);
        clickOn(within("#scene-view", 0.5, 0.4));
        await(() -> session().plan().instance().places().size() == 16);
        Instance added = session().plan().instance();
        drag(within("#scene-view", 0.5, 0.4)).moveBy(15, 15).dropBy(15, 15);
        Instance moved = session().plan().instance();
        assertThat(moved.places().subList(0, 15)).isEqualTo(before.places());
        assertThat(moved.places().get(15).x())
                .isGreaterThan(added.places().get(15).x());
        menu("undo");
        assertThat(session().plan().instance()).isEqualTo(added);
    }

    @Test
    void explainTellsAnAntsTrailsAndAHandfulsWholeStep() {
        open("milk-round");
        assertThat(stagesOf("max-min", 20)).containsExactly("Walk", "Tour", "Evaporate", "Deposit");
        open("bakery");
        assertThat(stagesOf("ga", 8))
                .containsExactly("Fitness", "Select", "Cross", "Mutate", "Elite", "New generation", "Decode");
        assertThat(stagesOf("dpso", 6)).containsExactly("Mutate", "Cross p", "Cross g", "Decode");
    }

    /** Opens each, so that each is painted. */
    private List<String> stagesOf(String method, int members) {
        interact(() -> {
            session().choose(Methods.byId(method));
            session().set(session().plan().settings().parameter("population"), members);
            session().explainingProperty().set(true);
            session().playback().stepForward();
        });
        await(() -> text("#explain .muted").contains("at step 1")
                && frame().plan().method().id().equals(method)
                && session().walkthrough().isReady());
        List<ToggleButton> tabs = onFxThread(() -> lookup(".chapters").queryParent().getChildrenUnmodifiable().stream()
                .map(ToggleButton.class::cast)
                .toList());
        tabs.forEach(tab -> clickOn(tab));
        return tabs.stream().map(ToggleButton::getText).toList();
    }
}
