package io.swarmshop.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of a run as JSON, and the way back from there to a schedule. */
public final class ResultJson {
    private record Entry(int job, int machine, long start, long end) {}

    private ResultJson() {}
    /** The objective values are the checker's, measured on the very schedule that is written. */
    public static String write(Plan plan, Snapshot snapshot) {
        Instance instance = plan.instance();
        Objective objective = plan.objective();
        Schedule schedule = plan.decoder().schedule(snapshot.best().order());
        Published.Bounds bounds = Published.bounds(instance, objective);
        ObjectNode root = JsonText.object()
                .put("format", JsonValue.FORMAT)
                .put("instance", instance.name())
                .put("problem", instance.problem().id())
                .put("algorithm", plan.method().id())
                .put("objective", objective.id())
                .put("seed", plan.seed());
        ObjectNode parameters = root.putObject("parameters");
        for (Parameter parameter : plan.settings().parameters())
            parameters.set(
                    parameter.id(), JsonText.value(parameter, plan.settings().number(parameter)));
        root.put("iterations", snapshot.step())
                .put("evaluations", snapshot.evaluations())
                .put("seconds", BigDecimal.valueOf(snapshot.seconds()).setScale(6, RoundingMode.HALF_UP))
                .put("ending", snapshot.ending() == null ? null : Ids.of(snapshot.ending()))
                .put("lowerBound", objective.toDecimal(bounds.lower()))
                .put(
                        "bestKnown",
                        bounds.upper().isPresent()
                                ? objective.toDecimal(bounds.upper().getAsLong())
                                : null)
                .put("optimal", snapshot.best().value() <= bounds.lower());
        ObjectNode objectives = root.putObject("objectives");
        Checker.measure(instance, schedule)
                .forEach((measured, value) -> objectives.put(measured.id(), measured.toDecimal(value)));
        ArrayNode operations = root.putArray("schedule");
        for (Operation operation : schedule.operations()) {
            operations
                    .addObject()
                    .put("job", instance.jobNames().get(operation.job()))
                    .put("machine", instance.machineNames().get(operation.machine()))
                    .put("start", Ticks.toDecimal(operation.start()))
                    .put("end", Ticks.toDecimal(operation.end()));
        }
        return JsonText.of(root);
    }
    /** Reads the "schedule" of a result, in any order, as it stands. Whether it is feasible is for the checker to say. */
    public static Schedule readSchedule(Instance instance, Path file) {
        return TextFile.parse(file, note -> {}, text -> readSchedule(instance, text.text()));
    }

    public static Schedule readSchedule(Instance instance, String json) {
        Function<String, Integer> jobs = indexOf("job", instance.jobNames());
        Function<String, Integer> machines = indexOf("machine", instance.machineNames());
        List<Entry> entries = JsonValue.parse(json)
                .field("schedule")
                .items()
                .map(item -> new Entry(
                        item.field("job").as(jobs),
                        item.field("machine").as(machines),
                        item.field("start").signedTicks(),
                        item.field("end").signedTicks()))
                .sorted(Comparator.comparingLong(Entry::start).thenComparingLong(Entry::end))
                .toList();
        List<Job> routes = ((Shop) instance).jobs();
        List<BitSet> taken = Stream.generate(BitSet::new).limit(routes.size()).toList();
        List<Operation> operations = new ArrayList<>();
        for (Entry entry : entries) {
            int step = takeStep(routes.get(entry.job()).route(), entry.machine(), taken.get(entry.job()));
            operations.add(Operation.plain(entry.job(), step, entry.machine(), entry.start(), entry.end()));
        }
        return new Schedule(operations);
    }
    /** The route's first visit to the machine that is not yet taken, or -1 if there is none. */
    private static int takeStep(List<Job.Step> route, int machine, BitSet taken) {
        for (int step = taken.nextClearBit(0); step < route.size(); step = taken.nextClearBit(step + 1)) {
            if (route.get(step).machine() == machine) {
                taken.set(step);
                return step;
            }
        }
        return -1;
    }

    private static Function<String, Integer> indexOf(String kind, List<String> names) {
        Map<String, Integer> indexByName =
                IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, index -> index));
        return name -> Optional.ofNullable(indexByName.get(name))
                .orElseThrow(() -> new InputException("the instance has no " + kind + " \"" + name + "\""));
    }
}
