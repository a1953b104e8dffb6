package io.swarmshop.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Plan;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkingPdfTest {
    @Test
    void aTheoremIsGivenWhateverIsMinimised() throws IOException {
        Plan plan = Plan.of(Catalogue.find("tailor").orElseThrow().load(), Methods.byId("moore"))
                .withObjectives(List.of(Objective.MAKESPAN));
        try (org.apache.pdfbox.pdmodel.PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(WorkingPdf.of(plan))) {
            assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains("It is optimal for tardy jobs. On one machine");
        }
    }
}
