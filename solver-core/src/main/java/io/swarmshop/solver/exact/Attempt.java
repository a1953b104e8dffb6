package io.swarmshop.solver.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Schedule;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of the solver, on a thread of its own, from loading the library to a proof or a stop. */
final class Attempt {
    /** The solver cannot be suspended, so it is stopped when nobody has asked after it for this long. */
    private static final long FORGOTTEN_NANOS = 500_000_000;

    private static final int FULL_MIX_WORKERS = 8;
    private static final long LARGE_MODEL_PARTS = 150_000;
    private static final long WATCH_MILLIS = 20;
    private static final long EXIT_MILLIS = 3_000;

    private static final Pattern PROGRESS = Pattern.compile("#\\w+ .* next:\\[(-?[\\d.]+(?:e\\+\\d+)?),");

    private final CountDownLatch over = new CountDownLatch(1);
    private final AtomicReference<@Nullable Supplier<Schedule>> newest = new AtomicReference<>();
    private final AtomicLong bound = new AtomicLong(Long.MIN_VALUE);
    private volatile long lastAsked = System.nanoTime();
    private volatile boolean stopped;
    private volatile boolean proven;
    private volatile @Nullable Throwable failure;

    static Attempt start(NativeLibrary library, Supplier<Formulation> formulation, int threads, int seed) {
        Attempt attempt = new Attempt();
        daemon(() -> attempt.work(library, formulation, threads, seed));
        return attempt;
    }

    /** Waits for the end, but no longer than this, and returns whether it has come. Throws what went wrong. */
    boolean await(long millis) {
        lastAsked = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        boolean ended = endsWithin(millis);
        if (failure instanceof InputException refusal) throw refusal;
        if (failure != null) throw new IllegalStateException("CP-SAT failed: " + failure, failure);
        return ended;
    }

    /** The best schedule, if there is one that was not taken before. */
    Optional<Schedule> takeSchedule() {
        return Optional.ofNullable(newest.getAndSet(null)).map(Supplier::get);
    }

    long bound() {
        return bound.get();
    }

    boolean isProven() {
        return proven;
    }

    /** Does not wait: the solver winds down by itself. */
    void stop() {
        stopped = true;
    }

    private void work(NativeLibrary library, Supplier<Formulation> formulation, int threads, int seed) {
        // Native threads that outlive the start of an exit can crash it.
        Thread atExit = new Thread(() -> {
            stop();
            endsWithin(EXIT_MILLIS);
        });
        duringLife(() -> Runtime.getRuntime().addShutdownHook(atExit));
        try {
            if (!stopped) library.load();
            if (!stopped) solve(formulation.get(), threads, seed);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        over.countDown();
        duringLife(() -> Runtime.getRuntime().removeShutdownHook(atExit));
    }

    private void solve(Formulation formulation, int threads, int seed) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setRandomSeed(seed)
                .setCatchSigintSignal(false)
                .setNumWorkers(workers(formulation, threads));
        // The solver's callback for bounds crashes the JVM in OR-Tools 9.15, so they are read from its log.
        solver.getParameters().setLogSearchProgress(true).setLogToStdout(false);
        solver.setLogCallback(line -> boundIn(line).ifPresent(value -> raiseBound(formulation, value)));
        daemon(() -> {
            while (!endsWithin(WATCH_MILLIS)) {
                if (stopped || System.nanoTime() - lastAsked > FORGOTTEN_NANOS) solver.stopSearch();
            }
        });
        CpSolverStatus status = solver.solve(formulation.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                long[] values = IntStream.range(0, formulation.variableCount())
                        .mapToLong(this::solutionIntegerValue)
                        .toArray();
                newest.set(() -> formulation.schedule(index -> values[index]));
                raiseBound(formulation, bestObjectiveBound());
            }
        });
        if (status == CpSolverStatus.MODEL_INVALID || status == CpSolverStatus.INFEASIBLE)
            throw new IllegalStateException("the model is " + Ids.of(status) + " " + solver.getSolutionInfo());
        if (status == CpSolverStatus.OPTIMAL) {
            newest.set(() -> formulation.schedule(solver.response()::getSolution));
            raiseBound(formulation, solver.objectiveValue());
            proven = true;
        }
    }

    /** Each worker searches in its own way, and the mix matters more than a core for each. Each also copies the model. */
    private static int workers(Formulation formulation, int threads) {
        return threads == 1 || formulation.parts() > LARGE_MODEL_PARTS ? threads : Math.max(threads, FULL_MIX_WORKERS);
    }

    /** The log has nine digits, so a longer number is lowered by as much as rounding may have raised it. */
    static OptionalDouble boundIn(String logLine) {
        Matcher progress = PROGRESS.matcher(logLine);
        if (!progress.lookingAt()) return OptionalDouble.empty();
        double value = Double.parseDouble(progress.group(1));
        return OptionalDouble.of(Math.abs(value) < 1e9 ? value : value - Math.abs(value) * 1e-8);
    }

    private void raiseBound(Formulation formulation, double value) {
        if (Double.isFinite(value)) bound.accumulateAndGet(formulation.boundOf(value), Math::max);
    }

    private boolean endsWithin(long millis) {
        try {
            return over.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the wait for CP-SAT was interrupted", e);
        }
    }

    private void duringLife(Runnable changeHooks) {
        try {
            changeHooks.run();
        } catch (IllegalStateException exitHasBegun) {
            stop();
        }
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "swarmshop-exact");
        thread.setDaemon(true);
        thread.start();
    }
}
