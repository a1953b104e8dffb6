package io.swarmshop.search;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.moves.internal.SearchControl;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs a problem's own heuristics from a few solutions, side by side where there are threads. Each start has its own decoder,
 * dice and budget, so the outcome does not depend on the threads.
 */
final class ImprovementCrew implements AutoCloseable {
    /** Looking at the clock costs as much as a cheap move. */
    private static final int CHECK_EVERY = 16;

    private static final long WAIT_NANOS = 200_000;

    private final Evaluator evaluator;
    private final Supplier<Decoder> decoders;
    private final int threads;
    private final List<List<Heuristic>> heuristicsBySlot = new ArrayList<>();
    private final ExecutorService helpers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "swarmshop-local-search");
        thread.setDaemon(true);
        return thread;
    });

    ImprovementCrew(Evaluator evaluator, Supplier<Decoder> decoders, int threads) {
        this.evaluator = evaluator;
        this.decoders = decoders;
        this.threads = threads;
    }

    List<Solution> improve(List<Solution> starts, double effort, long longest, Dice dice) {
        AtomicBoolean calledOff = new AtomicBoolean();
        List<Task> tasks = new ArrayList<>();
        long left = evaluator.remaining();
        for (Solution start : starts) {
            if (heuristicsBySlot.size() == tasks.size())
                heuristicsBySlot.add(((ProblemMoves) decoders.get()).heuristics());
            Heuristic heuristic = dice.pick(heuristicsBySlot.get(tasks.size()));
            // A budget is cut short only if the run ends with it, so a whole step never depends on the limit.
            long budget =
                    Math.min(left, Math.max(1, (long) (effort * (double) Math.min(longest, heuristic.usualEffort()))));
            left -= budget;
            tasks.add(new Task(heuristic, start, budget, new Dice(dice.below(Integer.MAX_VALUE)), calledOff));
        }
        boolean cutShort = !runAll(tasks, calledOff);
        tasks.forEach(task -> evaluator.count(task.spent));
        List<Solution> improved = tasks.stream().map(Task::outcome).toList();
        if (cutShort || left == 0) throw new SearchOver();
        evaluator.checkpoint();
        return improved;
    }

    @Override
    public void close() {
        helpers.shutdown();
    }

    /** Returns false if the run has ended meanwhile. */
    private boolean runAll(List<Task> tasks, AtomicBoolean calledOff) {
        Queue<Task> waiting = new ConcurrentLinkedQueue<>(tasks);
        CompletableFuture<Void> others = CompletableFuture.allOf(IntStream.range(1, Math.min(threads, tasks.size()))
                .mapToObj(helper -> CompletableFuture.runAsync(() -> work(waiting, () -> {}), helpers))
                .toArray(CompletableFuture<?>[]::new));
        try {
            work(waiting, evaluator::checkpoint);
            for (; !others.isDone(); LockSupport.parkNanos(WAIT_NANOS)) evaluator.checkpoint();
            return true;
        } catch (SearchOver over) {
            return false;
        } finally {
            calledOff.set(true);
            others.join();
        }
    }

    private static void work(Queue<Task> waiting, Runnable checkpoint) {
        for (Task task = waiting.poll(); task != null; task = waiting.poll()) task.run(checkpoint);
    }

    private static final class BudgetSpent extends RuntimeException {
        BudgetSpent() {
            super(null, null, false, false);
        }
    }

    /** A tie takes over from the best, or a search that is on a plateau would start from the same spot again and again. */
    private final class Task implements SearchControl {
        private final Heuristic heuristic;
        private final Solution start;
        private final long budget;
        private final Dice dice;
        private final AtomicBoolean calledOff;
        private Runnable checkpoint = () -> {};
        private Incumbent best;
        private boolean moved;
        private long spent;
        private int calls;

        Task(Heuristic heuristic, Solution start, long budget, Dice dice, AtomicBoolean calledOff) {
            this.heuristic = heuristic;
            this.start = start;
            this.budget = budget;
            this.dice = dice;
            this.calledOff = calledOff;
            best = Incumbent.of(start.value(), start.order(), start::schedule);
        }

        void run(Runnable pausePoint) {
            checkpoint = pausePoint;
            try {
                if (budget > 0 && !calledOff.get()) heuristic.loop().accept(this);
            } catch (BudgetSpent done) {
                // That is how a heuristic ends.
            }
        }

        Solution outcome() {
            return moved ? evaluator.admit(best.order(evaluator.decoder()), best.value(), best::schedule) : start;
        }

        @Override
        public Dice dice() {
            return dice;
        }

        @Override
        public void spend(long evaluations) {
            spent += evaluations;
            if (spent >= budget || calledOff.get()) throw new BudgetSpent();
            if (++calls % CHECK_EVERY == 0) checkpoint.run();
        }

        @Override
        public Incumbent leader() {
            return best;
        }

        @Override
        public boolean isNews(long value) {
            return value <= best.value();
        }

        @Override
        public void report(Incumbent found) {
            if (!isNews(found.value())) return;
            best = found;
            moved = true;
        }

        @Override
        public boolean startsAfresh() {
            return false;
        }
    }
}
