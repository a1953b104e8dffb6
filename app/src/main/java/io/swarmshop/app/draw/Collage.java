package io.swarmshop.app.draw;

import java.util.List;

/** Figures in rows, as one picture. Within a row they share the width as their own widths say, and so do the rows the height. */
public record Collage(List<List<Figure>> rows) implements Picture {
    @Override
    public void paint(Pen pen, double width, double height) {
        double tall = rows.stream().mapToDouble(row -> row.get(0).fullHeight()).sum();
        double y = 0;
        for (List<Figure> row : rows) {
            double wide = row.stream().mapToDouble(Figure::width).sum();
            int rowHeight = (int) (height * row.get(0).fullHeight() / tall);
            double x = 0;
            for (Figure each : row) {
                Figure sized = new Figure(
                        each.title(),
                        each.subtitle(),
                        each.picture(),
                        (int) (width * each.width() / wide),
                        rowHeight - (each.fullHeight() - each.height()));
                pen.shifted(x, y, () -> sized.paint(pen.graphics(), pen.theme()));
                x += sized.width();
            }
            y += rowHeight;
        }
    }
}
