package io.swarmshop.app.export;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** Text stays text wherever the embedded font has its letters; the rest becomes outlines. */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
    private static final float BOLD_OUTLINE = 0.04f;
    private static final String MIRRORED = "()[]{}<>";

    private final PDFont embedded;

    PdfText(PDFont embedded) {
        this.embedded = embedded;
    }

    @Override
    public boolean canDrawText(
            AttributedCharacterIterator letters, IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv page)
            throws IOException {
        try {
            embedded.encode(textOf(letters));
            return true;
        } catch (IllegalArgumentException missingLetter) {
            return false;
        }
    }

    /** The one embedded face is made bold by tracing its outline. */
    @Override
    public void drawText(AttributedCharacterIterator letters, IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv page)
            throws IOException, FontFormatException {
        PDPageContentStream content = page.getContentStream();
        content.saveGraphicsState();
        if (page.getFont().isBold() && page.getPaint() instanceof Color ink) {
            content.setStrokingColor(ink);
            content.setLineDashPattern(new float[0], 0);
            content.setLineWidth(BOLD_OUTLINE * page.getFont().getSize2D());
            content.setRenderingMode(RenderingMode.FILL_STROKE);
        }
        super.drawText(
                new AttributedString(
                                fromLeftToRight(textOf(letters)),
                                Map.of(java.awt.font.TextAttribute.FONT, page.getFont()))
                        .getIterator(),
                page);
        content.restoreGraphicsState();
    }

    @Override
    protected PDFont mapFont(Font font, IPdfBoxGraphics2DFontTextDrawer.IFontTextDrawerEnv page) {
        return embedded;
    }

    /** A PDF sets its letters from left to right, so those of Hebrew must come in the order in which they are seen. */
    static String fromLeftToRight(String text) {
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) return text;
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            String part = text.substring(bidi.getRunStart(run), bidi.getRunLimit(run));
            runs[run] = levels[run] % 2 == 0 ? part : mirrored(part);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static String mirrored(String run) {
        StringBuilder text = new StringBuilder(run).reverse();
        for (int at = 0; at < text.length(); at++) {
            int bracket = MIRRORED.indexOf(text.charAt(at));
            if (bracket >= 0) text.setCharAt(at, MIRRORED.charAt(bracket ^ 1));
        }
        return text.toString();
    }

    private static String textOf(AttributedCharacterIterator letters) {
        StringBuilder text = new StringBuilder();
        for (char letter = letters.first(); letter != CharacterIterator.DONE; letter = letters.next())
            text.append(letter);
        letters.first();
        return text.toString();
    }
}
