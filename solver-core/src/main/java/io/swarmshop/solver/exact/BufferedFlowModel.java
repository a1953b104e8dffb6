package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A flow shop by the places in its order (Wilson 1989), since a buffer ties a job to the one so many places ahead. */
final class BufferedFlowModel extends ShopModel {
    /** By place and job. */
    private final BoolVar[][] holds;
    /** By place and machine. */
    private final IntVar[][] starts;

    private final IntVar[][] ends;
    private final List<Integer> hintedOrder;

    BufferedFlowModel(Shop shop, Objective objective, Schedule hint) {
        super(shop, objective, hint, (long) shop.jobCount() * shop.jobCount() * (shop.machineCount() + 2));
        int jobs = shop.jobCount();
        hintedOrder = hint.jobsByStart();
        holds = new BoolVar[jobs][jobs];
        starts = new IntVar[jobs][shop.machineCount()];
        ends = new IntVar[jobs][shop.machineCount()];
        for (int place = 0; place < jobs; place++) addPlace(place);
        IntStream.range(0, jobs)
                .forEach(job -> model.addExactlyOne(
                        Stream.of(holds).<Literal>map(place -> place[job]).toList()));
        minimise(this::finishes, () -> LinearExpr.sum(ends[jobs - 1]));
    }

    @Override
    List<Operation> sequence(Values values) {
        return inOrder(Stream.of(holds).flatMap(place -> IntStream.range(0, place.length)
                .filter(job -> values.holds(place[job]))
                .boxed()));
    }

    private void addPlace(int place) {
        int hintedJob = hintedOrder.get(place);
        Arrays.setAll(holds[place], job -> choice(job == hintedJob));
        model.addExactlyOne(holds[place]);
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            int step = machine;
            IntVar start = number(0, horizon, hintedStart(hintedJob, step));
            starts[place][step] = start;
            ends[place][step] = number(0, horizon, hinted(start) + time(hintedJob, step));
            model.addEquality(
                    ends[place][step], ofJobAt(place, job -> time(job, step)).add(start));
            model.addGreaterOrEqual(start, step == 0 ? ofJobAt(place, this::release) : ends[place][step - 1]);
            if (place > 0) model.addGreaterOrEqual(start, ends[place - 1][step]);
            int roomMaker = place - 1 - shop.buffer().orElseThrow();
            if (roomMaker >= 0 && step + 1 < shop.machineCount())
                model.addGreaterOrEqual(start, starts[roomMaker][step + 1]);
        }
    }

    private LinearExprBuilder ofJobAt(int place, IntToLongFunction byJob) {
        return LinearExpr.newBuilder()
                .addWeightedSum(
                        holds[place],
                        IntStream.range(0, holds.length).mapToLong(byJob).toArray());
    }

    private List<IntVar> finishes() {
        List<IntVar> byPlace =
                Stream.of(ends).map(place -> place[place.length - 1]).toList();
        if (treatsJobsAlike()) return byPlace;
        List<IntVar> byJob = new ArrayList<>();
        for (int job = 0; job < holds.length; job++) {
            byJob.add(number(0, horizon, hinted(byPlace.get(hintedOrder.indexOf(job)))));
            for (int place = 0; place < holds.length; place++)
                model.addEquality(byJob.get(job), byPlace.get(place)).onlyEnforceIf(holds[place][job]);
        }
        // Implied, but it gives the solver a bound long before the places are settled.
        model.addEquality(LinearExpr.sum(byJob.toArray(IntVar[]::new)), LinearExpr.sum(byPlace.toArray(IntVar[]::new)));
        return byJob;
    }
}
