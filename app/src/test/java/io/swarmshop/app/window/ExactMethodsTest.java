package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class ExactMethodsTest extends WindowTestBase {
    @Test
    void theTreeGrowsWithEachStepAndItsWorkingIsExported() throws IOException {
        open("joinery", "bnb");
        await(() -> text("#tree .muted").startsWith("1 node,"));
        menu("step");
        await(() -> text("#tree .muted").matches("[2-9] nodes,.*"));
        pickedFile = folder.resolve("tree.pdf");
        menu("export-tree");

        await(() -> Files.exists(pickedFile));
        try (PDDocument pdf = Loader.loadPDF(pickedFile.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("17 nodes", "Node 17:", "It was cut", "makespan 14 is optimal");
        }
    }

    @Test
    void theGraphSaysWhenAShopIsTooLargeAndTheModelIsSaved() throws IOException {
        open("tool-room", "mwkr");
        menu("show-graph");
        await(() -> shows("#graph-view"));
        assertThat(text("#graph .caption")).isEmpty();
        open("joinery", "mwkr");
        await(() -> text("#graph .muted").equals("longest path 18"));
        menu("integer-model");
        await(() -> shows("#model-rows"));
        pickedFile = folder.resolve("joinery.lp");
        confirm();

        await(() -> Files.exists(pickedFile));
        assertThat(Files.readString(pickedFile)).contains("s_Stool_2 - s_Stool_1 >= 3");
    }

    @Test
    void aStudentPractisesAndIsMarked() {
        menu("practise");
        await(() -> shows("#answer-order"));
        confirm();
        assertThat(text("#feedback-order")).contains("is possible");
        clickOn("#show-working");
        interact(() -> lookup("#answer-order").queryTextInputControl().setText(text("#practice-working .heading")));
        confirm();

        assertThat(text("#feedback-order")).startsWith("Right");
    }

    @Test
    void homeworkIsSetAndMarked() throws IOException {
        menu("set-homework");
        interact(() -> lookup("#class-list").queryTextInputControl().setText("Ann\nBo"));
        pickedFile = folder.resolve("week-3");
        confirm();
        await(() -> !shows("#class-list"));
        try (PDDocument sheet =
                Loader.loadPDF(pickedFile.resolve("sheets/002-Bo.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(sheet))
                    .contains("Bo", "Johnson")
                    .doesNotContain("Answer:");
        }
        pickedFile = Files.writeString(pickedFile.resolve("answers.csv"), "student,answer\nBo,1 2 3 4 5\n");
        menu("mark-homework");
        await(() -> shows("#marks"));
        pickedFile = folder.resolve("marks.csv");
        confirm();

        await(() -> Files.exists(pickedFile));
        assertThat(Files.readString(pickedFile)).contains("Ann,0,The answer is blank.", "Bo,0.");
    }

    private void open(String instance, String method) {
        open(instance);
        interact(() -> session().choose(Methods.byId(method)));
    }
}
