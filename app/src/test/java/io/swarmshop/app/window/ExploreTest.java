package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Speed;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.SwarmMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class ExploreTest extends WindowTestBase {
    /** Two instances in the layout of Taillard's files. */
    private static String fileOfTwo() {
        Dice dice = new Dice(5);
        StringBuilder text = new StringBuilder();
        for (int jobs : new int[] {12, 15}) {
            text.append("number of jobs, number of machines, initial seed, upper bound and lower bound :\n");
            text.append(jobs).append(" 6 1 0 0\nprocessing times :\n");
            for (int machine = 0; machine < 6; machine++) {
                text.append(LongStream.generate(() -> dice.between(1, 99))
                        .limit(jobs)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" ", "", "\n")));
            }
        }
        return text.toString();
    }

    @Test
    void aNewUserOpensAFilePicksAnInstanceRunsItAndDragsASlider() throws IOException {
        pickedFile = write("mine.txt", fileOfTwo());
        clickOn("#open");
        await(() -> lookup("#search").tryQuery().isPresent());
        clickOn("#search").write("15x6");
        confirm();
        awaitFrame(frame -> frame.plan().instance().jobNames().size() == 15);
        Snapshot first = frame().snapshot();

        clickOn("#run");
        awaitFrame(frame -> frame.snapshot().step() > 3);
        drag("#inertia-slider .thumb").moveBy(-90, 0).drop();
        awaitFrame(frame -> !frame.snapshot().changes().isEmpty());
        interact(() -> session().playback().speedProperty().set(Speed.FLAT_OUT));
        awaitFrame(frame -> frame.snapshot().isFinal());

        Snapshot last = frame().snapshot();
        Change change = last.changes().get(last.changes().size() - 1);
        assertThat(change.parameter().id()).isEqualTo("inertia");
        assertThat(change.value()).isLessThan(change.parameter().defaultValue());
        assertThat(last.best().value()).isLessThan(first.best().value());
        assertThat(last.progress().diversity()).isLessThan(first.progress().diversity() / 2);
        assertThat(text("#status-value"))
                .startsWith("Makespan " + Ticks.format(last.best().value()));
        assertThat(Checker.faults(frame().plan().instance(), frame().bestSchedule()))
                .isEmpty();
    }

    @Test
    void itOpensOnAScheduleWithRunFocusedAndNoLabelCutShort() {
        assertThat(frame().bestSchedule().operations()).hasSize(200);
        assertThat(onFxThread(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("run");
        for (String method : List.of("pso", "dpso", "ga", "aco")) {
            clickOn("#" + method);
            awaitFrame(frame -> frame.plan().method().id().equals(method));
            assertThat(onFxThread(() -> lookup(".text").queryAll().stream()
                            .filter(javafx.scene.text.Text.class::isInstance)
                            .map(node -> ((javafx.scene.text.Text) node).getText())
                            .toList()))
                    .isNotEmpty()
                    .noneMatch(shown -> shown.endsWith("..."));
        }
    }

    @Test
    void theVeryFirstRunIsPaced() {
        long began = System.nanoTime();
        clickOn("#run");
        awaitFrame(frame -> frame.snapshot().step() > 5);
        // A slow machine only makes this easier to meet.
        assertThat((double) frame().snapshot().step())
                .isLessThan(5 + Speed.stepsPerSecond(Speed.DEFAULT) * (double) (System.nanoTime() - began) / 1e9);
    }

    @Test
    void aFileThatCannotBeReadNamesItsLineAndTheOpenInstanceStays() throws IOException {
        pickedFile = write("broken.txt", "3 2\n4 5 6\n7 eight 9\n");
        clickOn("#open");
        await(() -> !lookup("#notice").queryLabeled().getText().isEmpty());
        assertThat(text("#notice")).contains("broken.txt", "line 3", "eight");
        assertThat(text("#instance-name")).isEqualTo("ta011");
    }

    @Test
    void aParameterThatNeedsARestartSaysSoAndWaitsForIt() {
        clickOn("#step");
        typeInto("#population-field", "12");
        clickOn("#step");
        awaitFrame(frame -> frame.snapshot().step() == 2);
        assertThat(lookup("Takes effect after Reset.").tryQuery()).isPresent();
        assertThat(frame().dots()).hasSizeGreaterThan(12);

        clickOn("#reset");
        awaitFrame(frame -> frame.dots().size() == 12);
        assertThat(lookup("Takes effect after Reset.").tryQuery()).isEmpty();
    }

    @Test
    void aFieldTakesADecimalCommaAndRefusesWhatIsOutOfRange() {
        typeInto("#inertia-field", "0,345");
        assertThat(session().plan().settings().toString()).contains("inertia=0.345");
        typeInto("#inertia-field", "7");
        assertThat(lookup(".problem-text").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().startsWith("Inertia must be a number from 0"));
        assertThat(session().plan().settings().toString()).contains("inertia=0.345");
    }

    @Test
    void clickingADotShowsThatMembersSchedule() {
        SwarmMap.Spot spot = frame().dots().get(4).spot();
        Bounds map = boundsOf("#swarm-map");
        double unit = Math.min(map.getWidth(), map.getHeight() - 22) / 5.5;
        clickOn(map.getCenterX() + spot.x() * unit, map.getCenterY() - 11 - spot.y() * unit);
        assertThat(text("#gantt .heading")).isEqualTo("Particle 5");
        assertThat(text("#gantt .muted"))
                .isEqualTo(frame().describe(
                                frame().dots().get(4).member().current().value()));
        clickOn("#show-best");
        assertThat(text("#gantt .heading")).isEqualTo("Best schedule");
    }

    @Test
    void theCatalogueIsSearchedAndTheGeneratorFollowsItsFields() {
        clickOn("#catalogue");
        clickOn("#search").write("ta051");
        confirm();
        awaitInstance("ta051");

        clickOn("#generate");
        typeInto("#min-time-field", "500");
        await(() -> text("#refusal").contains("above max-time"));
        typeInto("#jobs-field", "3");
        typeInto("#min-time-field", "1");
        confirm();
        awaitFrame(frame -> frame.plan().instance().sizeInWords().equals("3 jobs, 5 machines"));
    }

    @Test
    void openingAnotherInstanceOrClosingDuringARunLeavesNoLateFrameAndNoThread() {
        interact(() -> {
            session().setLimits(Limits.NONE);
            session().playback().speedProperty().set(Speed.FLAT_OUT);
        });
        clickOn("#run");
        awaitFrame(frame -> frame.snapshot().step() > 10);
        List<String> drawn = new ArrayList<>();
        interact(() -> {
            window.open("bakery");
            session()
                    .frameProperty()
                    .subscribe(now -> now.ifPresent(
                            frame -> drawn.add(frame.plan().instance().name())));
        });
        awaitInstance("bakery");
        clickOn("#run");
        awaitFrame(frame -> frame.snapshot().step() > 10);
        interact(stage::close);

        assertThat(drawn).containsOnly("bakery");
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("swarmshop-(run|frames|scoring)")));
    }

    @Test
    void theThemeAndRecentFilesAreRemembered() throws IOException {
        pickedFile = write("tiny.txt", "3 2\n4 5 6\n7 8 9\n");
        clickOn("#theme").clickOn("#open");
        confirm();
        awaitInstance("tiny");
        Preferences reread = new Preferences(folder.resolve("home"));
        assertThat(reread.isDark()).isTrue();
        assertThat(reread.recentFiles()).containsExactly(pickedFile);
    }

    @Test
    void aScrolledSidebarStandsStillUnderThePointer() {
        open("tool-room");
        interact(() -> session().choose(Methods.byId("ga")));
        ScrollPane choices = lookup(".sidebar .scroll-pane").query();
        interact(() -> stage.setHeight(700));
        interact(() -> {
            stage.getScene().getRoot().layout();
            choices.setVvalue(1);
        });
        double before = boundsOf("#limits").getMinY();
        for (String field : List.of("#elite-field", "#delay-field", "#population-field")) {
            interact(() -> lookup(field)
                    .query()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_RELEASED, "", "", KeyCode.TAB, false, false, false, false)));
            interact(() -> stage.getScene().getRoot().layout());
            assertThat(text("#hint")).isNotEqualTo(session().plan().method().summary());
            assertThat(boundsOf("#limits").getMinY()).as(field).isEqualTo(before);
        }
    }

    @Test
    void aWrongNameIsSaidToBeNeitherAFileNorInTheCatalogue() {
        interact(() -> window.open("ta999"));
        assertThat(window.bench().notices().current().getValue().text())
                .isEqualTo("There is no file or catalogue instance \"ta999\".");
    }
}
