package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.session.Speed;
import io.swarmshop.catalogue.Catalogue;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class DeadEndsTest extends WindowTestBase {
    @Test
    void shortcutsRestInOtherModesAndWorkAgainAfterwards() {
        clickOn("#mode-race");
        push(KeyCode.F7).push(KeyCode.SHORTCUT, KeyCode.E).push(KeyCode.SHORTCUT, KeyCode.DIGIT1);
        assertThat(session().playback().speedProperty().get()).isEqualTo(Speed.DEFAULT);
        assertThat(session().explainingProperty().get()).isFalse();
        clickOn("#mode-experiment").clickOn("#mode-explore");
        assertThat(shows("#gantt")).isTrue();
        push(KeyCode.F7).push(KeyCode.SHORTCUT, KeyCode.E);
        assertThat(session().playback().speedProperty().get()).isEqualTo(Speed.DEFAULT + 1);
        assertThat(session().explainingProperty().get()).isTrue();
    }

    @Test
    void escapeStillClosesADialogAfterAnotherLayOverIt() {
        menu("guide");
        menu("catalogue");
        type(KeyCode.ESCAPE, KeyCode.ESCAPE);
        assertThat(window.bench().dialogs().isOpen()).isFalse();
    }

    @Test
    void inspectingGivesTheChartTheWholeWidthAndEachTableItsColumns() {
        clickOn("#tables");
        assertThat(boundsOf("#gantt-chart").getWidth())
                .isEqualTo(stage.getScene().getWidth());
        for (String id : List.of("#figures", "#machine-figures")) {
            TableView<Object> table = lookup(id).queryTableView();
            assertThat(table.getColumns()).allMatch(column -> column.getWidth() >= 55);
            assertThat(table.getColumns().stream()
                            .mapToDouble(TableColumn::getWidth)
                            .sum())
                    .isBetween(table.getWidth() - 30, table.getWidth());
        }
    }

    @Test
    void theTablesKeepNoLineOfTheFormerInstanceToBeClicked() {
        clickOn("#tables");
        TableView<Object> table = lookup("#figures").queryTableView();
        Node cell = lookup("J2").query();
        interact(() -> {
            session().open(Catalogue.find("bakery").orElseThrow().load());
            new Hands(stage.getScene()).click(cell, new Point2D(5, 5), 1);
            assertThat(table.getItems()).isEmpty();
        });
    }

    @Test
    void aProblemGoesWithTheNextCommandOrChoiceButComesBackWithItsCause() {
        interact(() -> setMine(session().frame().orElseThrow().bestSchedule()));
        interact(() -> session().choose(Methods.byId("neh")));
        for (int times = 0; times < 2; times++) {
            menu("improve");
            assertThat(text("#notice")).contains("Choose a method");
        }
        interact(() -> session().choose(Methods.byId("ga")));
        assertThat(text("#notice")).isEmpty();

        for (Runnable next : List.<Runnable>of(() -> menu("step"), () -> clickOn("#mode-race"))) {
            interact(() -> window.open(folder.resolve("missing.txt").toString()));
            await(() -> !lookup("#notice").queryLabeled().getText().isEmpty());
            next.run();
            assertThat(text("#notice")).isEmpty();
        }
    }

    @Test
    void nothingIsClippedAtTheLeastSizeInAnyMode() {
        interact(() -> {
            stage.setWidth(900);
            stage.setHeight(560);
            setMine(session().frame().orElseThrow().bestSchedule());
        });
        stepTo(1);
        menu("tables");
        expectNothingClipped();
        interact(() -> session().explainingProperty().set(true));
        expectNothingClipped();
        menu("mode-race");
        for (int more = 0; more < 2; more++) {
            clickOn("#add-contender");
            confirm();
        }
        await(() -> lookup("#leader-4").queryLabeled().getText() != null);
        expectNothingClipped();
        menu("mode-experiment");
        expectNothingClipped();
        menu("new-instance");
        expectNothingClipped();
    }

    private void expectNothingClipped() {
        assertThat(onFxThread(() -> {
                    Hands hands = new Hands(stage.getScene());
                    hands.layOut();
                    return hands.reachable().stream()
                            .filter(node ->
                                    node instanceof Labeled label && (isCutShort(label) || hands.overhangs(label)))
                            .toList();
                }))
                .isEmpty();
    }

    /** A pane's subtitle is meant to give way. */
    private static boolean isCutShort(Labeled label) {
        return !label.getStyleClass().contains("muted")
                && label.getText() != null
                && label.lookup(".text") instanceof Text shown
                && !shown.getText().equals(label.getText())
                && shown.getText().endsWith("...");
    }
}
