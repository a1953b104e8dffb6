package io.swarmshop.experiment;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes those of an experiment's runs that its folder lacks, one on each thread at a time. */
public final class Runner {
    private record Loaded(int index, Instance instance, Yardstick yardstick) {}

    private final Experiment experiment;
    private final RunLog log;
    private final Shard shard;
    private final List<Experiment.Trial> missing;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final Set<Search> underWay = ConcurrentHashMap.newKeySet();
    private final long began = System.nanoTime();
    private final int total;
    private volatile boolean cancelled;

    public Runner(Experiment experiment, RunLog log, Shard shard) {
        this.experiment = experiment;
        this.log = log;
        this.shard = shard;
        List<Experiment.Trial> all = experiment.trials();
        List<Experiment.Trial> own = IntStream.range(0, all.size())
                .filter(shard::holds)
                .mapToObj(all::get)
                .toList();
        total = own.size();
        missing = own.stream().filter(trial -> !log.has(trial)).toList();
    }

    /** Returns when all are made, or soon after {@link #cancel}. The first run that fails ends the rest, and is thrown. */
    public void run(int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "swarmshop-experiment");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(this::work, pool))
                            .limit(threads)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        } finally {
            pool.shutdown();
        }
        if (shard.count() == 1) log.tidy();
    }

    /** Runs that are under way are dropped, and are made again on resuming. */
    public void cancel() {
        cancelled = true;
        underWay.forEach(Search::stop);
    }

    /** The share of this shard's runs that is on disk. */
    public double progress() {
        return total == 0 ? 1 : (total - missing.size() + done.get()) / (double) total;
    }

    /** "120 of 400 runs, about 2 min left". */
    public String progressInWords() {
        int made = done.get();
        String count = String.format(Locale.ROOT, "%,d of %,d runs", total - missing.size() + made, total);
        if (made == 0 || made == missing.size() || cancelled) return count;
        long seconds = (long) Math.ceil((double) (System.nanoTime() - began) / 1e9 / made * (missing.size() - made));
        return count + ", about "
                + (seconds < 90
                        ? seconds + " s"
                        : seconds < 5400 ? Math.round(seconds / 60.0) + " min" : Math.round(seconds / 3600.0) + " h")
                + " left";
    }

    private void work() {
        Loaded loaded = null;
        try {
            for (int next = taken.getAndIncrement();
                    next < missing.size() && !cancelled;
                    next = taken.getAndIncrement()) {
                Experiment.Trial trial = missing.get(next);
                if (loaded == null || loaded.index() != trial.instance()) loaded = load(trial.instance());
                make(trial, loaded);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            cancel();
            throw e;
        }
    }

    private Loaded load(int index) {
        Instance instance = experiment.instances().get(index).load();
        return new Loaded(
                index, instance, Yardstick.of(instance, experiment.objectives().get(0)));
    }

    private void make(Experiment.Trial trial, Loaded loaded) {
        Plan plan = log.planOf(trial, loaded.instance());
        Snapshot last;
        try (Search search = new Search(
                plan.withLimits(plan.limits().withTarget(loaded.yardstick().lowerBound())))) {
            underWay.add(search);
            if (cancelled) search.stop();
            while (!search.isOver()) search.advance();
            underWay.remove(search);
            last = search.snapshot();
        }
        if (last.failure() != null)
            throw new InputException(
                    experiment.contenders().get(trial.contender()).label() + " on "
                            + experiment.instances().get(trial.instance()).name() + ": " + last.failure());
        if (last.ending() == Ending.STOPPED) return;
        log.add(Result.of(experiment, trial, plan, loaded.yardstick(), last));
        done.incrementAndGet();
    }
}
