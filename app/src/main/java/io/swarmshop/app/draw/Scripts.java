package io.swarmshop.app.draw;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets formulas with raised and lowered letters: a power follows ^, and an index of one letter follows _. */
public final class Scripts {
    private static final Pattern SCRIPT = Pattern.compile("\\^(-?\\d+|\\p{L})|(?<=\\b\\p{L})_(\\p{L})\\b");

    private record Piece(String text, Font font, double rise) {}

    private Scripts() {}

    public static double widthOf(String formula, Font font) {
        return piecesOf(formula, font).stream()
                .mapToDouble(piece -> Pen.widthOf(piece.text(), piece.font()))
                .sum();
    }

    public static void write(Pen pen, String formula, double x, double y, Pen.Align align, Font font, Color colour) {
        double left = x - (align == Pen.Align.LEFT ? 0 : widthOf(formula, font) / (align == Pen.Align.CENTRE ? 2 : 1));
        for (Piece piece : piecesOf(formula, font)) {
            pen.text(piece.text(), left, y - piece.rise(), Pen.Align.LEFT, piece.font(), colour);
            left += Pen.widthOf(piece.text(), piece.font());
        }
    }

    private static List<Piece> piecesOf(String formula, Font font) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Matcher script = SCRIPT.matcher(formula); script.find(); done = script.end()) {
            pieces.add(new Piece(formula.substring(done, script.start()), font, 0));
            pieces.add(new Piece(
                    script.group().substring(1),
                    font.deriveFont(0.78f * font.getSize2D()),
                    font.getSize2D() * (script.group(1) != null ? 0.36 : -0.28)));
        }
        pieces.add(new Piece(formula.substring(done), font, 0));
        return pieces.stream().filter(piece -> !piece.text().isEmpty()).toList();
    }
}
