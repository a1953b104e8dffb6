package io.swarmshop.io;

import static java.util.stream.Collectors.joining;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.run.FrontMeasures;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A run's Pareto front with its measures, for every form of output.
 *
 * @param deviations from the best known value, or else the front's own best, for each objective where that is not zero
 */
public record FrontReport(
        Plan plan,
        List<Solution> points,
        double hypervolume,
        double rdp,
        Map<Objective, FrontMeasures.Deviation> deviations) {
    public static FrontReport of(Plan plan, Snapshot snapshot) {
        return of(
                plan,
                snapshot,
                plan.objectives().stream()
                        .map(objective ->
                                Published.bounds(plan.instance(), objective).upper())
                        .toList());
    }

    /** For callers that have already looked up the best known value of each objective. */
    public static FrontReport of(Plan plan, Snapshot snapshot, List<OptionalLong> bestKnown) {
        List<Solution> points = snapshot.front();
        Map<Objective, FrontMeasures.Deviation> deviations = new LinkedHashMap<>();
        for (int i = 0; i < plan.objectives().size(); i++) {
            Objective objective = plan.objectives().get(i);
            long best = bestKnown.get(i).orElse(Long.MAX_VALUE);
            for (Solution point : points) best = Math.min(best, point.value(i));
            FrontMeasures.deviation(points, i, best).ifPresent(deviation -> deviations.put(objective, deviation));
        }
        List<long[]> values = points.stream().map(Solution::values).toList();
        return new FrontReport(
                plan, points, snapshot.progress().hypervolume(), FrontMeasures.rdp(values, values), deviations);
    }

    /** "12 points, hypervolume 43.1 %, RDP 61.0 %". */
    public String inWords() {
        return Names.count(points.size(), "point")
                + String.format(Locale.ROOT, ", hypervolume %.1f %%, RDP %.1f %%", 100 * hypervolume, rdp);
    }

    /** "ARPD and MPD: makespan 2.1 % and 5.0 %, flow time ...". */
    public String deviationsInWords() {
        return deviations.entrySet().stream()
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%s %.1f and %.1f %%",
                        entry.getKey().title().toLowerCase(Locale.ROOT),
                        entry.getValue().arpd(),
                        entry.getValue().mpd()))
                .collect(joining(", ", deviations.isEmpty() ? "" : "ARPD and MPD: ", ""));
    }

    /** A header, then a row for each point: its values, and its jobs in the order in which they start. */
    public List<List<String>> table() {
        Decoder decoder = plan.decoder();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(plan.objectives().stream().map(Objective::id), Stream.of("order"))
                .toList());
        for (Solution point : points) {
            Stream<String> values = IntStream.range(0, plan.objectives().size())
                    .mapToObj(i -> plan.objectives().get(i).format(point.value(i)));
            String order = point.schedule(decoder).jobsByStart().stream()
                    .map(plan.instance().jobNames()::get)
                    .collect(joining(" > "));
            rows.add(Stream.concat(values, Stream.of(order)).toList());
        }
        return rows;
    }
}
