package io.swarmshop.model.internal;

import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A shop and its objectives in the three fields of Graham, Lawler, Lenstra and Rinnooy Kan (1979), with Pinedo's symbols. */
public record Graham(Field machines, Field jobs, Field objective) {
    public record Field(String symbol, String meaning) {}

    /** The notation has no place for the problems that are not shops. */
    public static Optional<Graham> of(Instance instance, List<Objective> objectives) {
        if (!(instance instanceof Shop shop)) return Optional.empty();
        List<Field> conditions = conditions(shop);
        return Optional.of(new Graham(
                machines(shop),
                conditions.isEmpty()
                        ? new Field("", "No further conditions: every job is ready at 0, and nothing is interrupted.")
                        : joined(conditions),
                joined(objectives.stream()
                        .map(each -> new Field(symbolOf(each, shop), each.title() + ". " + each.meaning()))
                        .toList())));
    }

    @Override
    public String toString() {
        return machines.symbol() + " | " + (jobs.symbol().isEmpty() ? "" : jobs.symbol() + " ") + "| "
                + objective.symbol();
    }

    private static Field joined(List<Field> parts) {
        return new Field(
                parts.stream().map(Field::symbol).collect(Collectors.joining(", ")),
                parts.stream()
                        .map(part -> part.symbol() + ": " + part.meaning())
                        .collect(Collectors.joining("\n")));
    }

    private static Field machines(Shop shop) {
        int count = shop.machineCount();
        if (ProblemKind.of(shop).equals(ProblemKind.SINGLE_MACHINE)) return new Field("1", "One machine.");
        if (ProblemKind.of(shop).equals(ProblemKind.PARALLEL_MACHINES)) {
            int units = count * shop.units(0);
            return ProblemKind.areAlike(shop)
                    ? new Field("P" + units, units + " identical machines side by side.")
                    : new Field(
                            "R" + units,
                            units + " unrelated machines side by side: a job's time depends on the machine.");
        }
        Traits traits = Traits.of(shop);
        return count == 1 && traits.answer() == Traits.Answer.ONE_ORDER
                ? new Field("1", "One machine.")
                : new Field(
                        traits.letter() + count,
                        String.format(Locale.ROOT, traits.layout(), count, Names.count(count, "machine")));
    }

    private static List<Field> conditions(Shop shop) {
        List<Field> all = new ArrayList<>();
        boolean inOneOrder = Traits.of(shop).answer() == Traits.Answer.ONE_ORDER && shop.machineCount() > 1;
        if (shop.hasReleaseDates()) all.add(new Field("rj", "Jobs have release dates."));
        if (inOneOrder && shop.isNoWait()) all.add(new Field("nwt", "A job may not wait between machines."));
        else if (inOneOrder) all.add(new Field("prmu", "All machines take the jobs in one order."));
        if (inOneOrder && shop.buffer().isPresent())
            all.add(new Field("block", "A full buffer keeps a finished job on its machine."));
        if (shop instanceof Families own && !own.familyNames().isEmpty())
            all.add(new Field("fmls", "Jobs come in families."));
        if (shop.longestSetup() > 0) all.add(new Field("sjk", "A setup depends on the job before."));
        if (Feature.PRECEDENCE.isIn(shop)) all.add(new Field("prec", "Some jobs wait for others to end."));
        if (Feature.SHIFTS.isIn(shop) || shop.hasBreaks())
            all.add(new Field(
                    "brkdwn", Feature.SHIFTS.isIn(shop) ? "Machines work in shifts." : "Machines have breaks."));
        if (shop.problem() == Problem.JOB_SHOP
                && shop.jobs().stream()
                        .anyMatch(job -> job.route().stream()
                                        .map(Job.Step::machine)
                                        .distinct()
                                        .count()
                                < job.route().size())) all.add(new Field("rcrc", "A job may come back to a machine."));
        return all;
    }

    private static String symbolOf(Objective objective, Shop shop) {
        return switch (objective) {
            case MAKESPAN -> "Cmax";
            case FLOW_TIME -> shop.hasReleaseDates() ? "ΣFj" : "ΣCj";
            case TARDINESS -> "ΣTj";
            case WEIGHTED_TARDINESS -> "ΣwjTj";
            case WEIGHTED_COMPLETION -> "ΣwjCj";
            case MAX_LATENESS -> "Lmax";
            case TARDY_JOBS -> "ΣUj";
            case WEIGHTED_TARDY_JOBS -> "ΣwjUj";
            case IDLE_TIME -> "ΣIi";
            case SETUP_TIME, COST, VALUE -> objective.id();
        };
    }
}
