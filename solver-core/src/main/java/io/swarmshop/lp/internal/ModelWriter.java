package io.swarmshop.lp.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.PlainNames;
import io.swarmshop.edit.Edits;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.timing.internal.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the rows of one shop: the disjunctive model of Manne (1960) or, where only the machines' loads matter, the assignment model. */
final class ModelWriter {
    private final Resources resources;
    private final Shop shop;
    private final Objective objective;
    private final List<String> jobs;
    private final List<String> machines;
    private final boolean hasChoice;
    /** No schedule without needless waiting ends later. */
    private final long big;

    private final List<String> legend = new ArrayList<>();
    private final List<IntegerModel.Group> groups = new ArrayList<>();
    private final Set<String> binaries = new LinkedHashSet<>();

    ModelWriter(Resources resources, Objective objective) {
        this.resources = resources;
        this.objective = objective;
        shop = resources.shop;
        jobs = PlainNames.distinct(shop.jobNames(), "J");
        machines = PlainNames.distinct(
                IntStream.range(0, shop.machineCount())
                        .boxed()
                        .flatMap(machine ->
                                IntStream.range(0, shop.units(machine)).mapToObj(unit -> shop.nameOf(machine, unit)))
                        .toList(),
                "M");
        hasChoice = Stream.of(resources.options).anyMatch(options -> options.length > 1);
        big = Arrays.stream(resources.releases).max().orElseThrow()
                + Stream.of(resources.times)
                        .mapToLong(times -> Arrays.stream(times).max().orElseThrow())
                        .sum();
    }

    IntegerModel assignment() {
        legend.addAll(List.of(
                "p(j,i)  the time of job j on machine i",
                "x(j,i)  1 if job j runs on machine i, else 0",
                "Cmax  the makespan"));
        add(
                "assign",
                "Each job takes one machine.",
                "Σ_i x(j,i) = 1",
                operations().mapToObj(this::takesOneMachine));
        add(
                "load",
                "No machine works beyond the makespan.",
                "Σ_j p(j,i) x(j,i) ≤ Cmax",
                IntStream.range(0, resources.count()).mapToObj(machine -> {
                    Row load = new Row();
                    operations().forEach(each -> optionOn(each, machine)
                            .ifPresent(option -> load.plus(resources.times[each][option], choice(each, option))));
                    return load.minus("Cmax").atMost(0);
                }));
        return model("assignment model", "Cmax", Row.of("Cmax"));
    }

    IntegerModel disjunctive() {
        boolean oneOrder = Edits.hasOneOrder(shop) && shop.machineCount() > 1;
        legend.add("a, b  operations: a step of a job j");
        legend.add(hasChoice ? "p(a)  the time of a, which is Σ_i p(a,i) x(a,i)" : "p(a)  the time of a");
        legend.add("r(j), d(j), w(j)  the release date, due date and weight of job j");
        legend.addAll(List.of(
                "s(a) ≥ 0  when a starts",
                "C(j) ≥ 0  when job j is finished",
                oneOrder
                        ? "y(a,b)  1 if a's job goes before b's, on every machine; else 0"
                        : "y(a,b)  1 if a goes before b, else 0"));
        if (hasChoice) legend.add("x(a,i)  1 if a runs on machine i, else 0");
        legend.add("M  a time by which all is done, here " + Ticks.format(big));
        add(
                "assign",
                "Each operation takes one machine.",
                "Σ_i x(a,i) = 1",
                operations().filter(this::chooses).mapToObj(this::takesOneMachine));
        add(
                "release",
                "No job starts before its release.",
                "s(first of j) ≥ r(j)",
                operations()
                        .filter(each -> resources.isFirstOfJob(each) && releaseOf(each) > 0)
                        .mapToObj(each -> Row.of(start(each)).atLeast(releaseOf(each))));
        add(
                "route",
                shop.isNoWait()
                        ? "A step starts just as the one before it ends."
                        : "A step starts after the one before it has ended.",
                shop.isNoWait() ? "s(next of a) = s(a) + p(a)" : "s(next of a) ≥ s(a) + p(a)",
                operations()
                        .filter(each -> !resources.isLastOfJob(each))
                        .mapToObj(each -> after(start(each + 1), each, shop.isNoWait())));
        add(
                "after",
                "A job waits for its predecessors.",
                "s(first of j) ≥ C(k)",
                operations()
                        .filter(resources::isFirstOfJob)
                        .boxed()
                        .flatMap(each -> shop.workshop().after(resources.jobOf[each]).stream()
                                .map(earlier -> Row.of(start(each))
                                        .minus(finish(earlier))
                                        .atLeast(0))));
        String unless = hasChoice ? " − M (2 − x(a,i) − x(b,i))" : "";
        add(
                "machine",
                "Of two operations on one machine, one ends before the other starts.",
                "s(b) ≥ s(a) + p(a) − M (1 − y(a,b))" + unless + "\ns(a) ≥ s(b) + p(b) − M y(a,b)" + unless,
                IntStream.range(0, resources.count()).boxed().flatMap(machine -> pairsOn(machine, oneOrder)));
        add(
                "finish",
                "A job is finished with its last step.",
                "C(j) = s(last of j) + p(last of j)",
                IntStream.range(0, jobs.size())
                        .mapToObj(job -> operations().filter(each -> resources.jobOf[each] == job).max().stream()
                                .mapToObj(last -> after(finish(job), last, true))
                                .findFirst()
                                .orElseGet(() -> Row.of(finish(job)).equalTo(resources.releases[job]))));
        return withGoal();
    }

