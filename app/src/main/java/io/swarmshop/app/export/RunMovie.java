package io.swarmshop.app.export;

import io.swarmshop.app.charts.ConvergenceChart;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Collage;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.scenery.Scenery;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Replay;
import io.swarmshop.app.swarm.MemoryPanel;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A run as a GIF: its population, its genes or pheromone and its convergence, above the best schedule. */
public final class RunMovie {
    private static final int WIDTH = 880;
    private static final int WIDTH_WITH_MEMORY = 1180;
    private static final int UPPER = 300;

    private RunMovie() {}

    public static byte[] gif(Plan plan, long lastStep) {
        List<Frame> frames = Replay.upTo(plan, lastStep, Gif.MOST_FRAMES);
        Frame last = frames.get(frames.size() - 1);
        List<Picture> pictures = IntStream.range(0, frames.size())
                .<Picture>mapToObj(index -> collage(frames.get(Math.max(0, index - 1)), frames.get(index), last))
                .toList();
        int height = collage(last, last, last).rows().stream()
                .mapToInt(row -> row.get(0).fullHeight())
                .sum();
        return Gif.of(pictures, MemoryPanel.suits(plan.method()) ? WIDTH_WITH_MEMORY : WIDTH, height);
    }

    static Collage collage(Frame before, Frame frame, Frame last) {
        Method method = frame.plan().method();
        String step = "step " + Words.grouped(frame.snapshot().step());
        List<Figure> upper = new ArrayList<>();
        boolean hasScenery = Scenery.of(frame.plan().instance()).isPresent();
        if (last.hasPopulation() || hasScenery)
            upper.add(new Figure(method.title(), step, SwarmPanel.still(before, frame), 330, UPPER));
        if (MemoryPanel.suits(method) && !hasScenery) {
            Figure memory = MemoryPanel.still(frame);
            upper.add(new Figure(memory.title(), "", memory.picture(), 420, UPPER));
        }
        upper.add(new Figure(
                "Convergence",
                upper.isEmpty() ? method.title() + ", " + step : "",
                ConvergenceChart.picture(frame, List.of(last.snapshot().history())),
                450,
                UPPER));
        if (hasScenery)
            return new Collage(List.of(upper.stream()
                    .map(each -> new Figure(each.title(), each.subtitle(), each.picture(), WIDTH / 2, WIDTH / 2))
                    .toList()));
        Figure whole = GanttChart.of(frame.plan().instance(), frame.bestSchedule())
                .figure(
                        frame.plan().instance().name(),
                        frame.describe(frame.snapshot().best(), ", "));
        return new Collage(List.of(
                upper,
                List.of(new Figure(
                        whole.title(), whole.subtitle(), whole.picture(), WIDTH, Math.min(340, whole.height())))));
    }
}
