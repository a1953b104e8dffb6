package io.swarmshop.app.gantt;

import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.edit.internal.Moved;
import io.swarmshop.edit.internal.PlanChange;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.WorkCalendar;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two schedules on one time axis. What differs between them keeps its colour and is outlined. */
public final class StackedCharts implements Picture {
    private static final double TITLE = 16;

    private record Half(String title, GanttPicture picture) {}

    private final List<Half> halves;
    private final int moved;
    private final boolean sameInstance;

    /** In a real shop every change of time counts. */
    private final Optional<PlanChange> change;

    /** Each is drawn on the instance that it was made for. Between two versions, the upper is carried over to see what moved. */
    public StackedCharts(KeptResult upper, KeptResult lower) {
        // One axis holds both only if they are folded alike.
        boolean folds = Stream.of(upper, lower)
                        .map(each -> each.instance() instanceof Shop shop
                                ? shop.workshop().calendar()
                                : WorkCalendar.NONE)
                        .distinct()
                        .count()
                == 1;
        UnaryOperator<GanttChart> folding = chart -> folds ? chart.folded() : chart;
        GanttChart above = folding.apply(GanttChart.of(upper.instance(), upper.schedule()));
        GanttChart below = folding.apply(GanttChart.of(lower.instance(), lower.schedule()));
        change = upper.instance() instanceof Shop was
                        && lower.instance() instanceof Shop is
                        && is.workshop().isReal()
                ? Optional.of(PlanChange.between(was, upper.schedule(), is, lower.schedule()))
                : Optional.empty();
        sameInstance = upper.isFor(lower.instance());
        Set<Operation> after = change.isPresent()
                ? change.get().moved()
                : lower.schedule().operations().isEmpty()
                        ? Set.of()
                        : upper.scheduleOn(lower.instance())
                                .map(from -> Moved.between(from, lower.schedule()))
                                .orElse(Set.of());
        Set<List<?>> steps = after.stream().map(each -> stepOf(lower, each)).collect(Collectors.toSet());
        Set<Operation> before = upper.schedule().operations().stream()
                .filter(each -> steps.contains(stepOf(upper, each)))
                .collect(Collectors.toSet());
        moved = after.size();
        halves = List.of(
                new Half(upper.name(), new GanttPicture(above.onScaleOf(below), Viewport.WHOLE, Marks.ofMoved(before))),
                new Half(lower.name(), new GanttPicture(below.onScaleOf(above), Viewport.WHOLE, Marks.ofMoved(after))));
    }

    private static List<?> stepOf(KeptResult result, Operation operation) {
        return List.of(result.instance().jobNames().get(operation.job()), operation.step());
    }

    public String inWords() {
        String moves = "Outlined: " + Names.count(moved, "operation") + " that moved to another place or machine.";
        if (change.isPresent())
            return (moved == 0 ? "" : "Outlined: ") + change.get().inWords();
        if (!sameInstance) return "They are for different versions of the instance." + (moved == 0 ? "" : " " + moves);
        return moved == 0 ? "Every machine takes the same jobs in the same order." : moves;
    }

    public Figure figure(String title) {
        return new Figure(title, inWords(), this, 1000, (int)
                Math.min(4000, 2 * (70 + 26 * halves.get(0).picture().chart().weight())));
    }

    public Optional<String> tipAt(double x, double y, double width, double height) {
        int half = y < height / 2 ? 0 : 1;
        return halves.get(half).picture().geometry(width, height / 2).tipAt(x, y - half * height / 2);
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        for (int index = 0; index < halves.size(); index++) {
            Half half = halves.get(index);
            pen.shifted(0, index * height / 2, () -> {
                half.picture().paint(pen, width, height / 2);
                pen.text(
                        Pen.shortened(half.title(), Fonts.BOLD, width / 3),
                        0.4 * width,
                        TITLE / 2,
                        Pen.Align.CENTRE,
                        Fonts.BOLD,
                        pen.theme().ink());
            });
        }
    }
}