    private IntegerModel withGoal() {
        String title = "disjunctive model";
        boolean weighted = EnumSet.of(
                        Objective.WEIGHTED_TARDINESS, Objective.WEIGHTED_COMPLETION, Objective.WEIGHTED_TARDY_JOBS)
                .contains(objective);
        String sum = weighted ? "Σ_j w(j) " : "Σ_j ";
        return switch (objective) {
            case MAKESPAN -> {
                add(
                        "end",
                        "No job ends after the makespan.",
                        "Cmax ≥ C(j)",
                        measured().map(job -> Row.of("Cmax").minus(finish(job)).atLeast(0)));
                yield model(title, "Cmax", Row.of("Cmax"));
            }
            case MAX_LATENESS -> {
                add(
                        "late",
                        "No job is later than Lmax, which may be negative.",
                        "Lmax ≥ C(j) − d(j)",
                        measured().map(job -> Row.of("Lmax").minus(finish(job)).atLeast(-dueOf(job))));
                yield model(title, "Lmax", Row.of("Lmax"));
            }
            case TARDINESS, WEIGHTED_TARDINESS -> {
                add(
                        "tardy",
                        "A job's tardiness is its lateness, but never below 0.",
                        "T(j) ≥ C(j) − d(j),  T(j) ≥ 0",
                        measured().map(job -> Row.of("T_" + jobs.get(job))
                                .minus(finish(job))
                                .atLeast(-dueOf(job))));
                yield model(title, sum + "T(j)", total("T_", weighted));
            }
            case TARDY_JOBS, WEIGHTED_TARDY_JOBS -> {
                add(
                        "tardy",
                        "U(j) is 1 if job j ends after its due date, else 0.",
                        "C(j) ≤ d(j) + M U(j)",
                        measured().map(job -> Row.of(finish(job))
                                .plus(-big + Math.min(0, dueOf(job)), binary("U_" + jobs.get(job)))
                                .atMost(dueOf(job))));
                yield model(title, sum + "U(j)", total("U_", weighted));
            }
            case FLOW_TIME -> {
                add(
                        "flow",
                        "A job flows from its release to its finish.",
                        "F(j) = C(j) − r(j)",
                        measured().map(job -> Row.of(finish(job))
                                .minus("F_" + jobs.get(job))
                                .equalTo(resources.releases[job])));
                yield model(title, sum + "F(j)", total("F_", false));
            }
            case WEIGHTED_COMPLETION -> model(title, sum + "C(j)", total("C_", true));
            default -> throw new IllegalArgumentException(objective.id());
        };
    }

