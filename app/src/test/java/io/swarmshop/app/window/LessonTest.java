package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.controls.Panel;
import io.swarmshop.app.session.Speed;
import io.swarmshop.common.Ticks;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonTest extends WindowTestBase {
    @Test
    void theAnswerWaitsForTheTaskAndThenUsesTheReadersOwnNumbers() {
        menu("lesson-first-swarm");
        await(() -> shows("#lesson-reveal"));
        runFlatOutToTheEnd();
        clickOn("#lesson-next");
        assertThat(session().playback().speedProperty().get()).isEqualTo(Speed.FLAT_OUT);
        clickOn("#lesson-choice-1");
        interact(() -> {
            session().setSeed(7);
            session().set(session().plan().settings().parameter("social"), 0.02);
        });
        assertThat(text("#lesson-notice")).isEmpty();

        runFlatOutToTheEnd();
        await(() -> !text("#lesson-notice").isEmpty());
        assertThat(text("#lesson-notice"))
                .contains(
                        "“Better”, did not hold",
                        "is " + Ticks.format(frame().snapshot().best().value()) + ", against");
        assertThat(onFxThread(
                        () -> session().history().before(frame()).orElseThrow().label(frame().plan())))
                .isEqualTo("Before: social pull 0.5, seed 1");
    }

    @Test
    void theFirstLessonIsOfferedOnceAndItsPageIsRemembered() {
        clickOn("#lesson-first");
        await(() -> lookup("1 of 4").tryQuery().isPresent());
        awaitFrame(frame -> frame.plan().instance().problem() == Problem.FUNCTION);
        clickOn("#lesson-next");
        interact(() -> {
            stage.hide();
            openWindow(folder.resolve("home"));
            window.openLesson("hills");
        });
        await(() -> lookup("2 of 4").tryQuery().isPresent());
        assertThat(shows(".lesson-offer")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1920, 1080", "1024, 768"})
    @Tag("sweep")
    void everyPresentedPageShowsItsSlidersAndLargePicturesWithNoLabelCut(int width, int height) {
        interact(() -> window.bench().presentation().onProperty().set(true));
        for (Lessons.Entry entry : Lessons.entries()) {
            menu("lesson-" + entry.id());
            await(() -> lookup(entry.title()).tryQuery().isPresent());
            for (Lesson.Page page : entry.load().pages()) {
                awaitInstance(page.setup().plan().instance().name());
                interact(() -> {
                    Parent root = stage.getScene().getRoot();
                    root.resize(width, height);
                    root.applyCss();
                    root.layout();
                    List<Node> shown = new Hands(stage.getScene()).reachable();
                    String place = entry.id() + ": " + page.say();
                    for (Parameter slider : page.sliders())
                        assertThat(shown)
                                .as(place)
                                .anyMatch(node ->
                                        String.valueOf(node.getId()).matches(slider.id() + "-(slider|switch|list)")
                                                && new BoundingBox(0, 0, width, height).contains(inScene(node)));
                    List<Node> panes =
                            shown.stream().filter(Panel.class::isInstance).toList();
                    assertThat(panes)
                            .as(place)
                            .hasSizeBetween(1, RuleOutcome.isRule(page.setup().plan()) ? 3 : 2);
                    assertThat(panes.stream()
                                    .map(LessonTest::inScene)
                                    .mapToDouble(bounds -> bounds.getWidth() * bounds.getHeight())
                                    .sum())
                            .as(place)
                            .isGreaterThan(0.6 * width * height);
                    assertThat(shown)
                            .as(place)
                            .filteredOn(node -> node instanceof Labeled label
                                    && label.lookup(".text") instanceof javafx.scene.text.Text text
                                    && text.getText().endsWith("..."))
                            .isEmpty();
                });
                if (!text("#lesson-next").equals("Next")) break;
                interact(() -> lookup("#lesson-next").queryButton().fire());
            }
        }
    }

    @Test
    void everyTabStopShowsItsFocusAndTheFirstSliderComesWithinTwelve() {
        interact(() -> lookup("#mode-explore").<Node>query().requestFocus());
        List<String> stops = new ArrayList<>(List.of("mode-explore"));
        while (stops.size() < 28) {
            type(KeyCode.TAB);
            await(() -> lookup("#focus-ring").<Node>query().isVisible()
                    && inScene(lookup("#focus-ring").query())
                            .intersects(inScene(stage.getScene().getFocusOwner())));
            stops.add(String.valueOf(stage.getScene().getFocusOwner().getId()));
        }
        assertThat(stops.subList(0, 12)).contains("population-slider", "run").doesNotContain("step", "reset");

        interact(() -> lookup("#run").<Node>query().requestFocus());
        type(KeyCode.RIGHT);
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("step");
    }

    @Test
    void theCatalogueFindsAProblemByNameAndKnowsWhatItLacks() {
        menu("catalogue");
        interact(() -> lookup("#search").<TextField>query().setText("job shop"));
        TableView<?> table = lookup("#instances").query();
        assertThat(table.getItems()).isNotEmpty().allMatch(item -> item.toString()
                .matches("(?i).*problem=(flexible )?job shop.*"));
        interact(() -> lookup("#search").<TextField>query().setText("ft10"));
        assertThat(((Labeled) table.getPlaceholder()).getText()).contains("ft10 does not come with SwarmShop");
        interact(() -> lookup("#search").<TextField>query().setText("FT 10"));
        assertThat(((Labeled) table.getPlaceholder()).getText()).contains("FT10 does not come with SwarmShop");
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    @Test
    void aRunThatLeftOutTheTaskSaysWhatIsMissing() {
        menu("lesson-first-swarm");
        await(() -> shows("#lesson-reveal"));
        clickOn("#lesson-next");
        clickOn("#lesson-choice-1");
        runFlatOutToTheEnd();
        assertThat(text("#lesson-hint")).contains("Social pull");
        assertThat(text("#lesson-notice")).isEmpty();
        interact(() -> session().set(session().plan().settings().parameter("social"), 0));
        runFlatOutToTheEnd();
        await(() -> !text("#lesson-notice").isEmpty());
        assertThat(shows("#lesson-hint")).isFalse();
    }

    @Test
    void aPresentedWorkingHasRoomBesideTheGanttChart() {
        interact(() -> window.bench().presentation().onProperty().set(true));
        menu("lesson-rules");
        awaitInstance("tailor");
        await(() -> shows("#explain-next"));
        interact(() -> {
            Parent root = stage.getScene().getRoot();
            root.resize(1024, 768);
            root.applyCss();
            root.layout();
            Bounds page = inScene(lookup("#explain-page").query());
            assertThat(page.getMinX()).isNotNegative();
            assertThat(page.getWidth() * page.getHeight()).isGreaterThan(450 * 400);
        });
    }

    @ParameterizedTest
    @CsvSource({"by-hand, print-shop, L", "rules, tailor, F8"})
    void aTaskThatOnlyAsksForACloserLookBringsTheNotice(String lesson, String instance, KeyCode key) {
        menu("lesson-" + lesson);
        awaitInstance(instance);
        await(() -> frame().snapshot().isFinal()
                && (key == KeyCode.L || session().walkthrough().isReady()));
        assertThat(text("#lesson-notice")).isEmpty();
        if (key == KeyCode.L) push(KeyCode.SHORTCUT, key);
        else type(key);
        await(() -> !text("#lesson-notice").isEmpty());
    }

    @Test
    void aPageStepsAsideForAnotherInstance() {
        interact(() -> window.openLesson("order"));
        awaitInstance("bakery");
        open("ta011");
        assertThat(text("#lesson-elsewhere")).contains("about bakery");
        assertThat(shows("#lesson-page")).isFalse();
        assertThat(shows("#swarm")).isTrue();
        clickOn("#lesson-next");
        awaitInstance("bakery");
        assertThat(shows("#lesson-elsewhere")).isFalse();
        assertThat(shows("#swarm")).isFalse();
    }
}
