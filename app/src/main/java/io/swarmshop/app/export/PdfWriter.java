package io.swarmshop.app.export;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.theme.Theme;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Writes each figure as one page of vector graphics. */
final class PdfWriter {
    /** PDFBox cannot embed the window's OpenType font, but brings this one, which is a little narrower. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private PdfWriter() {}

    static byte[] bytesOf(List<Figure> figures) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument();
                InputStream fontFile = PDDocument.class.getResourceAsStream(FONT);
                TextDrawer text = new TextDrawer(PDType0Font.load(document, fontFile))) {
            for (Figure figure : figures) {
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, figure.width(), figure.fullHeight());
                graphics.setFontTextDrawer(text);
                figure.paint(graphics, Theme.LIGHT);
                graphics.dispose();
                PDPage page = new PDPage(new PDRectangle(figure.width(), figure.fullHeight()));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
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

    /** Text stays text wherever the font has its letters; the rest becomes outlines. */
    private static final class TextDrawer extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;

        TextDrawer(PDFont embedded) {
            this.embedded = embedded;
        }

        @Override
        public boolean canDrawText(
                AttributedCharacterIterator letters, IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv page)
                throws IOException {
            StringBuilder text = new StringBuilder();
            for (char letter = letters.first(); letter != CharacterIterator.DONE; letter = letters.next())
                text.append(letter);
            letters.first();
            try {
                embedded.encode(text.toString());
                return true;
            } catch (IllegalArgumentException missingLetter) {
                return false;
            }
        }

        @Override
        protected PDFont mapFont(Font font, IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv page) {
            return embedded;
        }
    }
}
