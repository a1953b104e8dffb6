package io.swarmshop.app.window;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.run.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A lecture is made in the window, and given with Page Down alone. */
class LectureTest extends WindowTestBase {
    @Test
    void aLectureIsMadeSavedAsOneFileAndGivenWithPageDown() throws IOException {
        Path own = write("two.json", """
            {"problem": "flow-shop", "machines": [{"name": "Cut"}, {"name": "Sew"}],
             "jobs": [{"name": "A", "times": [5, 2]}, {"name": "B", "times": [1, 6]}, {"name": "C", "times": [9, 7]}]}""");
        interact(() -> session().setLimits(Limits.NONE.withSteps(4)));
        addPage("A swarm");
        clickOn("#cancel");
        interact(() -> window.open(own.toString()));
        awaitInstance("two");
        interact(() -> session().choose(Methods.byId("johnson")));
        addPage("A rule");
        fill("#page-question", "What is the least makespan?");
        fill("#page-choice-1", "17");
        fill("#page-choice-2", "19");
        clickOn("#page-right-2")
                .clickOn("#page-hide-values")
                .clickOn("#page-hide-solver")
                .clickOn("#page-up");
        pickedFile = folder.resolve("lecture.json");
        clickOn("#lesson-save");
        await(() -> Files.exists(pickedFile));
        clickOn("#cancel");
        Files.delete(own);

        interact(() -> {
            window.bench().presentation().onProperty().set(true);
            window.openLesson(pickedFile.toString());
        });
        await(() ->
                lookup("A rule").tryQuery().isPresent() && frame().snapshot().isFinal());
        assertThat(wordsOnScreen()).doesNotContain("What is the least", "19", "optimal");
        next();
        assertThat(wordsOnScreen())
                .contains("What is the least", "Hidden until")
                .doesNotContain("kespan 19", "optimal");
        next();
        await(() -> text("#gantt .muted").equals("after step 1 of 3"));
        assertThat(text("#status-value")).isEqualTo("Makespan still to come");
        next();
        next();
        assertThat(text("#status-value")).isEqualTo("Makespan 19, optimal");
        assertThat(text("#gantt .muted")).isEqualTo("Makespan 19");
        type(KeyCode.PAGE_UP);
        assertThat(text("#gantt .muted")).isEqualTo("after step 2 of 3");
        next();
        next();
        await(() -> text("#lesson-notice").startsWith("The answer: “19”."));
        next();
        awaitInstance("ta011");
        next();
        awaitFrame(frame -> frame.snapshot().isFinal());
        next();
        assertThat(wordsOnScreen()).contains("The end");
    }

    @Test
    void aLessonInTheMakingOutlastsARestartAndExportsASlideToAPage() throws IOException {
        addPage("First");
        clickOn("#cancel");
        await(() -> Files.exists(folder.resolve("home/lesson-draft.json")));
        interact(() -> {
            stage.close();
            openWindow(folder.resolve("home"));
        });
        awaitFrame(any -> true);
        clickOn("#tables");
        addPage("Second");
        pickedFile = folder.resolve("slides.pdf");
        clickOn("#lesson-pdf");
        confirm();
        await(() -> Files.exists(pickedFile));
        try (PDDocument pdf = Loader.loadPDF(pickedFile.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("First", "Convergence", "Second", "Finish");
        }
    }

    @Tag("sweep")
    @Test
    void pageDownTakesEveryBundledLessonToItsEndAndShowsEveryNotice() {
        interact(() -> window.bench().presentation().onProperty().set(true));
        menu("lesson-" + Lessons.entries().get(0).id());
        await(() -> shows("#lesson"));
        Set<String> noticed = new HashSet<>();
        for (int presses = 0; !wordsOnScreen().contains("The end"); presses++) {
            assertThat(presses).as("presses").isLessThan(1000);
            String page = text("#lesson .heading") + text("#lesson .muted");
            type(KeyCode.PAGE_DOWN);
            if (onFxThread(() -> session().playback().playingProperty().getValue()))
                interact(() -> session().playback().hurry());
            await(() -> session().frame().isPresent()
                    && !session().playback().playingProperty().getValue()
                    && !session().playback().seekingProperty().getValue());
            if (page.equals(text("#lesson .heading") + text("#lesson .muted"))
                    && !text("#lesson-notice").isEmpty()) noticed.add(page);
        }
        assertThat(noticed)
                .hasSize(Lessons.entries().stream()
                        .mapToInt(entry -> entry.load().pages().size())
                        .sum());
    }

    @Test
    void theRulesLessonKeepsTheOptimumForItsQuestion() {
        menu("lesson-rules");
        await(() -> text("#status-value").equals("Largest lateness still to come"));
        interact(() -> session().walkthrough().turnToEnd());
        await(() -> text("#status-value").equals("Largest lateness 9"));
        assertThat(wordsOnScreen().toLowerCase(Locale.ROOT)).doesNotContain("optim", "least (", "no better");
    }

    @Test
    void noFoldOfTheFirstScreenIsSlicedAndAJobIsFoundByTyping() {
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(745);
        });
        for (String instance : List.of("ta011", "machine-shop")) {
            open(instance);
            interact(() -> new Hands(stage.getScene()).layOut());
            assertThat(boundsOf("#limits").getMaxY())
                    .as(instance)
                    .isLessThanOrEqualTo(boundsOf(".sidebar-foot").getMinY() + 8);
        }
        clickOn(within("#gantt-chart", 0.02, 0.98)).write("flan");
        assertThat(text("#gantt .caption")).startsWith("Flange on");
    }

    private void addPage(String text) {
        menu("add-page");
        await(() -> shows("#page-say"));
        fill("#page-say", text);
    }

    private void fill(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }

    private void next() {
        type(KeyCode.PAGE_DOWN);
    }

    private String wordsOnScreen() {
        return onFxThread(() -> new Hands(stage.getScene())
                .reachable().stream()
                        .filter(Labeled.class::isInstance)
                        .map(node -> String.valueOf(((Labeled) node).getText()))
                        .collect(joining("\n")));
    }
}
