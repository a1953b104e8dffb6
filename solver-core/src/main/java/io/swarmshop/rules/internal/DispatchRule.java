package io.swarmshop.rules.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.parameter.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The textbook's dispatching rules (Panwalkar and Iskander 1977; Vepsalainen and Morton 1987). Ties go to the job listed first. */
public enum DispatchRule {
    FCFS("earliest arrival", false, "arrived"),
    SPT("shortest time", false, "p"),
    LPT("longest time", true, "p"),
    WSPT("greatest weight for its time", true, "w / p", Column.P, Column.W),
    EDD("earliest due date", false, "d", Column.P),
    MS("least slack", false, "d − P − t", Column.LEFT, Column.D),
    CR("least critical ratio", false, "(d − t) / P", Column.LEFT, Column.D),
    ATC("greatest apparent tardiness cost", true, "index", Column.P, Column.LEFT, Column.W, Column.D),
    MWKR("most work left", true, "P", Column.P),
    CRITICAL_PATH("longest chain ahead", true, "chain", Column.P);

    private enum Column {
        P("p"),
        LEFT("P"),
        W("w"),
        D("d");

        final String heading;

        Column(String heading) {
            this.heading = heading;
        }

        String of(Candidate candidate, Job job) {
            return switch (this) {
                case P -> Ticks.format(candidate.time());
                case LEFT -> Ticks.format(candidate.workLeft());
                case W -> Ticks.format(job.weight());
                case D -> Desk.due(job.withDue(candidate.due()));
            };
        }
    }

    public static final Parameter LOOK_AHEAD = Parameter.number("k", "Look-ahead", 0.01, 100, 2)
            .withSymbol("K")
            .withHelp("Higher cares less about slack, and so comes closer to WSPT.")
            .needingRestart();
    public static final Parameter SETUP_SCALE = Parameter.number("k2", "Setup tolerance", 0.01, 100, 1)
            .withSymbol("K₂")
            .withHelp("Where there are setups, higher cares less about them.")
            .needingRestart()
            .foldedAway();

    private final String merit;
    private final boolean greatestWins;
    private final String formula;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot change.
    private final List<Column> columns;

    DispatchRule(String merit, boolean greatestWins, String formula, Column... columns) {
        this.merit = merit;
        this.greatestWins = greatestWins;
        this.formula = formula;
        this.columns = List.of(columns);
    }

    public Schedule apply(Desk desk) {
        return dispatchesOperations(desk.instance())
                ? new OperationDispatch(desk, this).schedule()
                : new JobDispatch(desk, this).schedule();
    }

    public static boolean suits(Instance instance) {
        return instance instanceof Shop;
    }

    /** Otherwise the rule orders whole jobs. */
    public static boolean dispatchesOperations(Instance instance) {
        return instance instanceof Shop shop && (shop.hasOwnRoutes() || shop.problem() == Problem.OPEN_SHOP);
    }

    /** Whether the rule ranks two candidates the same way at any time, so that it needs only a sort. */
    public boolean isStatic() {
        return this != MS && this != CR && this != ATC;
    }

    /** Whether it has anything to go by in this shop. */
    public boolean meansAnythingIn(Shop shop) {
        if (this == CRITICAL_PATH) return Feature.PRECEDENCE.isIn(shop);
        return (this != EDD && isStatic()) || !shop.isAlwaysZero(Objective.TARDINESS);
    }

    /** Lower for the candidate that a static rule prefers. Other rules rank all alike. */
    double rank(Desk desk, Candidate candidate) {
        return isStatic() ? (greatestWins ? -1 : 1) * index(desk, candidate, 0, 0, 0) : 0;
    }

    /** {@code where} begins the sentence of the working, such as "Saw is free". */
    Candidate choose(Desk desk, long now, List<Candidate> candidates, Supplier<String> where) {
        desk.checkpoint().run();
        double meanTime = this == ATC
                ? candidates.stream().mapToLong(Candidate::time).average().orElseThrow()
                : 0;
        double meanSetup = this == ATC
                ? candidates.stream().mapToLong(Candidate::setup).average().orElseThrow()
                : 0;
        double[] indices = candidates.stream()
                .mapToDouble(each -> index(desk, each, now, meanTime, meanSetup))
                .toArray();
        int best = 0;
        for (int i = 1; i < indices.length; i++) {
            if (greatestWins ? indices[i] > indices[best] : indices[i] < indices[best]) best = i;
        }
        int chosen = best;
        desk.working()
                .add(() -> step(
                        desk,
                        "At t = " + Ticks.format(now)
                                + (desk.shop().workshop().clock().isPresent()
                                        ? " (" + TimeText.of(desk.instance()).moment(now) + "), "
                                        : ", ")
                                + where.get() + ". ",
                        candidates,
                        indices,
                        chosen,
                        meanTime,
                        meanSetup));
        return candidates.get(chosen);
    }

