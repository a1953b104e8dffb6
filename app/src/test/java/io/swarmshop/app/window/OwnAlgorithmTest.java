package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.shell.Mode;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.Starter;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class OwnAlgorithmTest extends WindowTestBase {
    @Test
    void savingTheFileReloadsItAndAMistakeKeepsTheLastGoodVersion() throws IOException {
        Path file = created("new-pso");
        interact(() -> session().set(session().plan().settings().parameter("inertia"), 0.5));
        runFlatOutToTheEnd();
        Method first = session().plan().method();
        String text = Files.readString(file);

        Files.writeString(file, text.replace("p.score();", "p.score()"));
        await(() -> text("#notice").contains("Mine.java: line"));
        assertThat(session().plan().method()).isEqualTo(first);

        Files.writeString(file, text.replace("2, 500, 40", "2, 500, 12"));
        awaitFrame(frame -> frame.snapshot().members().size() == 12);
        assertThat(session().plan().settings().toString()).contains("inertia=0.5");
        assertThat(session().history().before(frame())).isPresent();
        assertThat(session().ownMethodsProperty().getValue()).hasSize(1);
    }

    @Test
    void aWorkspaceShowsItsResultsAndRunsItsCodeOnlyOnceAgreed() throws IOException {
        Path mark = folder.resolve("ran");
        Path file = write(
                "Mine.java",
                Starter.GA
                        .textFor("Mine.java")
                        .replace(
                                "private List<Solution> population;",
                                "private List<Solution> population; static { new java.io.File(\""
                                        + mark.toString().replace('\\', '/') + "\").mkdir(); }"));
        interact(() -> {
            session().setLimits(Limits.NONE.withSteps(20));
            window.open(file.toString());
        });
        awaitFrame(frame -> frame.plan().method().id().equals("mine"));
        runFlatOutToTheEnd();
        Snapshot saved = frame().snapshot();
        pickedFile = folder.resolve("run.swarmshop");
        interact(() -> window.bench().saving().save(() -> {}));
        await(() -> Files.exists(pickedFile));
        open("bakery");
        Files.delete(mark);

        interact(() -> window.open(pickedFile.toString()));
        awaitFrame(frame -> frame.snapshot().best().equals(saved.best()));
        clickOn("#run");
        clickOn("#cancel");
        assertThat(mark).doesNotExist();
        assertThat(frame().snapshot().history()).isEqualTo(saved.history());
        assertThat(text("#dormant")).contains("Mine.java");

        clickOn("#wake");
        clickOn("#agree");
        awaitFrame(frame -> frame.snapshot().members().equals(saved.members()));
        assertThat(mark).exists();
        assertThat(text("#dormant")).isEmpty();
    }

    @Test
    void anEndlessLoopLetsAnotherRunStart() throws IOException {
        Path file = write(
                "Mine.java",
                Starter.HILL_CLIMBING
                        .textFor("Mine.java")
                        .replace("tried++", "tried += 0")
                        .replace("Solution next", "if (current != null) continue; Solution next"));
        interact(() -> window.open(file.toString()));
        awaitFrame(frame -> frame.plan().method().id().equals("mine"));
        clickOn("#run");

        clickOn("#ga");
        clickOn("#run");

        awaitFrame(frame -> frame.snapshot().step() > 1);
        assertThat(frame().plan().method().id()).isEqualTo("ga");
    }

    @Test
    void tuningEndsWithAVerdictAReportAndTheWinnerOnTheSliders() throws IOException {
        Path file = write("Mine.java", Starter.PSO.textFor("Mine.java").replace("2, 500, 40", "2, 500, 2"));
        interact(() -> window.open(file.toString()));
        awaitFrame(frame -> frame.plan().method().id().equals("mine"));
        clickOn("#tune");
        interact(() -> lookup(".overlay-dialog .slider")
                .queryAllAs(Slider.class)
                .forEach(slider -> slider.adjustValue(slider.getMin() + 0.2 * (slider.getMax() - slider.getMin()))));
        clickOn("#confirm");
        await(() -> text("#tuning-status").startsWith("The winner beats the defaults"));
        clickOn("#tuning-report");
        assertThat(shownFile).content().contains("The winner beats the defaults", "<svg");
        assertThat(window.bench().notices().current().getValue().text()).endsWith(shownFile.toString());

        clickOn("#confirm");

        assertThat(session()
                        .plan()
                        .settings()
                        .number(session().plan().settings().parameter("population")))
                .isGreaterThan(2);
    }

    private Path created(String starter) {
        pickedFile = folder.resolve("Mine.java");
        interact(() -> session().setLimits(Limits.NONE.withSteps(20)));
        menu(starter);
        awaitFrame(frame -> frame.plan().method().id().equals("mine"));
        return pickedFile;
    }

    @Test
    void aMistakeSaysThatTheVersionBeforeItStillRuns() throws IOException {
        Path file = created("new-pso");
        Files.writeString(file, Files.readString(file).replace("p.score();", "p.score()"));
        await(() -> text("#notice").contains("Mine.java: line"));
        assertThat(text("#notice")).contains("the last good version");
    }

    @Test
    void rewindingARunThatDoesNotRepeatBlamesTheFile() throws IOException {
        Path file =
                write("Mine.java", Starter.GA.textFor("Mine.java").replace("chance(MUTATING)", "Math.random() < 0.5"));
        interact(() -> {
            session().setLimits(Limits.NONE.withSteps(20));
            window.open(file.toString());
        });
        await(() -> text("#notice").contains("does not repeat"));
        runFlatOutToTheEnd();
        interact(() -> session().playback().seek(19));
        interact(() -> session().playback().seek(20));
        await(() -> text("#notice").contains("rewound"));
        assertThat(text("#notice")).contains("Mine.java", "dice").doesNotContain("SwarmShop");
    }

    @Test
    void aFileThatWasEditedSinceItsRunWasSavedIsNamedAndWatched() throws IOException {
        Path file = created("new-pso");
        Path saved = savedRun();
        String text = Files.readString(file);
        Files.writeString(file, text.replace("2, 500, 40", "2, 500, 12"));
        awaitFrame(frame -> frame.snapshot().members().size() == 12);
        reopenDormant(saved);
        clickOn("#wake");
        clickOn("#agree");
        await(() -> text("#notice").contains(file + " differs"));
        awaitFrame(frame -> frame.snapshot().members().size() == 40);
        Files.writeString(file, text.replace("2, 500, 40", "2, 500, 13"));
        awaitFrame(frame -> frame.snapshot().members().size() == 13);
    }

    @Test
    void goingToARaceAsksForTheCodeOfAWorkspace() {
        created("new-pso");
        reopenDormant(savedRun());
        interact(() -> window.bench().mode().set(Mode.Name.RACE));
        clickOn("#agree");
        await(() -> !OwnAlgorithms.isDormant(session().plan().method()));
        clickOn("#race-run");
        await(() -> text("#race-run").equals("Pause"));
        assertThat(text("#notice")).doesNotContain("allowed");
        assertThat(lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text != null && text.matches("A\\W+Mine.*"));
    }

    @Test
    void anExperimentDoesNotBeginWithCodeThatMayNotRun() {
        created("new-pso");
        reopenDormant(savedRun());
        interact(() -> window.bench().mode().set(Mode.Name.EXPERIMENT));
        clickOn("#cancel");
        typeInto("#seeds-field", "1");
        typeInto("#evaluations-field", "300");
        clickOn("#experiment-run");
        await(() ->
                text("#conclusion").matches("(On|Over) .*") || !text("#notice").isEmpty());
        assertThat(text("#notice")).isEmpty();
    }

    @Test
    void aRestartShowsTheResultsOfOwnCodeBeforeItAsksToRunIt() {
        created("new-pso");
        savedRun();
        await(() -> session().store().work().origin().file().isPresent());
        interact(() -> {
            window.bench().mode().set(Mode.Name.RACE);
            stage.close();
            openWindow(folder.resolve("home"));
            window.reopenLast();
        });
        awaitFrame(frame -> OwnAlgorithms.isDormant(frame.plan().method()));
        assertThat(window.bench().dialogs().isOpen()).isFalse();
    }

    private Path savedRun() {
        runFlatOutToTheEnd();
        Path saved = folder.resolve("run.swarmshop");
        pickedFile = saved;
        interact(() -> window.bench().saving().save(() -> {}));
        await(() -> Files.exists(saved));
        return saved;
    }

    private void reopenDormant(Path saved) {
        open("bakery");
        interact(() -> window.open(saved.toString()));
        awaitFrame(frame -> OwnAlgorithms.isDormant(frame.plan().method()));
    }

    @Test
    void aFailureWhileTuningShowsInTheDialog() throws IOException {
        Path file =
                write("Mine.java", Starter.GA.textFor("Mine.java").replace("children.add(child);", "child[999] = 1;"));
        interact(() -> window.open(file.toString()));
        awaitFrame(frame -> frame.plan().method().id().equals("mine"));
        clickOn("#tune");
        await(() -> !text("#tuning-status").startsWith("Timing"));
        assertThat(text("#tuning-status")).contains("Mine.java: line");
        clickOn("#confirm");
        await(() -> text("#confirm").equals("Start"));
        assertThat(text("#tuning-status")).contains("Mine.java: line");
    }
}
