package io.swarmshop.solver.exact;

import io.swarmshop.model.Dispatcher;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.FastInsertion;
import io.swarmshop.model.FlexibilityRule;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.operator.Insertions;
import io.swarmshop.operator.PriorityRule;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.stream.IntStream;

/** CP-SAT as a method: a quick schedule first, and then each step collects what the solver has found and proven. */
public final class Exact extends Algorithm {
    public static final Method METHOD = new Method(
            "exact",
            "Exact",
            "Exact solver (CP-SAT)",
            "Searches all schedules, ruling out most by logic, and raises a lower bound until it meets the best one found. From Google's OR-Tools; it proves small instances optimal, but is weak on large ones.",
            Method.Family.SOLVER,
            List.of(),
            context -> new Exact(context, NativeLibrary.SHARED));

    private static final long STEP_MILLIS = 50;
    /** Building by insertion takes cubic time, which is quick only so far. */
    private static final int MOST_INSERTIONS = 200;

    private final Context context;
    private final CpSat solver;
    private boolean proven;

    Exact(Context context, NativeLibrary library) {
        super(context);
        this.context = context;
        solver = new CpSat(library, context.instance(), context.objectives().get(0), context.threads(), dice);
    }

    /** The library is not touched yet, because the window starts a method as soon as it is picked. */
    @Override
    public void start() {
        evaluator.score(
                takeStart().orElseGet(() -> IntStream.range(0, decoder.size()).toArray()));
        if (decoder instanceof Dispatcher dispatcher) {
            for (PriorityRule rule : PriorityRule.values()) evaluator.score(dispatcher.dispatch(rule::index));
        }
        if (decoder instanceof FlexibilityRule rule) evaluator.score(rule.lfsOrder(evaluator::checkpoint));
        if (decoder instanceof DockNumbers docks) evaluator.scoreAll(docks.greedyOrders());
        if (decoder instanceof InsertionOrder jobs
                && decoder.acceptsPartialOrders()
                && (decoder.size() <= MOST_INSERTIONS || decoder instanceof FastInsertion))
            Insertions.build(jobs.insertionOrder(), 0, evaluator);
        evaluator.prove(context.instance().lowerBound(context.objectives().get(0)));
    }

    @Override
    public void step() {
        evaluator.checkpoint();
        CpSat.News news = solver.poll(() -> evaluator.best().schedule(decoder), STEP_MILLIS);
        evaluator.prove(news.bound());
        proven = news.proven();
        // A step that brings nothing counts too, or a limit on evaluations might never be reached.
        news.schedule().ifPresentOrElse(this::offer, () -> evaluator.count(1));
    }

    @Override
    public boolean isFinished() {
        return proven;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }

    @Override
    public void close() {
        solver.close();
    }
}
