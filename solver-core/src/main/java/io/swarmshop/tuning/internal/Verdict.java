package io.swarmshop.tuning.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.experiment.Table;
import io.swarmshop.io.JsonText;
import io.swarmshop.model.Names;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The winner of the races against the defaults, in pairs of runs that the races never saw.
 *
 * @param defaultCosts and {@code winnerCosts} have one for each pair, and none if the defaults won
 * @param failures the message of each run that failed
 */
public record Verdict(
        Tuning tuning,
        List<Parameter> parameters,
        Setting winner,
        List<Double> defaultCosts,
        List<Double> winnerCosts,
        List<String> failures) {
    private static final double LEVEL = 0.05;

    public enum Kind {
        BETTER,
        NO_REAL_GAIN,
        WORSE
    }

    static Verdict reach(Tuning tuning, List<Parameter> parameters, Setting winner, Ledger ledger) {
        List<double[]> pairs = ledger.costs(
                List.of(Setting.DEFAULTS, winner),
                IntStream.range(0, winner.isDefaults() ? 0 : tuning.pairs())
                        .mapToObj(tuning::verdictBlock)
                        .toList());
        return new Verdict(
                tuning,
                parameters,
                winner,
                pairs.stream().map(pair -> pair[0]).toList(),
                pairs.stream().map(pair -> pair[1]).toList(),
                ledger.failures());
    }

    public Kind kind() {
        if (hasFailed()) return Kind.WORSE;
        if (winner.isDefaults() || p() >= LEVEL) return Kind.NO_REAL_GAIN;
        return Significance.pairedEffect(new double[defaultCosts.size()], gains()) > 0 ? Kind.BETTER : Kind.WORSE;
    }

    /** What to use: the winner, unless it proved worse than the defaults. */
    public Setting advised() {
        return kind() == Kind.WORSE ? Setting.DEFAULTS : winner;
    }

    public String conclusion() {
        return finding()
                + (failures.isEmpty()
                        ? ""
                        : " " + Names.count(failures.size(), "run") + " failed, and counted as lost: " + failures.get(0)
                                + ".")
                + (tuning.experiment().limits().evaluations() != Limits.UNLIMITED
                                || !tuning.experiment().limits().time().equals(Limits.NONE.time())
                        ? ""
                        : " The budget is in steps, which favours settings that do more in a step; give evaluations for a fair race.");
    }

    public Table settings() {
        return new Table(
                "Parameters",
                "",
                List.of("Parameter", "Default", "Winner"),
                parameters.stream()
                        .map(each -> List.<Object>of(
                                each.id(), each.format(each.defaultValue()), each.format(winner.valueOf(each))))
                        .toList());
    }

    public Table pairs() {
        double sign = tuning.measuresFront() ? -1 : 1;
        return new Table(
                "The runs of the verdict",
                "None of these seeds took part in a race.",
                List.of("Instance", "Seed", "Defaults", "Winner"),
                IntStream.range(0, defaultCosts.size())
                        .mapToObj(pair -> List.<Object>of(
                                tuning.experiment()
                                        .instances()
                                        .get(tuning.verdictBlock(pair).instance())
                                        .name(),
                                BigDecimal.valueOf(tuning.verdictBlock(pair).seed()),
                                Table.number(sign * defaultCosts.get(pair), 2),
                                Double.isInfinite(winnerCosts.get(pair))
                                        ? "failed"
                                        : Table.number(sign * winnerCosts.get(pair), 2)))
                        .toList());
    }

    /** An entry for a plan's list of algorithms. */
    String json() {
        Contender contender = advised().on(tuning.base());
        ObjectNode root = JsonText.object()
                .put(
                        "id",
                        OwnAlgorithms.sourceOf(contender.method())
                                .map(SourceFile::name)
                                .orElse(contender.method().id()));
        Settings settings = tuning.settingsOf(
                advised(), tuning.experiment().instances().get(0).load());
        ObjectNode set = root.putObject("set");
        for (Parameter each : settings.parameters()) {
            // A tuning of an earlier release ran with other defaults than a new plan would.
            if (contender.values().containsKey(each.id()) || settings.number(each) != each.defaultValue())
                set.set(each.id(), JsonText.value(each, settings.number(each)));
        }
        return JsonText.of(root);
    }

    private String finding() {
        if (winner.isDefaults()) return "No gain: the defaults won the races themselves. Keep them.";
        if (hasFailed()) return "The winner of the races failed on new seeds. Keep the defaults.";
        double mean = Significance.mean(gains());
        String evidence = String.format(
                Locale.ROOT,
                "on %d new seeds%s it was %.2f%s %s on average (Wilcoxon, p %s)",
                defaultCosts.size(),
                tuning.heldOut().isEmpty()
                        ? ""
                        : " and "
                                + Names.count(
                                        Math.min(tuning.heldOut().size(), defaultCosts.size()), "unseen instance"),
                Math.abs(mean),
                isRelative() ? " %" : "",
                mean >= 0 ? "better" : "worse",
                p() < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "= %.3f", p()));
        return switch (kind()) {
            case BETTER ->
                "The winner beats the defaults: " + evidence + "."
                        + (tuning.heldOut().isEmpty()
                                ? " That holds for what it was tuned on; other instances were not tried."
                                : "");
            case NO_REAL_GAIN ->
                "No real gain: the winner led the races, but " + evidence + ", which chance can explain.";
            case WORSE -> "The winner of the races was lucky: " + evidence + ". Keep the defaults.";
        };
    }

    private boolean hasFailed() {
        return winnerCosts.contains(Double.POSITIVE_INFINITY);
    }

    private double p() {
        return Significance.wilcoxon(gains(), new double[defaultCosts.size()]).p();
    }

    /** In per cent, so that large instances do not outweigh small ones, unless a value is zero or the signs differ. */
    private double[] gains() {
        boolean relative = isRelative();
        return IntStream.range(0, defaultCosts.size())
                .mapToDouble(pair -> (defaultCosts.get(pair) - winnerCosts.get(pair))
                        * (relative ? 100 / Math.abs(defaultCosts.get(pair)) : 1))
                .toArray();
    }

    private boolean isRelative() {
        return defaultCosts.stream().allMatch(cost -> cost > 0)
                || defaultCosts.stream().allMatch(cost -> cost < 0);
    }
}
