package io.swarmshop.app.gantt;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.draw.ColourKey;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A whole chart with its key, for a file: as one picture of any size that it needs, or cut into pages. */
record GanttFigure(GanttChart chart, Marks marks) {
    /** A bar of the mean width then has room for a short name. */
    private static final int PIXELS_A_BAR = 22;

    private static final int LEAST_ROW = 20;
    private static final int USUAL_ROW = 44;
    /** For the key of bar kinds above the rows, and the axis below. */
    private static final int FRAME = 44;

    private static final int MOST_PAGES_ACROSS = 20;

    Figure titled(String title, String subtitle) {
        int width = (int) Math.max(900, Math.min(4000, 34 * barsOverTheWidth()));
        int height =
                (int) Math.min(4000, FRAME + chart.weight() * Math.max(18, Math.min(40, width / 3.0 / chart.weight())));
        ColourKey key = chart.colours();
        return new Figure(
                title,
                subtitle,
                part(Viewport.WHOLE, key),
                width,
                height + key.height(width),
                Optional.of(this::pages));
    }

    /** Time runs on from page to page, and then come the next rows. */
    private List<Figure> pages(int width, int height) {
        ColourKey key = chart.colours().height(width) <= height / 3 ? chart.colours() : ColourKey.NONE;
        int room = height - key.height(width) - FRAME;
        int across = (int)
                Math.min(MOST_PAGES_ACROSS, Math.max(1, Math.ceil(barsOverTheWidth() * PIXELS_A_BAR / (width - 120))));
        int down = (int) Math.ceil(chart.weight() * LEAST_ROW / room);
        int rowsAPage = (chart.rows().size() - 1) / down + 1;
        List<Figure> pages = new ArrayList<>();
        for (int first = 0; first < chart.rows().size(); first += rowsAPage) {
            int next = Math.min(chart.rows().size(), first + rowsAPage);
            double weight = chart.weightAbove(next) - chart.weightAbove(first);
            Viewport.Span rows = new Viewport.Span(chart.weightAbove(first) / chart.weight(), weight / chart.weight());
            for (int part = 0; part < across; part++) {
                String place = Stream.of(
                                across > 1 ? "part " + (part + 1) + " of the time" : "",
                                down > 1 ? "rows " + (first + 1) + " to " + next : "")
                        .filter(words -> !words.isEmpty())
                        .collect(joining(", "));
                Viewport view = new Viewport(new Viewport.Span((double) part / across, 1.0 / across), rows);
                pages.add(new Figure(
                        "",
                        place,
                        part(view, key),
                        width,
                        (int) Math.min(room, weight * USUAL_ROW) + FRAME + key.height(width)));
            }
        }
        return pages;
    }

    private Picture part(Viewport viewport, ColourKey key) {
        return (pen, width, height) -> {
            double foot = height - key.height(width);
            new GanttPicture(chart, viewport, marks).paint(pen, width, foot);
            key.paint(pen, foot, width);
        };
    }

    private double barsOverTheWidth() {
        double mean = chart.bars()
                .filter(Bar::isMovable)
                .mapToLong(bar -> bar.to() - bar.from())
                .average()
                .orElse(0);
        return mean > 0 ? (double) (chart.reach() - chart.axis().start()) / mean : 0;
    }
}
