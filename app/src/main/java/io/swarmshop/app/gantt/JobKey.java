package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Names the jobs' colours under an exported chart, where no pointer can ask for a name that its bar has no room for. */
final class JobKey {
    private static final int LINE_HEIGHT = 16;
    private static final int MARGIN = 14;
    private static final int MOST_JOBS = 60;

    private record Entry(Bar bar, double x, int line) {}

    private final List<Entry> entries = new ArrayList<>();

    JobKey(GanttChart chart, int width) {
        Collection<Bar> firsts = chart.bars()
                .filter(Bar::isMovable)
                .sorted(Comparator.comparingLong(Bar::from))
                .collect(Collectors.toMap(Bar::job, bar -> bar, (first, later) -> first, LinkedHashMap::new))
                .values();
        if (firsts.size() > MOST_JOBS || chart.isByJob()) return;
        double x = MARGIN;
        int line = 0;
        for (Bar bar : firsts) {
            double room = Pen.widthOf(bar.label(), Fonts.SMALL) + 26;
            if (x > MARGIN && x + room > width) {
                x = MARGIN;
                line++;
            }
            entries.add(new Entry(bar, x, line));
            x += room;
        }
    }

    int height() {
        return entries.isEmpty() ? 0 : (entries.get(entries.size() - 1).line() + 1) * LINE_HEIGHT + 4;
    }

    void paint(Pen pen, double top) {
        for (Entry entry : entries) {
            double middle = top + 4 + (entry.line() + 0.5) * LINE_HEIGHT;
            pen.box(entry.x(), middle - 5, 10, 10, Colours.ofJob(entry.bar().tint()));
            pen.text(
                    entry.bar().label(),
                    entry.x() + 14,
                    middle,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().ink());
        }
    }
}
