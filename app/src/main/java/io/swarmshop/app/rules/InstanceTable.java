package io.swarmshop.app.rules;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.table.Book;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An instance's data as a textbook prints it: a row for each job. */
public final class InstanceTable {
    /** No pane has room for more. */
    private static final int MOST_ROWS = 400;

    private InstanceTable() {}

    public static TablePicture of(Instance instance, Set<Integer> markedJobs) {
        if (!(instance instanceof Shop shop)) {
            List<List<String>> sheet = Book.toShow(instance).pages().get(0).rows();
            return new TablePicture(
                    sheet.get(0), sheet.stream().skip(1).limit(MOST_ROWS).toList(), markedJobs);
        }
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        List<String> headings = new ArrayList<>(List.of("Job"));
        List<IntFunction<String>> cells = new ArrayList<>(List.of(shop.jobNames()::get));
        int steps =
                shop.jobs().stream().mapToInt(job -> job.route().size()).max().orElseThrow();
        IntStream.range(0, steps).forEach(step -> {
            headings.add(
                    shop.hasOwnRoutes()
                            ? "Step " + (step + 1)
                            : shop.machineNames().get(step));
            cells.add(job -> stepOf(shop, job, step));
        });
        if (shop instanceof Families families && !families.familyNames().isEmpty())
            columns.put("Family", job -> families.familyNames().get(families.family(job)));
        if (shop.hasReleaseDates())
            columns.put("Release", job -> TimeText.of(shop)
                    .moment(shop.jobs().get(job).release()));
        if (shop.jobs().stream().anyMatch(Job::hasDueDate))
            columns.put(
                    "Due",
                    job -> shop.jobs().get(job).hasDueDate()
                            ? TimeText.of(shop).moment(shop.jobs().get(job).due())
                            : "none");
        if (shop.jobs().stream().anyMatch(job -> job.weight() != Ticks.PER_UNIT))
            columns.put("Weight", job -> Ticks.format(shop.jobs().get(job).weight()));
        if (Feature.PRECEDENCE.isIn(shop))
            columns.put("After", job -> shop.workshop().after(job).stream()
                    .map(shop.jobNames()::get)
                    .collect(Collectors.joining(", ")));
        headings.addAll(columns.keySet());
        cells.addAll(columns.values());
        return new TablePicture(
                headings,
                IntStream.range(0, Math.min(MOST_ROWS, shop.jobCount()))
                        .mapToObj(job ->
                                cells.stream().map(cell -> cell.apply(job)).toList())
                        .toList(),
                markedJobs);
    }

    private static String stepOf(Shop shop, int job, int step) {
        if (step >= shop.jobs().get(job).route().size()) return "";
        return shop.options(job, step).stream()
                .map(option -> (shop.hasOwnRoutes() ? shop.machineNames().get(option.machine()) + " " : "")
                        + Ticks.format(option.time()))
                .collect(joining(" / "));
    }
}
