package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.app.scenery.ProblemView;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.ConflictSets;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.table.Page;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An order turning into a Gantt chart, one operation after another. */
final class DecodingChapter implements Chapter {
    private static final int NAMED_RIVALS = 4;

    private final Genes genes;
    private final Instance instance;
    private final int[] order;
    private final int[] places;
    private final List<Operation> turns;
    private final GanttChart chart;

    DecodingChapter(Genes genes, int[] order, Schedule schedule) {
        this.genes = genes;
        this.order = order;
        instance = genes.instance();
        places = Genes.placesIn(order);
        // A cross-dock lists its stays by dock, but grants them in the order of the genes.
        turns = ProblemView.of(instance).decoding() == ProblemView.Decoding.GRANTS_A_WISH
                ? schedule.operations().stream()
                        .sorted(Comparator.comparingInt(this::placeOf))
                        .toList()
                : schedule.operations();
        chart = GanttChart.of(instance, schedule);
    }

    @Override
    public String title() {
        return "Decode";
    }

    @Override
    public String pageNoun() {
        return ProblemView.of(instance).decoding() == ProblemView.Decoding.GRANTS_A_WISH ? "truck" : "operation";
    }

    @Override
    public int pages() {
        return turns.size();
    }

    @Override
    public Page page(int turn) {
        Operation now = turns.get(turn);
        List<ConflictSets.Rival> queue =
                genes.decoder() instanceof ConflictSets conflicts ? conflicts.rivalsAt(order, turn) : List.of();
        List<ConflictSets.Rival> set = queue.stream()
                .filter(ConflictSets.Rival::competes)
                .sorted(Comparator.comparingInt(ConflictSets.Rival::place))
                .toList();
        int place = set.isEmpty() ? placeOf(now) : set.get(0).place();
        Set<Integer> contested = set.stream().map(ConflictSets.Rival::place).collect(Collectors.toSet());
        Picture gantt = chart.unfolding(
                turns.subList(0, turn + 1),
                set.stream().skip(1).map(ConflictSets.Rival::operation).toList());
        return new Page("decoded", set.isEmpty() ? placement(turn) : conflict(queue, set), (pen, width, height) -> {
            Strip strip = new Strip(pen, genes, order, width, 2);
            strip.paint("order", at -> set.isEmpty() || contested.contains(at) ? genes.colour(order[at]) : null);
            strip.ring(place);
            pen.shifted(0, Strip.HEIGHT + 4, () -> gantt.paint(pen, width + 12, height - Strip.HEIGHT - 4));
        });
    }

    private int placeOf(Operation operation) {
        return places[genes.decoder().geneOf(operation)];
    }

    private String conflict(List<ConflictSets.Rival> queue, List<ConflictSets.Rival> set) {
        Operation winner = set.get(0).operation();
        long firstEnd =
                queue.stream().mapToLong(rival -> rival.operation().end()).min().orElseThrow();
        String lead = "Giffler and Thompson: " + machineOf(winner) + " could finish something first, at "
                + Ticks.format(firstEnd) + ". ";
        if (set.size() == 1)
            return lead + "Only " + jobOf(winner) + " can start there soon enough, so it has no rival and runs "
                    + span(winner) + ".";
        String named = set.stream()
                .limit(NAMED_RIVALS)
                .map(rival -> jobOf(rival.operation()) + " (place " + (rival.place() + 1) + ")")
                .collect(Collectors.joining(", "));
        return lead + "The conflict set, which can start there soon enough, is " + named
                + (set.size() > NAMED_RIVALS ? " and " + (set.size() - NAMED_RIVALS) + " more" : "")
                + ". The first in the order wins, and runs " + span(winner) + ".";
    }

    private String placement(int turn) {
        Operation now = turns.get(turn);
        String job = jobOf(now);
        String setup = now.setup() > 0 ? "a setup of " + Ticks.format(now.setup()) : "no setup";
        return switch (ProblemView.of(instance).decoding()) {
            case GRANTS_A_WISH ->
                "Each gene wishes a truck at a dock. Place " + (placeOf(now) + 1) + " is the first wish of " + job
                        + " that is still free, so it gets " + machineOf(now) + " " + span(now) + ".";
            case ADDS_A_BATCH ->
                "Every stage takes the batches in this order. " + job + " comes at place " + (placeOf(now) + 1)
                        + ", and needs " + setup + " at " + machineOf(now) + ".";
            case CHOOSES_A_MACHINE ->
                "The k-th gene of a job places its k-th step, in the first gap that holds it. " + choice(now) + job
                        + " runs on " + machineOf(now) + " " + span(now) + (now.setup() > 0 ? ", after " + setup : "")
                        + ".";
            case TIMES_AN_OPERATION ->
                ruleInWords() + job + " runs on " + machineOf(now) + " " + span(now)
                        + (now.setup() > 0 ? ", after " + setup : "") + ". " + cause(turn)
                        + (now.leaves() > now.end()
                                ? " A full buffer holds it there until " + Ticks.format(now.leaves()) + "."
                                : "");
        };
    }

    private String choice(Operation now) {
        Shop shop = (Shop) instance;
        List<Job.Step> options = shop.options(now.job(), now.step());
        if (options.size() == 1) return "";
        return options.stream()
                        .map(option -> Ticks.format(option.time()) + " on "
                                + shop.machineNames().get(option.machine()))
                        .collect(Collectors.joining(" or ", "This step takes ", "; "))
                + (genes.size() > shop.operationCount()
                        ? "the first of its genes chooses. "
                        : "it goes where it ends earliest, with a bonus for a quick machine. ");
    }

    private String ruleInWords() {
        if (genes.decoder() instanceof OperationDecoder operations && operations.takesAsListed(order))
            return "This order does best when no operation overtakes another, so each starts in its turn. ";
        return instance.problem() == Problem.OPEN_SHOP
                ? "Of the operations that can start soon enough, the first in the order wins. "
                : "";
    }

    /** What the operation had to wait for. */
    private String cause(int turn) {
        Operation now = turns.get(turn);
        Optional<Operation> onMachine =
                lastBefore(turn, other -> other.machine() == now.machine() && other.unit() == now.unit());
        Optional<Operation> ofJob = lastBefore(turn, other -> other.job() == now.job());
        return onMachine
                        .map(other -> jobOf(other) + " frees the machine at " + Ticks.format(other.leaves()))
                        .orElse("The machine has had no work yet")
                + ofJob.map(other -> ", and " + jobOf(now) + " is done on " + machineOf(other) + " at "
                                + Ticks.format(other.end()) + ".")
                        .orElse(", and this is the job's first operation.");
    }

    private Optional<Operation> lastBefore(int turn, Predicate<Operation> test) {
        return turns.subList(0, turn).stream().filter(test).reduce((earlier, later) -> later);
    }

    private String jobOf(Operation operation) {
        return instance.jobNames().get(operation.job());
    }

    private String machineOf(Operation operation) {
        return instance.nameOf(operation.machine(), operation.unit());
    }

    private static String span(Operation operation) {
        return "from " + Ticks.format(operation.start()) + " to " + Ticks.format(operation.end());
    }
}