    /** In the user's units. A job with no due date has endless slack. */
    private double index(Desk desk, Candidate candidate, long now, double meanTime, double meanSetup) {
        Job job = desk.job(candidate.job());
        double due = candidate.due() != Job.NEVER_DUE ? (double) candidate.due() : Double.POSITIVE_INFINITY;
        double slack = due - (double) (candidate.workLeft() + now);
        double density =
                candidate.time() == 0 ? Double.POSITIVE_INFINITY : (double) job.weight() / (double) candidate.time();
        double unit = Ticks.PER_UNIT;
        return switch (this) {
            case FCFS -> (double) candidate.ready() / unit;
            case SPT, LPT -> (double) candidate.time() / unit;
            case WSPT -> density;
            case EDD -> due / unit;
            case MS -> slack / unit;
            case CR -> (due - (double) now) / (double) Math.max(1, candidate.workLeft());
            case MWKR, CRITICAL_PATH -> (double) candidate.workLeft() / unit;
            case ATC ->
                candidate.time() == 0
                        ? density
                        : density
                                * StrictMath.exp(-Math.max(slack, 0)
                                                / (desk.settings().number(LOOK_AHEAD) * meanTime)
                                        - (meanSetup == 0
                                                ? 0
                                                : (double) candidate.setup()
                                                        / (desk.settings().number(SETUP_SCALE) * meanSetup)));
        };
    }

    private Working.Step step(
            Desk desk,
            String lead,
            List<Candidate> candidates,
            double[] indices,
            int chosen,
            double meanTime,
            double meanSetup) {
        boolean manyMachines =
                candidates.stream().map(Candidate::machine).distinct().count() > 1;
        IntFunction<String> name = i -> desk.job(candidates.get(i).job()).name()
                + (manyMachines
                        ? " on "
                                + desk.instance()
                                        .machineNames()
                                        .get(candidates.get(i).machine())
                        : "");
        List<String> headings = new ArrayList<>(List.of("Job"));
        columns.forEach(column -> headings.add(column.heading));
        if (meanSetup > 0) headings.add("s");
        headings.add(formula);
        List<List<String>> rows = new ArrayList<>();
        for (Candidate each : candidates) {
            List<String> row = new ArrayList<>(List.of(name.apply(rows.size())));
            columns.forEach(column -> row.add(column.of(each, desk.job(each.job()))));
            if (meanSetup > 0) row.add(Ticks.format(each.setup()));
            row.add(Working.figure(indices[rows.size()]));
            rows.add(row);
        }
        String verdict = candidates.size() == 1
                ? "Only " + name.apply(chosen) + " can start, so it goes next."
                : name.apply(chosen) + " has the " + merit
                        + (Arrays.stream(indices)
                                                .filter(index -> index == indices[chosen])
                                                .count()
                                        > 1
                                ? ", and is listed first of those that tie, so it goes next."
                                : ", so it goes next.");
        return new Working.Step(lead + verdict + legend(desk, meanTime, meanSetup), headings, rows, chosen);
    }

    private String legend(Desk desk, double meanTime, double meanSetup) {
        if (this == CRITICAL_PATH)
            return " The chain is the job's remaining work, and the most in a row of the jobs that wait for it.";
        String workLeft = columns.contains(Column.LEFT) || this == MWKR ? " P is the job's remaining work." : "";
        if (this != ATC) return workLeft;
        return workLeft + " The index is (w / p) exp(−max(d − P − t, 0) / ("
                + Working.figure(desk.settings().number(LOOK_AHEAD)) + " × " + Working.figure(meanTime / Ticks.PER_UNIT)
                + "))"
                + (meanSetup > 0
                        ? " exp(−s / (" + Working.figure(desk.settings().number(SETUP_SCALE)) + " × "
                                + Working.figure(meanSetup / Ticks.PER_UNIT) + ")), from the means of p and s."
                        : ", from K and the mean of p.");
    }
}
