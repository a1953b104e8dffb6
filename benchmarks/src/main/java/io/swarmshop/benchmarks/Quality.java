package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How close methods come to the best known values. A run ends early once it matches one, which only saves time. */
final class Quality {
    static final String USAGE = "quality METHOD,... ROW,... SEEDS TIME|EVALUATIONS [FOLDER] [PARAMETER=VALUE...]";

    private Quality() {}

    static void print(String[] args) throws IOException {
        if (args.length < 4) throw new IllegalArgumentException("usage: " + USAGE);
        Map<String, String> values = new HashMap<>();
        Path folder = Path.of("");
        for (String extra : Arrays.copyOfRange(args, 4, args.length)) {
            int sign = extra.indexOf('=');
            if (sign < 0) folder = Path.of(extra);
            else values.put(extra.substring(0, sign), extra.substring(sign + 1));
        }
        Limits limits = args[3].matches("\\d+")
                ? Limits.NONE.withEvaluations(Long.parseLong(args[3]))
                : Limits.NONE.withTime(Limits.parseTime(args[3]));
        for (String row : args[1].split(",", -1)) {
            List<Rows.Case> cases = Rows.of(row, folder);
            for (String method : args[0].split(",", -1)) {
                List<double[]> gaps = cases.stream()
                        .map(each -> IntStream.rangeClosed(1, Integer.parseInt(args[2]))
                                .mapToDouble(
                                        seed -> gap(each, Contender.of(Methods.byId(method), values), seed, limits))
                                .toArray())
                        .toList();
                double[] all = gaps.stream().flatMapToDouble(Arrays::stream).toArray();
                System.out.printf(
                        Locale.ROOT,
                        "%-14s %-7s mean gap %6.2f %%, best known or better in %d of %d runs; by instance%s%n",
                        row,
                        method,
                        mean(all),
                        Arrays.stream(all).filter(gap -> gap <= 0).count(),
                        all.length,
                        gaps.stream()
                                .map(own -> String.format(Locale.ROOT, " %.2f", mean(own)))
                                .collect(Collectors.joining()));
            }
        }
    }

    /** Prints the lines of references.properties for a row, from runs of {@code best} of the given length. */
    static void printReferences(String rows, String time) {
        Stream.of(rows.split(",", -1)).flatMap(Rows::namesIn).forEach(name -> {
            Plan plan = Plan.of(Rows.load(name), Methods.byId("best"))
                    .withLimits(Limits.NONE.withTime(Limits.parseTime(time)));
            System.out.println(name.replaceAll("[:=]", "\\\\$0") + "="
                    + plan.objective().format(solve(plan).best().value()));
        });
    }

    /** On all cores. */
    static Snapshot solve(Plan plan) {
        Snapshot last = Search.solve(plan.withThreads(
                Integer.getInteger("threads", Runtime.getRuntime().availableProcessors())));
        if (last.failure() != null) throw new IllegalStateException(last.failure());
        return last;
    }

    private static double gap(Rows.Case each, Contender contender, int seed, Limits limits) {

        Snapshot last = solve(contender.planFor(
                each.instance(),
                each.instance().objectives().subList(0, 1),
                seed,
                limits.withTarget(each.bestKnown())));
        return 100.0 * (double) (last.best().value() - each.bestKnown()) / (double) each.bestKnown();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
