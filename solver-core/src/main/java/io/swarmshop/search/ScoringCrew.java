package io.swarmshop.search;

import io.swarmshop.model.Decoder;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decodes a batch of orders, sharing it with worker threads only when it is long enough to repay waking them. */
final class ScoringCrew implements AutoCloseable {
    private static final long WORTH_SHARING_NANOS = 100_000;

    private static final int PATIENT_SPINS = 2_000;

    /** Short enough that a pause or a stop between two slices feels instant. */
    private static final long SLICE_NANOS = 10_000_000;

    private final Decoder ownDecoder;
    private final ThreadLocal<Decoder> workerDecoder;
    private final int workers;
    private final ExecutorService pool;
    private double nanosPerOrder = SLICE_NANOS;

    ScoringCrew(Decoder ownDecoder, Supplier<Decoder> decoders, int threads) {
        this.ownDecoder = ownDecoder;
        workerDecoder = ThreadLocal.withInitial(decoders);
        workers = threads - 1;
        pool = Executors.newFixedThreadPool(Math.max(1, workers), task -> {
            Thread thread = new Thread(task, "swarmshop-scoring");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** How many orders to hand over at once. */
    int sliceSize() {
        return (int) Math.max(workers + 1, SLICE_NANOS / nanosPerOrder);
    }

    void evaluate(List<int[]> orders, long[][] values) {
        Slice slice = new Slice(orders, values, workers + 1);
        long worthWaking = Math.min(workers, (long) (nanosPerOrder * orders.size() / WORTH_SHARING_NANOS));
        for (int i = 0; i < worthWaking; i++) pool.execute(() -> slice.work(workerDecoder.get()));
        long began = System.nanoTime();
        int ownShare = slice.work(ownDecoder);
        if (ownShare > 0) nanosPerOrder = Math.max(1, (System.nanoTime() - began) / (double) ownShare);
        slice.awaitWorkers();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    /** Threads claim chunks as they come, so a worker that wakes late delays nobody. */
    private static final class Slice {
        private final List<int[]> orders;
        private final long[][] values;
        private final int chunk;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Slice(List<int[]> orders, long[][] values, int threads) {
            this.orders = orders;
            this.values = values;
            chunk = Math.max(1, orders.size() / (8 * threads));
        }

        /** Returns how many orders this thread decoded. */
        int work(Decoder decoder) {
            int share = 0;
            for (int from = claimed.getAndAdd(chunk); from < values.length; from = claimed.getAndAdd(chunk)) {
                int to = Math.min(values.length, from + chunk);
                try {
                    for (int i = from; i < to; i++) decoder.evaluate(orders.get(i), orders.get(i).length, values[i]);
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                share += to - from;
                done.addAndGet(to - from);
            }
            return share;
        }

        void awaitWorkers() {
            // The last chunks are nearly done, unless a worker has lost its core: then spinning would keep it waiting.
            for (int spins = 0; done.get() < values.length; spins++) {
                if (spins < PATIENT_SPINS) Thread.onSpinWait();
                else LockSupport.parkNanos(WORTH_SHARING_NANOS);
            }
            Throwable cause = failure;
            if (cause != null) throw new IllegalStateException("scoring failed: " + cause, cause);
        }
    }
}
