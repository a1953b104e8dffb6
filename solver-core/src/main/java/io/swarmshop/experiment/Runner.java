package io.swarmshop.experiment;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.internal.RunPool;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes those of an experiment's runs that its folder lacks, one on each thread at a time. */
public final class Runner {
    private record Loaded(int index, Instance instance, Yardstick yardstick) {}

    private final Experiment experiment;
    private final RunLog log;
    private final Shard shard;
    private final List<Experiment.Trial> missing;

    private final AtomicInteger done = new AtomicInteger();
    private final RunPool pool = new RunPool();
    private final long began = System.nanoTime();
    private final int total;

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
        pool.work(missing, threads, Worker::new);
        if (shard.count() == 1) log.tidy();
    }

    /** Runs that are under way are dropped, and are made again on resuming. */
    public void cancel() {
        pool.cancel();
    }

    /** The share of this shard's runs that is on disk. */
    public double progress() {
        return total == 0 ? 1 : (total - missing.size() + done.get()) / (double) total;
    }

    /** "120 of 400 runs, about 2 min left". */
    public String progressInWords() {
        int made = done.get();
        String count = String.format(Locale.ROOT, "%,d of %,d runs", total - missing.size() + made, total);
        if (made == 0 || made == missing.size() || pool.isCancelled()) return count;
        return count + ", "
                + RunPool.inWords((double) (System.nanoTime() - began) / 1e9 / made * (missing.size() - made))
                + " left";
    }

    /** It keeps the instance of its last run, since the next is mostly on the same. */
    private final class Worker implements Consumer<Experiment.Trial> {
        private @Nullable Loaded loaded;

        @Override
        public void accept(Experiment.Trial trial) {
            if (loaded == null || loaded.index() != trial.instance()) loaded = load(trial.instance());
            make(trial, loaded);
        }
    }

    private Loaded load(int index) {
        Instance instance = experiment.instances().get(index).load();
        return new Loaded(
                index, instance, Yardstick.of(instance, experiment.objectives().get(0)));
    }

    private void make(Experiment.Trial trial, Loaded loaded) {
        Plan plan = log.planOf(trial, loaded.instance());
        Snapshot last = pool.finish(plan, loaded.yardstick()).orElse(null);
        if (last == null) return;
        if (last.failure() != null)
            throw new InputException(
                    experiment.contenders().get(trial.contender()).label() + " on "
                            + experiment.instances().get(trial.instance()).name() + ": " + last.failure());

        log.add(Result.of(experiment, trial, plan, loaded.yardstick(), last));
        done.incrementAndGet();
    }
}
