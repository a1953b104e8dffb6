package io.swarmshop.app.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Lays figures out on paper as vector graphics. A wide one lies across its page. */
public final class PdfWriter {
    /** PDFBox cannot embed the window's OpenType font, but brings this one, which is a little narrower. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static final int MARGIN = 28;
    /** Points for each of a figure's pixels: the smallest type then has 7. */
    private static final double USUAL_SCALE = 0.78;

    private PdfWriter() {}

    public static byte[] bytesOf(List<Figure> figures, Paper paper) {
        Fonts.require();
        List<Figure> pages = figures.stream()
                .flatMap(figure -> figure
                        .pages((int) ((paper.longSide - 2 * MARGIN) / USUAL_SCALE), (int)
                                ((paper.shortSide - 2 * MARGIN) / USUAL_SCALE))
                        .stream())
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument();
                TrueTypeFont font = plainFont();
                PdfText text = new PdfText(PDType0Font.load(document, font, true))) {
            for (Figure figure : pages) {
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, figure.width(), figure.fullHeight());
                graphics.setFontTextDrawer(text);
                figure.paint(graphics, Theme.LIGHT);
                graphics.dispose();
                PDRectangle size = figure.width() >= figure.fullHeight()
                        ? new PDRectangle(paper.longSide, paper.shortSide)
                        : new PDRectangle(paper.shortSide, paper.longSide);
                float scale = Math.min(
                        (size.getWidth() - 2 * MARGIN) / figure.width(),
                        (size.getHeight() - 2 * MARGIN) / figure.fullHeight());
                PDPage page = new PDPage(size);
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.transform(new Matrix(
                            scale,
                            0,
                            0,
                            scale,
                            (size.getWidth() - scale * figure.width()) / 2,
                            size.getHeight() - MARGIN - scale * figure.fullHeight()));
                    content.drawForm(graphics.getXFormObject());
                }
            }
            document.getDocumentInformation().setTitle(figures.get(0).title());
            document.save(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Looking for ligatures would take two thirds of the time of writing a page. */
    private static TrueTypeFont plainFont() throws IOException {
        try (InputStream file = PDDocument.class.getResourceAsStream(FONT)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            font.setEnableGsub(false);
            return font;
        }
    }
}
