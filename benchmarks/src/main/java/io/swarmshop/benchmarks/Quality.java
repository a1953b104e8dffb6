package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.io.Hints;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How close a method comes to the best known values. A run ends early once it matches one, which only saves time. */
final class Quality {
    static final String USAGE = "quality METHOD ROW,... SEEDS TIME [FOLDER] [PARAMETER=VALUE...]";

    /** Rows of bundled instances. The held-out ones have the same sizes, and had no part in any tuning. */
    private static final Map<String, String> BUNDLED = Map.of(
            "flow", "ta021 ta051 ta081 ta101 ta111",
            "flow-held-out", "ta025 ta055 ta085 ta105 ta115",
            "job", "ta01 ta11 ta21 ta31 ta41 ta61",
            "job-held-out", "ta05 ta15 ta25 ta35 ta45 ta65");

    private record Case(String name, Instance instance, long bestKnown) {}

    private Quality() {}

    /** A row is a bundled one, a bundled instance, or a set in the folder: its bounds.csv, and instances/ or job-rows/. */
    static void print(String[] args) throws IOException {
        if (args.length < 4) throw new IllegalArgumentException("usage: " + USAGE);
        Map<String, String> values = new HashMap<>();
        Path folder = Path.of("");
        for (String extra : Arrays.copyOfRange(args, 4, args.length)) {
            int sign = extra.indexOf('=');
            if (sign < 0) folder = Path.of(extra);
            else values.put(extra.substring(0, sign), extra.substring(sign + 1));
        }
        Limits limits = Limits.NONE.withTime(Limits.parseTime(args[3]));
        for (String row : args[1].split(",", -1)) {
            List<Double> gaps = new ArrayList<>();
            for (Case each : cases(row, folder)) {
                Plan plan = Plan.of(each.instance(), Methods.byId(args[0]))
                        .withThreads(Runtime.getRuntime().availableProcessors())
                        .withLimits(limits.withTarget(each.bestKnown()));
                System.out.printf("  %-16s", each.name());
                for (int seed = 1; seed <= Integer.parseInt(args[2]); seed++) {
                    Snapshot last = Search.solve(
                            plan.withSettings(plan.settings().with(values)).withSeed(seed));
                    if (last.failure() != null) throw new IllegalStateException(last.failure());
                    double gap = 100.0 * (double) (last.best().value() - each.bestKnown()) / (double) each.bestKnown();
                    gaps.add(gap);
                    System.out.printf(Locale.ROOT, " %6.2f", gap);
                }
                System.out.println();
            }
            DoubleSummaryStatistics summary =
                    gaps.stream().mapToDouble(gap -> gap).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "%s: mean gap %.2f %%, best known or better in %d of %d runs%n",
                    row,
                    summary.getAverage(),
                    gaps.stream().filter(gap -> gap <= 0).count(),
                    summary.getCount());
        }
    }

    private static List<Case> cases(String row, Path folder) throws IOException {
        if (!BUNDLED.containsKey(row) && Catalogue.find(row).isEmpty()) return casesIn(folder.resolve(row));
        return Stream.of(BUNDLED.getOrDefault(row, row).split(" "))
                .map(id -> {
                    Instance instance = Catalogue.find(id).orElseThrow().load();
                    return new Case(
                            id,
                            instance,
                            Yardstick.of(instance, instance.objectives().get(0))
                                    .bestKnown()
                                    .orElseThrow());
                })
                .toList();
    }

    /** The files for which bounds.csv has an upper value, in its fifth column. */
    private static List<Case> casesIn(Path set) throws IOException {
        Map<String, String> uppers = new HashMap<>();
        for (String line : Files.readAllLines(set.resolve("bounds.csv"))) {
            String[] cells = line.split(",", -1);
            if (cells.length > 4 && !cells[4].isEmpty()) uppers.put(cells[0].toLowerCase(Locale.ROOT), cells[4]);
        }
        // A bare matrix does not say that it is an open shop.
        Hints hints = set.getFileName().toString().contains("openshop")
                ? new Hints(Optional.of(Problem.OPEN_SHOP), Optional.empty())
                : Hints.NONE;
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(set.resolve(Files.exists(set.resolve("instances")) ? "instances" : "job-rows"))) {
            for (Path file : files.sorted().toList()) {
                String name =
                        file.getFileName().toString().replaceAll("\\..*", "").toLowerCase(Locale.ROOT);
                // Removed, since a cross-dock has two files.
                String upper = uppers.remove(name);
                if (upper == null) continue;
                Instance instance = InstanceFiles.readings(file, hints, note -> {})
                        .get(0)
                        .instances()
                        .get(0);
                Objective objective = instance.objectives().get(0);
                cases.add(new Case(name, instance, objective.fromDecimal(new BigDecimal(upper))));
            }
        }
        return cases;
    }
}
