package io.swarmshop.solver.best;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.Dice;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.search.SearchOver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Gives each strategy a thread, and lets only as many work in a slice as the run has threads. They take turns. */
final class CooperativeSearch {
    private static final long SLICE_NANOS = 40_000_000;
    /** A worker that takes longer than this to halt is not waited for. */
    private static final long HALT_NANOS = 10_000_000;
    /** The first slices are short, so that every strategy gets a turn within a small budget. */
    private static final long FIRST_QUOTA = 500;

    private final int threads;
    private final Dice dice;
    private final Deque<SearchThread> turns = new ArrayDeque<>();
    private final Set<SearchThread> busy = new HashSet<>();
    private final Map<SearchThread, Incumbent> finds = new LinkedHashMap<>();
    private List<Strategy> strategies = List.of();
    private volatile @Nullable Incumbent leader;
    private int hired;
    private long bound;
    private long scored;
    private long scoredInAll;
    private boolean closed;
    private @Nullable Throwable failure;

    CooperativeSearch(int threads, Dice dice) {
        this.threads = threads;
        this.dice = dice;
    }

    /** Threads beyond the strategies, and those of strategies that end, go to more of the first one. */
    synchronized void begin(List<Strategy> portfolio, Incumbent start, long lowerBound) {
        strategies = portfolio;
        leader = start;
        bound = lowerBound;
    }

    /** Returns how many candidates were scored. */
    synchronized long workOneSlice(long budget) {
        if (budget <= 0) return 0;
        while (hired < strategies.size()) hire(strategies.get(hired++));
        while (turns.size() < threads) hire(strategies.get(0));
        long quota = Math.max(1, Math.min(budget / threads, FIRST_QUOTA + scoredInAll / strategies.size()));
        for (int seat = 0; seat < threads; seat++) {
            SearchThread worker = turns.remove();
            turns.add(worker);
            worker.allow(quota);
            busy.add(worker);
        }
        notifyAll();
        await(SLICE_NANOS, () -> busy.isEmpty() || leader().value() <= bound);
        busy.forEach(worker -> worker.allow(0));
        await(HALT_NANOS, busy::isEmpty);
        long inSlice = scored;
        scoredInAll += scored;
        scored = 0;
        return inSlice;
    }

    /** Each worker's best, if it is new since the last call. */
    synchronized Map<SearchThread, Incumbent> takeIncumbents() {
        Map<SearchThread, Incumbent> taken = new LinkedHashMap<>(finds);
        finds.clear();
        return taken;
    }

    synchronized void rethrowFailure() {
        if (failure instanceof OutOfMemoryError memory) throw memory;
        if (failure != null) throw new IllegalStateException("a search failed: " + failure, failure);
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    Incumbent leader() {
        return requireNonNull(leader);
    }

    synchronized long bound() {
        return bound;
    }

    synchronized void post(SearchThread worker, Incumbent find) {
        finds.put(worker, find);
        if (find.value() < leader().value()) leader = find;
        if (find.value() <= bound) notifyAll();
    }

    synchronized void prove(long proven) {
        bound = Math.max(bound, proven);
        notifyAll();
    }

    synchronized void rest(SearchThread worker) {
        clockOut(worker);
        awaitTurn(worker);
    }

    private synchronized void awaitTurn(SearchThread worker) {
        await(Long.MAX_VALUE, () -> closed || busy.contains(worker));
        if (closed) throw new SearchOver();
    }

    private void clockOut(SearchThread worker) {
        scored += worker.takeSpent();
        busy.remove(worker);
        notifyAll();
    }

    private void hire(Strategy strategy) {
        SearchThread worker = new SearchThread(this, new Dice(dice.below(Integer.MAX_VALUE)));
        turns.add(worker);
        Thread thread = new Thread(
                () -> {
                    try {
                        awaitTurn(worker);
                        strategy.search(worker);
                        retire(worker, null);
                    } catch (RuntimeException | Error e) {
                        retire(worker, e);
                    }
                },
                "swarmshop-best");
        thread.setDaemon(true);
        thread.start();
    }

    private synchronized void retire(SearchThread worker, @Nullable Throwable cause) {
        if (cause != null && !closed) failure = cause;
        turns.remove(worker);
        clockOut(worker);
    }

    private void await(long nanos, BooleanSupplier done) {
        long began = System.nanoTime();
        try {
            for (long left = nanos; left > 0 && !done.getAsBoolean(); left = nanos - (System.nanoTime() - began))
                TimeUnit.NANOSECONDS.timedWait(this, left);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("a search was interrupted", e);
        }
    }
}
