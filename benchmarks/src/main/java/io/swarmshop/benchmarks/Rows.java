package io.swarmshop.benchmarks;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.io.Hints;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** The instances that methods are measured on, each with the value that its gap refers to. */
final class Rows {
    /** A name with colons is generated: problem, preset or parameters, and seed. Defaults were tuned on the "-tuning" rows alone. */
    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("flow", "ta021 ta051 ta081 ta101 ta111"),
            Map.entry("flow-held-out", "ta025 ta055 ta085 ta105 ta115"),
            Map.entry("flow-tuning", "ta053 ta083 ta103 ta113"),
            Map.entry("job", "ta01 ta11 ta21 ta31 ta41 ta61"),
            Map.entry("job-held-out", "ta05 ta15 ta25 ta35 ta45 ta65"),
            Map.entry("job-tuning", "ta03 ta13 ta23 ta43"),
            Map.entry("flow-small", "ta021 ta031 ta041 ta051"),
            Map.entry("job-small", "ta01 ta11 ta21 ta31"),
            Map.entry("cell", "flow-cell:LSU88:1 flow-cell:MSU108:2 flow-cell:SSU1010:3"),
            Map.entry("cell-tuning", "flow-cell:LSU1010:11 flow-cell:MSU88:12 flow-cell:SSU108:13"),
            Map.entry(
                    "line",
                    "flexible-line:amiri-30x4-m2-p20to100-skip5:1 flexible-line:amiri-30x8-m1to4-p50to70-skip5:2 flexible-line:amiri-30x2-m1to4-p20to100-skip40:3"),
            Map.entry(
                    "line-tuning",
                    "flexible-line:amiri-30x4-m2-p50to70-skip5:11 flexible-line:amiri-30x8-m2-p20to100-skip0:12 flexible-line:amiri-30x4-m1to4-p20to100-skip40:13"),
            Map.entry("open", "tai_7x7_1 tai_7x7_2 tai_10x10_1 tai_10x10_2"),
            Map.entry("open-tuning", "tai_7x7_5 tai_7x7_6 tai_10x10_5 tai_10x10_6"),
            Map.entry("setups", "kitchen-fronts setup-coordination:10x10-0.4:1 setup-coordination:20x20-0.2:2"),
            Map.entry(
                    "setups-tuning",
                    "setup-coordination:10x10-0.3:11 setup-coordination:20x20-0.1:12 setup-coordination:30x30-0.1:13"),
            Map.entry("dock", "cross-dock:18x6:1 cross-dock:25x6:2 cross-dock:30x8:3"),
            Map.entry("dock-tuning", "cross-dock:20x6:11 cross-dock:30x6:12 cross-dock:25x8:13"));

    record Case(String name, Instance instance, long bestKnown) {}

    private Rows() {}

    /** A named row, one instance, or a set in the folder, which a pattern may narrow, as in {@code tdap/data_1[02].*}. */
    static List<Case> of(String row, Path folder) throws IOException {
        if (NAMED.containsKey(row) || row.contains(":") || Catalogue.find(row).isPresent())
            return namesIn(row).map(Rows::caseOf).toList();
        String[] parts = row.split("/", 2);
        return casesIn(folder.resolve(parts[0]), parts.length > 1 ? parts[1] : ".*");
    }

    static Stream<String> namesIn(String row) {
        return Stream.of(NAMED.getOrDefault(row, row).split(" "));
    }

    static Instance load(String name) {
        String[] parts = name.split(":", -1);
        if (parts.length == 1) return Catalogue.find(name).orElseThrow().load();
        Generator generator = Generators.of(Problem.byId(parts[0]));
        Settings size = Settings.of(generator.parameters());
        for (String value : parts[1].split("\\+", -1))
            size = value.contains("=")
                    ? size.with(value.replaceAll("=.*", ""), value.replaceAll(".*=", ""))
                    : generator.preset(value);
        return generator.generate(size, Long.parseLong(parts[2]));
    }

    private static Case caseOf(String name) {
        Instance instance = load(name);
        Objective objective = instance.objectives().get(0);
        return new Case(
                name,
                instance,
                Yardstick.of(instance, objective)
                        .bestKnown()
                        .orElseGet(() -> objective.fromDecimal(new BigDecimal(referenceOf(name)))));
    }

    /** Where nothing is published, the best that any run of ours has reached. */
    private static String referenceOf(String name) {
        Properties references = new Properties();
        try (InputStream in = Rows.class.getResourceAsStream("references.properties")) {
            references.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.ofNullable(references.getProperty(name))
                .orElseThrow(() -> new IllegalArgumentException(
                        name + " has no reference value; make one with the command references"));
    }

    /** The files for which bounds.csv has an upper value, in its fifth column. */
    private static List<Case> casesIn(Path set, String pattern) throws IOException {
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
                if (upper == null || !name.matches(pattern)) continue;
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
