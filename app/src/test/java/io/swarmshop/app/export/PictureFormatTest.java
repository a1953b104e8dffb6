package io.swarmshop.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.model.Job;
import io.swarmshop.problem.flowshop.FlowShop;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PictureFormatTest {
    private static final List<String> NAMES = List.of("=1+1", "<b>&", "麵包");
    private static final FlowShop SHOP = new FlowShop(
            "odd",
            List.of("Mix", "烤箱"),
            NAMES.stream().map(name -> Job.withTimes(name, 2500, 700)).toList());
    private static final Figure GANTT =
            GanttChart.of(SHOP, TypedOrder.schedule(SHOP, "1 2 3")).figure("odd", "");

    @Test
    void anSvgMadeInAGermanLocaleIsValidAndKeepsNamesAsText() throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        byte[] svg;
        try {
            svg = PictureFormat.SVG.render(GANTT);
        } finally {
            Locale.setDefault(before);
        }
        String text = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getDocumentElement()
                .getTextContent();
        assertThat(text).contains(NAMES).contains("烤箱", "ends at 8.2");
        assertThat(new String(svg, UTF_8))
                .doesNotContainPattern(" (x|y|width)=\"\\d+,")
                .contains("Inter, Arial");
    }

    @ParameterizedTest
    @EnumSource(PictureFormat.class)
    void aRasterIsExportedInEveryFormat(PictureFormat format) {
        Picture hills = (pen, width, height) -> pen.image(
                new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), new Rectangle2D.Double(0, 0, width, height));

        assertThat(new String(format.render(new Figure("Hills", "", hills, 200, 100)), UTF_8))
                .contains(format == PictureFormat.SVG ? "data:image/png;base64,iVBOR" : format.name());
    }

    @Test
    void aPdfHoldsLatinNamesAsText() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(PictureFormat.PDF.render(GANTT))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("=1+1", "<b>&", "Mix");
        }
    }

    @Test
    void aPngShowsTheJobsColours() throws IOException {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(PictureFormat.PNG.render(GANTT)));
        assertThat(png.getWidth()).isGreaterThan(2000);
        assertThat(IntStream.of(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                        .distinct())
                .contains(Colours.ofJob(0).getRGB(), Colours.ofJob(2).getRGB());
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void thirtyOrdersAreNamedOnPagesOfThePaperChosen(Paper paper) throws IOException {
        FlowShop orders = new FlowShop(
                "orders",
                List.of("Saw", "Mill"),
                IntStream.rangeClosed(1041, 1070)
                        .mapToObj(number -> Job.withTimes("WO-" + number, 9000 + 1000 * (number % 7), 30_000))
                        .toList());
        Figure chart = GanttChart.of(
                        orders,
                        Edits.inOrder(orders, IntStream.range(0, 30).boxed().toList()))
                .figure("orders", "")
                .titled("Week 12");
        try (PDDocument pdf = Loader.loadPDF(PictureFormat.PDF.render(chart, paper))) {
            assertThat(pdf.getNumberOfPages()).isGreaterThan(1);
            assertThat(pdf.getPages())
                    .allMatch(page -> page.getMediaBox().getWidth() == paper.longSide
                            && page.getMediaBox().getHeight() == paper.shortSide);
            String text = new PDFTextStripper().getText(pdf);
            assertThat(text).contains("Week 12", "page 2 of").containsSubsequence("WO-1041", "WO-1042", "WO-1070");
            assertThat(text.replaceAll("WO-\\d+", "").replaceAll("\\s", ""))
                    .as("the bars, without the key")
                    .contains("41", "55", "70");
        }
    }

    @Test
    void hebrewIsSetFromRightToLeft() throws IOException {
        assertThat(PdfText.fromLeftToRight("Job אבג (דה) 12")).isEqualTo("Job 12 (הד) גבא");
        try (PDDocument pdf = Loader.loadPDF(PictureFormat.PDF.render(GANTT.titled("שלום")))) {
            // The reader turns what is drawn back into the order in which it is read.
            assertThat(new PDFTextStripper().getText(pdf)).contains("שלום");
        }
    }
}
