package io.swarmshop.solver.best;

import io.swarmshop.check.Checker;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the {@link Portfolio} of an instance on all threads, a short slice in each step. */
public final class Best extends Algorithm {
    public static final Method METHOD = new Method(
                    "best",
                    "Best",
                    "Strongest searches",
                    "Runs the strongest searches for this kind of problem side by side on all cores, and needs no settings. They include iterated greedy, beam search and tabu search, each from its own paper.",
                    Method.Family.SOLVER,
                    List.of(),
                    Best::new)
            .decodingWith(Map.of("as-listed", true));

    private final Context context;
    private final CooperativeSearch cooperation;
    private final Map<SearchThread, Solution> solutions = new LinkedHashMap<>();

    private Best(Context context) {
        super(context);
        this.context = context;
        cooperation = new CooperativeSearch(context.threads(), dice);
    }

    @Override
    public void start() {
        Instance instance = context.instance();
        Objective objective = context.objectives().get(0);
        offer(takeStart()
                .orElseGet(() -> decoder instanceof InsertionOrder rule
                        ? rule.insertionOrder()
                        : dice.permutation(decoder.size())));
        // The user's schedule may be better than any that the decoder can make of it.
        context.start()
                .filter(given -> Checker.faults(instance, given).isEmpty())
                .ifPresent(this::offer);
        evaluator.prove(instance.lowerBound(objective));
        new RuleStarts(instance, objective, decoder, evaluator::checkpoint, find -> {
                    if (find.value() < evaluator.best().value()) handIn(find);
                })
                .tryQuick();
        Solution first = evaluator.best();
        Schedule schedule = first.schedule(decoder);
        Settings settings = context.settings().get();
        cooperation.begin(
                Portfolio.of(
                        instance, objective, () -> instance.decoder(context.objectives(), settings), context.threads()),
                Incumbent.of(first.value(), () -> schedule),
                evaluator.provenBound());
    }

    @Override
    public void step() {
        long scored = cooperation.workOneSlice(evaluator.remaining());
        cooperation.takeIncumbents().forEach((worker, find) -> solutions.put(worker, handIn(find)));
        evaluator.count(scored);
        evaluator.prove(cooperation.bound());
        cooperation.rethrowFailure();
    }

    /** The best solution of each worker. */
    @Override
    public List<Member> members() {
        return Member.allOf(solutions.isEmpty() ? List.of(evaluator.best()) : List.copyOf(solutions.values()));
    }

    @Override
    public void close() {
        cooperation.close();
    }

    private Solution handIn(Incumbent find) {
        Solution solution = find.isOrder() ? offer(find.order(decoder)) : offer(find.schedule(decoder));
        if (solution.value() != find.value())
            throw new IllegalStateException("a search took a schedule of " + solution.value() + " for " + find.value());
        return solution;
    }
}
