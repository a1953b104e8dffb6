package io.swarmshop.solver.exact;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.cell.FlowCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A flow shop cell: a path through the families with a setup on each arc, and one order within each family. */
final class CellModel extends ShopModel {
    private final FlowCell cell;
    private final Intervals intervals;
    private final Tours families;
    /** The jobs of each family. */
    private final List<List<Integer>> members;

    CellModel(FlowCell cell, Objective objective, Schedule hint) {
        super(cell, objective, hint, parts(cell));
        this.cell = cell;
        members = members(cell);
        intervals = new Intervals(this);
        members.forEach(intervals::keepOneOrder);
        families = new Tours(
                this,
                List.of(hint.jobsByStart().stream().map(cell::family).distinct().toList()),
                1);
        LinearExprBuilder setups = LinearExpr.newBuilder();
        for (int machine = 0; machine < cell.machineCount(); machine++) setups.add(separateFamilies(machine));
        minimise(intervals::finishes, () -> intervals.lastFinishes().addTerm(setups, -1));
    }

    @Override
    List<Operation> sequence(Values values) {
        Comparator<Integer> order = intervals.order(values);
        return inOrder(families.paths(values).get(0).stream()
                .flatMap(family -> members.get(family).stream().sorted(order)));
    }

    /** Returns the machine's setups. One may run before its job arrives. */
    private LinearExprBuilder separateFamilies(int machine) {
        List<IntVar> begins = new ArrayList<>();
        List<IntVar> ends = new ArrayList<>();
        for (List<Integer> jobs : members) {
            IntVar begin = number(
                    0,
                    horizon,
                    jobs.stream()
                            .mapToLong(job -> hintedStart(job, machine))
                            .min()
                            .orElse(0));
            IntVar end =
                    after(jobs.stream().map(job -> intervals.end(job, machine)).toList());
            for (int job : jobs) model.addLessOrEqual(begin, intervals.starts[job][machine]);
            model.addLessOrEqual(
                    plus(
                            begin,
                            jobs.stream().mapToLong(job -> time(job, machine)).sum()),
                    end);
            begins.add(begin);
            ends.add(end);
        }
        LinearExprBuilder setups = LinearExpr.newBuilder();
        for (Tours.Arc arc : families.arcs()) {
            if (arc.to() == Tours.OUTSIDE) continue;
            long setup = grains(cell.setups(machine).time(arc.from(), arc.to()));
            LinearExpr ready =
                    arc.from() == Tours.OUTSIDE ? LinearExpr.constant(setup) : plus(ends.get(arc.from()), setup);
            model.addGreaterOrEqual(begins.get(arc.to()), ready).onlyEnforceIf(arc.taken());
            setups.addTerm(arc.taken(), setup);
        }

        return setups;
    }

    private static List<List<Integer>> members(FlowCell cell) {
        List<List<Integer>> members = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(cell.familyNames().size())
                .toList();
        for (int job = 0; job < cell.jobCount(); job++)
            members.get(cell.family(job)).add(job);
        return members;
    }

    private static long parts(FlowCell cell) {
        List<List<Integer>> members = members(cell);
        return cell.machineCount()
                * members.stream()
                        .mapToLong(jobs -> (long) jobs.size() * jobs.size() + members.size())
                        .sum();
    }
}
