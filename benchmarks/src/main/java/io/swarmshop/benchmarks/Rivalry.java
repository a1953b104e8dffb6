package io.swarmshop.benchmarks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.search.Method;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * {@code best} against its rivals, for every problem and objective at three sizes. The grid takes hours, so each value goes
 * to a ledger at once, and a later call runs only what the ledger lacks.
 */
final class Rivalry {
    static final String USAGE = "rivalry LEDGER [METHOD,... TIME [PATTERN]]";

    /** Stands for the best of all rules that suit. */
    private static final String RULES = "rules";

    private static final double TOLERATED_PERCENT = 2;
    private static final List<Integer> JOBS = List.of(15, 60, 200);
    /** Filled in with the jobs, a fifth of them, and the side of a table that holds about as many batches. */
    private static final List<String> INSTANCES = List.of(
            "flow-shop:jobs=%d+machines=10+due-dates=on:1",
            "flow-cell:families=%2$d+min-family=5+max-family=5+machines=10:1",
            "flexible-line:jobs=%d+stages=5:1",
            "job-shop:jobs=%d+machines=10+due-dates=on:1",
            "open-shop:jobs=%d+machines=10+due-dates=on:1",
            "flexible-job-shop:jobs=%d+machines=10+steps=10+choices=3+families=5+breaks=5+due-dates=on:1",
            "setup-coordination:cuts=%3$d+colours=%3$d+density=0.25:1",
            "cross-dock:trucks=%d:1");

    private record Cell(String name, Instance instance, Objective objective) {}

    private Rivalry() {}

    /** The pattern narrows the cells by "instance objective". */
    static void print(String[] args) throws IOException {
        Path ledger = Path.of(args[0]);
        Pattern pattern = Pattern.compile(args.length > 3 ? args[3] : "");
        for (String method : args.length > 2 ? args[1].split(",", -1) : new String[0]) {
            for (Cell cell : cells()) {
                if (!pattern.matcher(cell.name()).find()
                        || read(ledger).getOrDefault(cell.name(), Map.of()).containsKey(method)) continue;
                long value = valueOf(method, cell, Limits.parseTime(args[2]));
                Files.writeString(
                        ledger,
                        cell.name() + "\t" + method + "\t" + value + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        }
        report(read(ledger));
    }

    private static List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (String form : INSTANCES) {
            for (int jobs : JOBS) {
                String name = String.format(Locale.ROOT, form, jobs, jobs / 5, Math.round(2 * Math.sqrt(jobs)));
                Instance instance = withDueDates(Rows.load(name));
                instance.objectives().stream()
                        .filter(objective -> !instance.isAlwaysZero(objective))
                        .forEach(objective -> cells.add(new Cell(
                                instance.problem().id() + " " + jobs + " " + objective.id(), instance, objective)));
            }
        }
        return cells;
    }

    /** The generators of cells and lines draw none, so these get some between a job's own work and the least makespan. */
    private static Instance withDueDates(Instance instance) {
        if (!(instance instanceof Shop shop) || !shop.isAlwaysZero(Objective.TARDINESS)) return instance;
        ObjectNode tree = InstanceJson.tree(shop);
        Dice dice = new Dice(1);
        long latest = shop.lowerBound(Objective.MAKESPAN) / Ticks.PER_UNIT;
        for (int job = 0; job < shop.jobCount(); job++)
            ((ObjectNode) tree.get("jobs").get(job))
                    .put("due", dice.between(shop.jobs().get(job).totalTime() / Ticks.PER_UNIT, latest))
                    .put("weight", dice.between(1, 4));
        return InstanceJson.read(JsonValue.parse(tree.toString()), shop.name());
    }

    private static long valueOf(String id, Cell cell, Duration time) {
        if (id.equals(RULES))
            return Methods.suiting(cell.instance()).stream()
                    .filter(method -> method.family() == Method.Family.RULE)
                    .mapToLong(rule -> valueOf(rule.id(), cell, time))
                    .min()
                    .orElse(Long.MAX_VALUE);
        Plan plan = Plan.of(cell.instance(), Methods.byId(id))
                .withObjectives(List.of(cell.objective()))
                .withLimits(Limits.NONE.withTarget(cell.instance().lowerBound(cell.objective())));
        if (plan.method().isRepeatable()) return onOneThread(plan, time);
        // A model that is too large fails, and keeps its first schedule.
        return Search.solve(plan.withLimits(plan.limits().withTime(time))
                        .withThreads(Runtime.getRuntime().availableProcessors()))
                .best()
                .value();
    }

    /** By the processor's time, so that several such calls can share a computer. */
    private static long onOneThread(Plan plan, Duration time) {
        ThreadMXBean thread = ManagementFactory.getThreadMXBean();
        long end = thread.getCurrentThreadCpuTime() + time.toNanos();
        try (Search search = new Search(plan.withThreads(1))) {
            while (!search.isOver() && thread.getCurrentThreadCpuTime() < end) search.advance();
            return search.snapshot().best().value();
        }
    }

    private static Map<String, Map<String, Long>> read(Path ledger) throws IOException {
        Map<String, Map<String, Long>> values = new TreeMap<>();
        for (String line : Files.exists(ledger) ? Files.readAllLines(ledger) : List.<String>of()) {
            String[] parts = line.split("\t", -1);
            values.computeIfAbsent(parts[0], cell -> new TreeMap<>()).put(parts[1], Long.parseLong(parts[2]));
        }
        return values;
    }

    /** Lists the cells in which {@code best} trails. */
    private static void report(Map<String, Map<String, Long>> values) {
        int cells = 0;
        int behindRules = 0;
        int farBehind = 0;
        for (Map.Entry<String, Map<String, Long>> cell : values.entrySet()) {
            Long best = cell.getValue().get("best");
            if (best == null) continue;
            Map.Entry<String, Long> leader = Collections.min(cell.getValue().entrySet(), Map.Entry.comparingByValue());
            double gap =
                    100.0 * (double) (best - leader.getValue()) / (double) Math.max(1, Math.abs(leader.getValue()));
            cells++;
            if (best > cell.getValue().getOrDefault(RULES, best)) behindRules++;
            if (gap > TOLERATED_PERCENT) farBehind++;
            if (gap > 0)
                System.out.printf(Locale.ROOT, "%-48s %6.2f %% behind %s%n", cell.getKey(), gap, leader.getKey());
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d cells, best trails a rule in %d, and any rival by over 2 %% in %d.%n",
                cells,
                behindRules,
                farBehind);
    }
}
