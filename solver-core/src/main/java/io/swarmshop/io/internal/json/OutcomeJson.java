package io.swarmshop.io.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.search.Member;
import io.swarmshop.search.Solution;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The "results" of a workspace. Values are measured again on reading, so a file cannot claim more than its schedules give. */
public final class OutcomeJson {
    private final Plan plan;
    private final Objective objective;
    private final Decoder decoder;
    private final ScheduleJson schedules;

    /** The objective's smallest step, in the user's units. */
    private final BigDecimal tick;

    public OutcomeJson(Plan plan) {
        this.plan = plan;
        objective = plan.objective();
        decoder = plan.decoder();
        schedules = new ScheduleJson(plan.instance());
        tick = objective.toDecimal(1);
    }

    public ObjectNode write(Outcome outcome) {
        Snapshot reached = outcome.reached();
        ObjectNode root = JsonText.object().put("version", outcome.version());
        writeMoment(reached, root);
        if (reached.ending() != null) root.put("ending", Ids.of(reached.ending()));
        if (reached.failure() != null) root.put("failure", reached.failure());
        ArrayNode curve = root.putArray("curve");
        for (Progress point : reached.history()) {
            curve.addArray()
                    .add(point.step())
                    .add(point.evaluations())
                    .add(Ticks.toDecimal(point.best(), tick.scale()))
                    .add(BigDecimal.valueOf(point.mean()).multiply(tick).stripTrailingZeros())
                    .add(point.diversity())
                    .add(point.hypervolume());
        }
        ArrayNode front = root.putArray("front");
        reached.front().forEach(point -> writePointOfFront(point, front.addObject()));
        ArrayNode earlier = root.putArray("earlier");
        outcome.earlier().forEach(moment -> writeMoment(moment, earlier.addObject()));
        outcome.proof().ifPresent(proof -> {
            ObjectNode node = root.putObject("proof");
            writeBound(proof.bound(), node);
            schedules.write(proof.schedule(), node);
        });
        return root;
    }

    public Outcome read(JsonValue root) {
        List<Progress> curve = root.field("curve").items().map(this::readPoint).toList();
        if (curve.isEmpty()) throw root.field("curve").fault("there must be at least one point");
        return new Outcome(
                root.field("version").text(),
                readMoment(root, curve),
                root.field("earlier")
                        .items()
                        .map(moment -> readMoment(moment, curve))
                        .toList(),
                root.optional("proof").map(this::readProof));
    }

    private void writeMoment(Snapshot moment, ObjectNode node) {
        node.put("step", moment.step()).put("evaluations", moment.evaluations()).put("seconds", moment.seconds());
        writeBound(moment.provenBound(), node);
        ObjectNode best = node.putObject("best");
        writeSolution(moment.best(), best);
        schedules.write(moment.best().schedule(decoder), best);
    }

    private Snapshot readMoment(JsonValue node, List<Progress> curve) {
        long step = node.field("step").whole(0);
        long evaluations = node.field("evaluations").whole(0);
        Schedule schedule = schedules.readFeasible(node.field("best"));
        Solution best = Solution.of(readGenes(node.field("best")), measure(schedule), schedule);
        Progress near =
                curve.stream().filter(point -> point.step() >= step).findFirst().orElse(curve.get(curve.size() - 1));
        Progress now = new Progress(step, evaluations, best.value(), near.mean(), near.diversity(), near.hypervolume());
        List<Solution> front = node.optional("front").stream()
                .flatMap(JsonValue::items)
                .map(this::readPointOfFront)
                .toList();
        return new Snapshot(
                step,
                evaluations,
                node.field("seconds").decimal().doubleValue(),
                best,
                readBound(node, objective, best.value()),
                plan.hasFront() && front.isEmpty() ? List.of(best) : front,
                Member.allOf(List.of(best)),
                null,
                Stream.concat(curve.stream().filter(point -> point.step() < step), Stream.of(now))
                        .toList(),
                plan.steering().changes().stream()
                        .filter(change -> change.step() <= step)
                        .toList(),
                node.optional("ending")
                        .map(name -> name.as(id -> Ids.find("ending", id, List.of(Ending.values()), Ids::of)))
                        .orElse(null),
                node.optional("failure").map(JsonValue::text).orElse(null));
    }

    private void writeSolution(Solution solution, ObjectNode node) {
        ObjectNode values = node.putObject("objectives");
        for (int i = 0; i < plan.objectives().size(); i++) {
            Objective each = plan.objectives().get(i);
            values.put(each.id(), each.toDecimal(solution.value(i)));
        }
        Arrays.stream(solution.order()).forEach(node.putArray("genes")::add);
    }

    /** A front can have hundreds of points, so they are kept as genes alone. Only the user's start may need more. */
    private void writePointOfFront(Solution point, ObjectNode node) {
        writeSolution(point, node);
        if (!Arrays.equals(decode(point.order()), point.values())) schedules.write(point.schedule(decoder), node);
    }

    private Solution readPointOfFront(JsonValue node) {
        int[] genes = readGenes(node);
        if (node.optional("schedule").isEmpty()) return Solution.of(genes, decode(genes), null);
        Schedule schedule = schedules.readFeasible(node);
        return Solution.of(genes, measure(schedule), schedule);
    }

    private long[] decode(int[] genes) {
        long[] values = new long[plan.objectives().size()];
        decoder.evaluate(genes, genes.length, values);
        return values;
    }

    private int[] readGenes(JsonValue solution) {
        JsonValue list = solution.field("genes");
        int[] genes = list.items()
                .mapToInt(gene -> (int) Math.min(Integer.MAX_VALUE, gene.whole(0)))
                .toArray();
        if (!Genome.of(decoder).holds(genes))
            throw list.fault(Genome.of(decoder).rule());
        return genes;
    }

    private Progress readPoint(JsonValue row) {
        List<JsonValue> cells = row.items().toList();
        if (cells.size() != 6) throw row.fault("expected step, evaluations, best, mean, diversity and hypervolume");
        return new Progress(
                cells.get(0).whole(0),
                cells.get(1).whole(0),
                inTicks(cells.get(2)).longValue(),
                inTicks(cells.get(3)).doubleValue(),
                cells.get(4).decimal().doubleValue(),
                cells.get(5).decimal().doubleValue());
    }

    private Outcome.Proven readProof(JsonValue node) {
        Schedule schedule = schedules.readFeasible(node);
        long value = measure(schedule)[0];
        return new Outcome.Proven(schedule, value, readBound(node, objective, value));
    }

    private void writeBound(long bound, ObjectNode node) {
        if (bound != Long.MIN_VALUE) node.put("provenBound", objective.toDecimal(bound));
    }

    /** The node's "provenBound", or the least long if it has none. */
    public static long readBound(JsonValue node, Objective objective, long value) {
        long bound = node.optional("provenBound")
                .map(number -> number.decimal()
                        .scaleByPowerOfTen(objective.toDecimal(1).scale())
                        .longValue())
                .orElse(Long.MIN_VALUE);
        if (bound > value) throw node.field("provenBound").fault("the bound is above the value of its own schedule");
        return bound;
    }

    private BigDecimal inTicks(JsonValue number) {
        return number.decimal().scaleByPowerOfTen(tick.scale());
    }

    private long[] measure(Schedule schedule) {
        Map<Objective, Long> values = Checker.measure(plan.instance(), schedule);
        return plan.objectives().stream()
                .mapToLong(each -> requireNonNull(values.get(each)))
                .toArray();
    }
}