    private Stream<String> pairsOn(int machine, boolean oneOrder) {
        int[] own =
                operations().filter(each -> optionOn(each, machine).isPresent()).toArray();
        return IntStream.range(0, own.length).boxed().flatMap(first -> Arrays.stream(own, first + 1, own.length)
                .filter(second -> resources.jobOf[second] != resources.jobOf[own[first]])
                .boxed()
                .flatMap(second -> {
                    String order = binary("y_"
                            + (oneOrder
                                    ? jobs.get(resources.jobOf[own[first]]) + "__" + jobs.get(resources.jobOf[second])
                                    : nameOf(own[first]) + "__" + nameOf(second)));
                    return Stream.of(
                            before(own[first], second, machine, order, true),
                            before(second, own[first], machine, order, false));
                }));
    }

    /** It binds only if the order variable has the value, and both operations take the machine. */
    private String before(int first, int second, int machine, String order, boolean value) {
        Row row = Row.of(start(second)).minus(start(first)).plus(value ? -big : big, order);
        long least = resources.times[first][optionOn(first, machine).orElseThrow()] - (value ? big : 0);
        for (int each : new int[] {first, second}) {
            if (!chooses(each)) continue;
            row.plus(-big, choice(each, optionOn(each, machine).orElseThrow()));
            least -= big;
        }
        return row.atLeast(least);
    }

    private String after(String variable, int operation, boolean atOnce) {
        Row row = Row.of(variable).minus(start(operation));
        for (int option = 0; chooses(operation) && option < resources.times[operation].length; option++)
            row.plus(-resources.times[operation][option], choice(operation, option));
        long time = chooses(operation) ? 0 : resources.times[operation][0];
        return atOnce ? row.equalTo(time) : row.atLeast(time);
    }

    private String takesOneMachine(int operation) {
        Row row = new Row();
        for (int option = 0; option < resources.options[operation].length; option++)
            row.plus(choice(operation, option));
        return row.equalTo(Ticks.PER_UNIT);
    }

    private Row total(String prefix, boolean weighted) {
        Row row = new Row();
        measured()
                .forEach(job ->
                        row.plus(weighted ? shop.jobs().get(job).weight() : Ticks.PER_UNIT, prefix + jobs.get(job)));
        return row;
    }

    private IntegerModel model(String kind, String symbols, Row goal) {
        return new IntegerModel(
                shop.name() + ": " + kind + " for " + objective.id(),
                legend,
                new IntegerModel.Group(
                        "goal",
                        "Minimise the " + objective.title().toLowerCase(Locale.ROOT) + ".",
                        "min " + symbols,
                        List.of(goal.toString())),
                groups,
                binaries,
                objective == Objective.MAX_LATENESS ? Set.of("Lmax") : Set.of());
    }

    private void add(String name, String meaning, String symbols, Stream<String> rows) {
        List<String> all = rows.toList();
        if (!all.isEmpty()) groups.add(new IntegerModel.Group(name, meaning, symbols, all));
    }

    /** The jobs that count in the objective. */
    private Stream<Integer> measured() {
        return IntStream.range(0, jobs.size())
                .filter(job ->
                        !objective.needsDueDates() || shop.jobs().get(job).hasDueDate())
                .boxed();
    }

    private IntStream operations() {
        return IntStream.range(0, resources.size());
    }

    private OptionalInt optionOn(int operation, int machine) {
        return IntStream.range(0, resources.options[operation].length)
                .filter(option -> resources.options[operation][option] == machine)
                .findFirst();
    }

    private boolean chooses(int operation) {
        return resources.options[operation].length > 1;
    }

    private long releaseOf(int operation) {
        return resources.releases[resources.jobOf[operation]];
    }

    private long dueOf(int job) {
        return shop.jobs().get(job).due();
    }

    private String nameOf(int operation) {
        int job = resources.jobOf[operation];
        return jobs.get(job)
                + (shop.jobs().get(job).route().size() > 1 ? "_" + (operation - resources.numberOf(job, 0) + 1) : "");
    }

    private String start(int operation) {
        return "s_" + nameOf(operation);
    }

    private String finish(int job) {
        return "C_" + jobs.get(job);
    }

    private String choice(int operation, int option) {
        return binary("x_" + nameOf(operation) + "_" + machines.get(resources.options[operation][option]));
    }

    private String binary(String variable) {
        binaries.add(variable);
        return variable;
    }
}
