package io.swarmshop.solver.exact;

import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flexible line. A job holds a machine for its setup and its work, and a stage holds no more jobs than it has
 * machines. Where it matters who follows whom, each machine is also a path through the jobs.
 */
final class LineModel extends ShopModel {
    private static final long PARTS_PER_OPERATION = 20;

    /** When a job takes a machine of the stage, and when it leaves it. */
    private record Stay(int job, IntVar begin, LinearExpr end) {}

    private final List<List<Stay>> staysByStage = new ArrayList<>();
    private final Map<Integer, Tours> toursByStage = new HashMap<>();
    /** By job: when it is done with the stages added so far. */
    private final List<LinearArgument> ready = new ArrayList<>();

    private final LinearExprBuilder unprepared = LinearExpr.newBuilder();

    LineModel(FlexibleLine line, Objective objective, Schedule hint) {
        super(line, objective, hint, parts(line, objective));
        for (int job = 0; job < line.jobCount(); job++) ready.add(LinearExpr.constant(release(job)));
        for (int stage = 0; stage < line.machineCount(); stage++) addStage(stage, needsPaths(line, stage, objective));
        minimise(() -> ready, () -> unprepared);
    }

    @Override
    List<Operation> sequence(Values values) {
        List<Operation> operations = new ArrayList<>();
        for (int stage = 0; stage < shop.machineCount(); stage++) {
            Tours tours = toursByStage.get(stage);
            List<List<Integer>> queues = tours != null ? tours.paths(values) : toFreeMachines(stage, values);
            for (int unit = 0; unit < queues.size(); unit++) {
                for (int job : queues.get(unit))
                    operations.add(operation(job, stage, 0).onUnit(unit));
            }
        }
        return operations;
    }

    private void addStage(int stage, boolean withPaths) {
        List<Operation> hinted = hint.operations().stream()
                .filter(operation -> operation.machine() == stage)
                .toList();
        Map<Integer, LinearExprBuilder> setups = new HashMap<>();
        if (withPaths && !hinted.isEmpty()) {
            Tours tours = new Tours(this, queues(hinted), shop.units(stage));
            toursByStage.put(stage, tours);
            for (Tours.Arc arc : tours.arcs()) {
                if (arc.to() != Tours.OUTSIDE)
                    setups.computeIfAbsent(arc.to(), job -> LinearExpr.newBuilder())
                            .addTerm(arc.taken(), grains(shop.setup(stage, arc.from(), arc.to())));
            }
        }
        Map<Integer, Stay> stays = new TreeMap<>();
        List<IntervalVar> intervals = new ArrayList<>();
        for (Operation operation : hinted) {
            int job = operation.job();
            LinearExprBuilder setup = setups.getOrDefault(job, LinearExpr.newBuilder());
            IntVar begin = number(release(job), horizon, hintedStart(job, stage) - hinted(setup));
            LinearExpr end = withPaths ? plus(newStart(job, stage), time(job, stage)) : plus(begin, time(job, stage));
            IntVar length =
                    number(time(job, stage), withPaths ? horizon : time(job, stage), hinted(end) - hinted(begin));
            model.addEquality(length, plus(setup, time(job, stage)));
            model.addGreaterOrEqual(begin, ready.set(job, end));
            intervals.add(model.newIntervalVar(begin, length, end, ""));
            stays.put(job, new Stay(job, begin, end));
            unprepared.addTerm(setup, -1);
        }
        staysByStage.add(List.copyOf(stays.values()));
        share(intervals, shop.units(stage));
        Optional.ofNullable(toursByStage.get(stage))
                .ifPresent(tours -> tours.arcs().forEach(arc -> follow(arc, stays)));
    }

    private void share(List<IntervalVar> intervals, int machines) {
        if (machines == 1) {
            model.addNoOverlap(intervals);
        } else {
            CumulativeConstraint stage = model.addCumulative(machines);
            intervals.forEach(interval -> stage.addDemand(interval, 1));
        }
    }

    private void follow(Tours.Arc arc, Map<Integer, Stay> stays) {
        Stay from = stays.get(arc.from());
        Stay to = stays.get(arc.to());
        if (from == null) return;
        if (to != null) {
            model.addGreaterOrEqual(to.begin(), from.end()).onlyEnforceIf(arc.taken());
        } else if (objective == Objective.IDLE_TIME) {
            IntVar lastFinish = number(0, horizon, hinted(arc.taken()) * hinted(from.end()));
            model.addGreaterOrEqual(lastFinish, from.end()).onlyEnforceIf(arc.taken());
            unprepared.add(lastFinish);
        }
    }

    /** Gives each job in turn the machine that has been free for longest. */
    private List<List<Integer>> toFreeMachines(int stage, Values values) {
        long[] free = new long[shop.units(stage)];
        List<List<Integer>> queues = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(free.length)
                .toList();
        for (Stay stay : staysByStage.get(stage).stream()
                .sorted(Comparator.comparingLong(each -> values.of(each.begin())))
                .toList()) {
            int unit = IntStream.range(0, free.length)
                    .boxed()
                    .min(Comparator.comparingLong(each -> free[each]))
                    .orElseThrow();
            free[unit] = values.of(stay.end());
            queues.get(unit).add(stay.job());
        }
        return queues;
    }

    private static List<List<Integer>> queues(List<Operation> ofOneStage) {
        return List.copyOf(ofOneStage.stream()
                .collect(Collectors.groupingBy(
                        Operation::unit, TreeMap::new, Collectors.mapping(Operation::job, Collectors.toList())))
                .values());
    }

    private static boolean needsPaths(FlexibleLine line, int stage, Objective objective) {
        return objective == Objective.IDLE_TIME || line.setups(stage).all().anyMatch(setup -> setup > 0);
    }

    private static long parts(FlexibleLine line, Objective objective) {
        long jobs = line.jobCount();
        return IntStream.range(0, line.machineCount())
                .mapToLong(stage -> jobs * (PARTS_PER_OPERATION + (needsPaths(line, stage, objective) ? 2 * jobs : 0)))
                .sum();
    }
}
