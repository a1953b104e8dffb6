package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.gantt.ChartProbe;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What a course asks for: rules with their working, comparisons, and the flexible job shop by hand. */
class CourseTest extends WindowTestBase {
    @Test
    void aRuleSaysWhyItIsOptimalAndItsWorkingBecomesOnePdf() throws IOException {
        open("tailor");
        interact(() -> {
            session().choose(Methods.byId("moore"));
            session().choose(List.of(Objective.TARDY_JOBS));
            session().explainingProperty().set(true);
        });
        await(() -> text("#status-why").contains("Moore 1968")
                && lookup("Working").tryQuery().isPresent());
        assertThat(text("#status-value")).isEqualTo("Tardy jobs 2, optimal");

        pickedFile = folder.resolve("working.pdf");
        menu("export-working");
        await(() -> Files.exists(pickedFile));
        try (org.apache.pdfbox.pdmodel.PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(pickedFile.toFile())) {
            assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains("Dress, is removed", "tardy jobs 2");
        }
    }

    @Test
    void aPinIsComparedWithTheRulesAndSurvivesSavingAndAnEdit() throws IOException {
        open("tailor");
        menu("pin");
        interact(() -> lookup("#pin-name").<TextField>query().setText("First try"));
        confirm();
        assertThat(onFxThread(() -> isUnsaved())).isTrue();

        menu("compare");
        await(() -> lookup("#scoreboard").<TableView<?>>query().getItems().size() == 11);
        await(() -> lookup("★ 113").tryQuery().isPresent());
        pickedFile = folder.resolve("table.csv");
        clickOn("#compare-table");
        await(() -> Files.exists(pickedFile));
        assertThat(Files.readString(pickedFile)).contains("First try,36,", "SPT,36,113,");
        type(KeyCode.ESCAPE);

        Shop tailor = (Shop) frame().plan().instance();
        interact(() -> window.bench()
                .opening()
                .openEdited(new FlowShop(
                        "tailor", tailor.machineNames(), tailor.jobs().subList(1, 7))));
        pickedFile = folder.resolve("work.swarmshop");
        menu("save");
        await(() -> !isUnsaved());
        open("bakery");
        assertThat(document().pins()).isEmpty();
        interact(() -> window.open(pickedFile.toString()));
        awaitInstance("tailor");
        assertThat(document().pins())
                .extracting(KeptResult::name, KeptResult::instance, pin -> pin.schedule()
                        .end())
                .containsExactly(tuple("First try", tailor, 36_000L));
    }

    @Test
    void anOperationIsDraggedToAnotherMachineThatCanDoIt() {
        open("sign-maker");
        interact(() -> setMine(TypedOrder.schedule(session().plan().instance(), "1 2 3 4")));
        ChartProbe chart = new ChartProbe(lookup("#gantt-chart").query());
        javafx.geometry.Point2D onLaser = onFxThread(() -> chart.on(0, 0, 0.5));
        drag(onLaser).moveBy(0, -20).moveBy(0, -50);
        assertThat(onFxThread(chart::offers)).isEqualTo(Map.of(0, 5000L, 1, 3000L));
        drop();

        assertThat(onFxThread(() -> document().mine().orElseThrow().operations()))
                .anyMatch(each -> each.job() == 0 && each.step() == 0 && each.machine() == 0 && each.length() == 5000);
    }

    @Test
    void theComparisonOpensOnTwoSchedulesThatDifferWithEveryRuleInSight() {
        open("tailor");
        interact(() -> setMine(TypedOrder.schedule(session().plan().instance(), "7 6 5 4 3 2 1")));
        menu("pin");
        confirm();
        menu("compare");
        TableView<?> table = lookup("#scoreboard").query();
        await(() -> table.getItems().size() == 12);
        assertThat(onFxThread(() -> table.getSelectionModel().getSelectedIndex()))
                .isEqualTo(2);
        assertThat(onFxThread(table::getHeight)).isGreaterThan(290);
    }
}
