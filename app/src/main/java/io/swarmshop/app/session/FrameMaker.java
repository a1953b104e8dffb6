package io.swarmshop.app.session;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.rules.internal.DispatchRule;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.SwarmMap;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one run's snapshots into frames. It decodes every member, so it is kept off the JavaFX thread. */
final class FrameMaker {
    private static final AtomicLong RUNS = new AtomicLong();

    /** With more operations, a pane has less than a pixel for each. */
    private static final int MOST_QUEUED = 2000;

    private final Plan plan;
    private final Optional<Frame.Legend> legend;
    private final Decoder decoder;
    private final SwarmMap map;
    private final Yardstick yardstick;
    private Map<Solution, SwarmMap.Spot> spots = new HashMap<>();
    private @Nullable Frame last;

    FrameMaker(Plan plan, Optional<Frame.Legend> legend) {
        this.legend = legend;
        this.plan = plan;
        decoder = plan.decoder();
        map = new SwarmMap(decoder);
        yardstick = Yardstick.of(plan.instance(), plan.objective());
    }

    /** The moments that were kept of a run, in their order. */
    List<Frame> framesOf(Outcome outcome) {
        return Stream.concat(outcome.earlier().stream(), Stream.of(outcome.reached()))
                .map(this::frameOf)
                .toList();
    }

    Frame frameOf(Snapshot snapshot) {
        // Personal bests and elites outlive many steps, and need placing only once.
        Map<Solution, SwarmMap.Spot> known = spots;
        spots = new HashMap<>();
        Function<Solution, SwarmMap.Spot> locate = solution -> spots.computeIfAbsent(solution, key -> {
            SwarmMap.Spot spot = known.get(key);
            return spot != null ? spot : map.locate(key.order());
        });
        List<Frame.Dot> dots = new ArrayList<>();
        for (Member member : snapshot.members()
                .subList(0, Math.min(Frame.MAX_DOTS, snapshot.members().size()))) {
            Solution personalBest = member.personalBest();
            dots.add(new Frame.Dot(
                    member,
                    locate.apply(member.current()),
                    personalBest == null ? null : locate.apply(personalBest),
                    queuesOf(member.current())));
        }
        Schedule best = last != null && last.snapshot().best().equals(snapshot.best())
                ? last.bestSchedule()
                : snapshot.best().schedule(decoder);
        last = new Frame(
                plan,
                yardstick.after(snapshot),
                last == null ? legend.orElseGet(() -> legendOf(snapshot)) : last.legend(),
                snapshot,
                best,
                locate.apply(snapshot.best()),
                dots);
        return last;
    }

    private List<List<Integer>> queuesOf(Solution solution) {
        if (plan.method().family() != Method.Family.GA
                || !DispatchRule.dispatchesOperations(plan.instance())
                || decoder.size() > MOST_QUEUED) return List.of();
        List<List<Integer>> queues = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(plan.instance().machineNames().size())
                .toList();
        solution.schedule(decoder).operations().forEach(operation -> queues.get(operation.machine())
                .add(operation.job()));
        return queues;
    }

    private Frame.Legend legendOf(Snapshot first) {
        // A saved run keeps only the best and the mean of its first population, so the worst is taken to mirror the
        // best.
        Progress start = first.history().get(0);
        long unit = plan.objective().fromDecimal(BigDecimal.ONE);
        long worst = Math.round((2 * start.mean() - (double) start.best()) / (double) unit) * unit;
        return new Frame.Legend(
                RUNS.incrementAndGet(),
                IntStream.range(0, decoder.size()).mapToObj(decoder::jobOf).toList(),
                decoder.likeness(),
                worst,
                plan.objectives().stream()
                        .map(objective ->
                                Yardstick.of(plan.instance(), objective).bestKnown())
                        .toList(),
                Long.MAX_VALUE);
    }
}
