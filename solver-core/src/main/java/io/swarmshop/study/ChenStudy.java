package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chen (2011), Tables 4.3 to 4.5. */
final class ChenStudy implements Study {
    private static final String CLAMPED = " clamped";
    private static final String SHUFFLED = " clamped, random ties";

    /** One way to read the thesis on keys that leave their range, with the labels of its two contenders. */
    private record Reading(String name, String sNew, String sOld) {
        double[] gains(Tally tally, List<Integer> instances) {
            int newer = tally.find(sNew).orElseThrow();
            int older = tally.find(sOld).orElseThrow();
            return instances.stream()
                    .mapToDouble(instance -> 100 * (tally.value(instance, older) / tally.value(instance, newer) - 1))
                    .toArray();
        }
    }

    private static final List<Reading> READINGS = List.of(
            new Reading("with free keys", "S_new", "S_old"),
            new Reading("clamped, with ties by index", "S_new" + CLAMPED, "S_old" + CLAMPED),
            new Reading("clamped, with ties at random", "S_new" + SHUFFLED, "S_old" + SHUFFLED),
            new Reading("clamped, with only S_new's ties at random", "S_new" + SHUFFLED, "S_old" + CLAMPED));

    @Override
    public String id() {
        return "chen";
    }

    @Override
    public String title() {
        return "Chen: S_new against S_old";
    }

    @Override
    public String summary() {
        return "Does a swarm do better on cells with keys for jobs alone? Chen's 30 scenarios are drawn afresh, and run with free keys and with clamped ones.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        Map<String, String> clamped = Map.of("walls", "clamp");
        Map<String, String> shuffled = Map.of("walls", "clamp", "random-ties", "on");
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                Designs.scenarios(Problem.FLOW_CELL, any -> true, quick ? 5 : 30),
                List.of(Objective.MAKESPAN),
                List.of(
                        Designs.contender("S_new", "pso-s-new"),
                        Designs.contender("S_old", "pso-s-old"),
                        Designs.contender("S_new" + CLAMPED, "pso-s-new", clamped),
                        Designs.contender("S_old" + CLAMPED, "pso-s-old", clamped),
                        Designs.contender("S_new" + SHUFFLED, "pso-s-new", shuffled),
                        Designs.contender("S_old" + SHUFFLED, "pso-s-old", shuffled),
                        Designs.control("Random", Map.of("encoding", "families-and-jobs"))),
                quick ? 1 : 15,
                Limits.NONE.withEvaluations(quick ? 80_000 : 2_000_000));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws from Chen's scenarios.",
                "The thesis does not say whether keys stay between 0 and 4 after the start, nor how equal keys sort. Each reading has its own tables.",
                "The thesis stops after three million generations without a gain, which are probably evaluations. Both sizes here stop sooner.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        List<Reading> readings = READINGS.stream()
                .filter(each -> tally.find(each.sNew()).isPresent()
                        && tally.find(each.sOld()).isPresent())
                .toList();
        List<Table> tables = new ArrayList<>();
        readings.forEach(reading -> tables.add(bySetups(tally, reading)));
        readings.forEach(reading -> tables.add(byScenario(tally, reading)));
        tables.add(tally.duels(
                "Against chance",
                "By the mean makespan.",
                tally.contenders()
                        .mapToObj(tally::label)
                        .filter(label -> !label.equals("Random"))
                        .map(label -> List.of(label, "Random"))
                        .toList(),
                tally::value));
        return tables;
    }

    private static Table bySetups(Tally tally, Reading reading) {
        Map<String, double[]> published = Tally.published("chen");
        List<List<Object>> rows = new ArrayList<>();
        tally.by(source -> Tally.presetOf(source).substring(0, 3)).forEach((setups, instances) -> {
            double[] gains = reading.gains(tally, instances);
            List<Object> row =
                    new ArrayList<>(Tally.row(setups, Tally.figure(published, setups, 1), Significance.mean(gains)));
            row.add(Table.probability(
                    Significance.pairedT(gains, new double[gains.length]).p()));
            rows.add(row);
        });
        return new Table(
                "Tables 4.4 and 4.5: the gain of S_new, " + reading.name(),
                "In per cent of S_new's makespan. Chen found all three significant.",
                List.of("Setups", "Published gain", "Our gain", "Our paired t, p"),
                rows);
    }

    private static Table byScenario(Tally tally, Reading reading) {
        Map<String, double[]> published = Tally.published("chen");
        int sNew = tally.find(reading.sNew()).orElseThrow();
        List<List<Object>> rows = new ArrayList<>();
        tally.by(Tally::presetOf).forEach((name, instances) -> {
            double[] gains = reading.gains(tally, instances);
            rows.add(Tally.row(
                    name,
                    Tally.figure(published, name, 0),
                    Tally.mean(instances, instance -> tally.value(instance, sNew)),
                    Tally.figure(published, name, 1),
                    Significance.mean(gains),
                    gains.length < 2 ? Double.NaN : Significance.deviation(gains) / Math.sqrt(gains.length)));
        });
        return new Table(
                "Table 4.3: by scenario, " + reading.name(),
                "The makespans are S_new's.",
                List.of(
                        "Scenario",
                        "Published makespan",
                        "Our makespan",
                        "Published gain",
                        "Our gain",
                        "Standard error"),
                rows);
    }
}
