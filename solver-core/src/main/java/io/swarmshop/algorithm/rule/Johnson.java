package io.swarmshop.algorithm.rule;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.FlowTimes;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.rules.internal.JohnsonOrder;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/**
 * Johnson's rule (1954), and the heuristic of Campbell, Dudek and Smith (1970) that stretches it to more machines. Its
 * k-th order treats the first k machines as one and the last k as another, so on two machines both are the same.
 */
public final class Johnson extends Algorithm {
    public static final Method METHOD = new Method(
                    "johnson",
                    "Johnson",
                    "Johnson's rule",
                    "Puts jobs that are quick on the first machine early, and those that are quick on the second late. From Johnson (1954), and optimal for the makespan on two machines with no release dates or buffer limit.",
                    Method.Family.RULE,
                    List.of(),
                    Johnson::new)
            .needing((instance, decoder) ->
                    decoder instanceof FlowTimes && instance.machineNames().size() == 2);

    public static final Method CDS = new Method(
                    "cds",
                    "CDS",
                    "Campbell-Dudek-Smith",
                    "Merges the machines into two in several ways, applies Johnson's rule to each, and keeps the best order. From Campbell, Dudek and Smith (1970).",
                    Method.Family.RULE,
                    List.of(),
                    Johnson::new)
            .needing(Johnson::hasSeveralInARow);

    private final Context context;
    private final long[][] times;
    private final int machines;

    /** By job: its time on the first and on the last {@code merged} machines. */
    private final long[] head;

    private final long[] tail;
    private int merged;

    private Johnson(Context context) {
        super(context);
        this.context = context;
        times = ((FlowTimes) decoder).times();
        machines = times[0].length;
        head = new long[times.length];
        tail = new long[times.length];
    }

    static boolean hasSeveralInARow(Instance instance, Decoder decoder) {
        return decoder instanceof FlowTimes && instance.machineNames().size() >= 2;
    }

    @Override
    public void start() {
        step();
    }

    /** Merges one more machine into each end, and scores that two-machine shop's order on the real one. */
    @Override
    public void step() {
        for (int job = 0; job < times.length; job++) {
            head[job] += times[job][merged];
            tail[job] += times[job][machines - 1 - merged];
        }
        merged++;
        int[] order = JohnsonOrder.of(head, tail);
        Solution solution = evaluator.score(order);
        show(order, solution);
        if (Theorems.whyOptimal(
                        METHOD.id(), context.instance(), context.objectives().get(0))
                .isPresent()) evaluator.prove(solution.value());
    }

    @Override
    public boolean isFinished() {
        return merged == machines - 1;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }

    private void show(int[] order, Solution solution) {
        List<String> names = context.instance().machineNames();
        String first = names.get(0) + (merged > 1 ? " to " + names.get(merged - 1) : "");
        String last = (merged > 1 ? names.get(machines - merged) + " to " : "") + names.get(machines - 1);
        String lead = machines == 2
                ? ""
                : "Round " + merged + " takes " + first + " as the first machine, and " + last + " as the second. ";
        Objective objective = context.objectives().get(0);
        BiConsumer<String, IntPredicate> list = (text, belongs) -> notes.working()
                .add(() -> new Working.Step(
                        text,
                        List.of("Job", first, last),
                        Arrays.stream(order)
                                .filter(belongs)
                                .mapToObj(job -> List.of(
                                        context.instance().jobNames().get(job),
                                        Ticks.format(head[job]),
                                        Ticks.format(tail[job])))
                                .toList(),
                        Set.of()));
        list.accept(
                lead + "The first list has the jobs that are quicker on the first machine, shortest there first.",
                job -> head[job] < tail[job]);
        notes.working().ordered(() -> Arrays.stream(order).filter(job -> head[job] < tail[job]));
        list.accept(
                "The second list has the rest, longest on the second machine first.", job -> head[job] >= tail[job]);
        notes.working().ordered(() -> Arrays.stream(order));
        list.accept(
                "The two lists, joined, give " + objective.title().toLowerCase(Locale.ROOT) + " "
                        + objective.format(solution.value()) + "."
                        + (machines > 2
                                ? " The best round so far has "
                                        + objective.format(evaluator.best().value()) + "."
                                : ""),
                job -> true);
    }
}
