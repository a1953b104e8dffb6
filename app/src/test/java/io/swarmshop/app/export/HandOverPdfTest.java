package io.swarmshop.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.model.Shop;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class HandOverPdfTest {
    @Test
    void itHasTheWeekTheLateOrdersAndEachMachinesDays() throws IOException {
        Shop shop = (Shop) Catalogue.find("pump-workshop").orElseThrow().load();
        Plan plan = Plan.of(shop, Methods.byId("spt"));

        try (PDDocument pdf = Loader.loadPDF(
                HandOverPdf.of(shop, Search.solve(plan).best().schedule(plan.decoder()), "Plan", Paper.A4))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Week of Mon 1 Mar",
                            "Late orders",
                            "Late by",
                            "Plan: Test rig",
                            "Tue 2 Mar",
                            "resumed",
                            "Waterworks",
                            "Closed impeller, 210 mm");
        }
    }
}
