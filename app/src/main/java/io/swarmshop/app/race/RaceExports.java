package io.swarmshop.app.race;

import io.swarmshop.app.charts.ChartStyle;
import io.swarmshop.app.draw.Collage;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.Gif;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Race;
import io.swarmshop.app.swarm.SwarmPanel;
import io.swarmshop.run.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A race as a GIF, and its chart's numbers. */
final class RaceExports {
    private static final int MOMENTS = 40;

    private RaceExports() {}

    /** The race is run again from its seed, to its end. */
    static byte[] gif(List<RaceModel.Standing> standings) {
        List<List<Frame>> film =
                Race.film(standings.stream().map(each -> each.frame().plan()).toList(), MOMENTS);
        List<Picture> pictures = IntStream.range(0, film.size())
                .mapToObj(moment -> pictureOf(standings, film.get(Math.max(0, moment - 1)), film.get(moment)))
                .toList();
        return Gif.of(pictures, Math.max(880, 290 * standings.size()), 620);
    }

    static List<List<String>> numbers(List<RaceModel.Standing> standings) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "contender",
                "evaluations",
                standings.isEmpty() ? "best" : standings.get(0).frame().plottedTitle())));
        for (RaceModel.Standing each : standings) {
            for (Progress point : each.frame().snapshot().history())
                rows.add(List.of(
                        each.contender().label(),
                        String.valueOf(point.evaluations()),
                        ChartStyle.plain(each.frame().plotted(point))));
        }
        return rows;
    }

    private static Picture pictureOf(List<RaceModel.Standing> contenders, List<Frame> before, List<Frame> frames) {
        List<RaceModel.Standing> now = contenders.stream()
                .map(each -> new RaceModel.Standing(each.lane(), each.contender(), frames.get(each.lane())))
                .toList();
        List<Figure> lanes = now.stream()
                .map(each -> new Figure(
                        each.name(),
                        each.result(),
                        each.frame().dots().size() > 1
                                ? SwarmPanel.still(before.get(each.lane()), each.frame())
                                : SchedulePictures.pictureOf(
                                        each.frame().plan().instance(),
                                        each.frame().bestSchedule()),
                        300,
                        270))
                .toList();
        return new Collage(List.of(
                lanes,
                List.of(new Figure(
                        frames.get(0).plan().instance().name(),
                        "",
                        ChartStyle.picture(theme -> RaceChart.of(now, theme)),
                        880,
                        270))));
    }
}
