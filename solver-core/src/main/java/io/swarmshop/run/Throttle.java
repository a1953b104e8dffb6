package io.swarmshop.run;

import java.util.concurrent.TimeUnit;

/** Holds a worker back while its run is paused or paced. Any thread may steer it. */
final class Throttle {
    private volatile boolean holding;
    private boolean playing;
    private boolean released;
    private long singleSteps;
    private long nanosPerStep;
    private long lastStepBegan;

    synchronized void play() {
        playing = true;
        holding = false;
        notifyAll();
    }

    synchronized void pause() {
        holding = playing && !released;
        playing = false;
        singleSteps = 0;
    }

    /** Allows one more step, or the rest of the one that a pause cut short. */
    synchronized void step() {
        if (!holding) singleSteps++;
        playing = false;
        holding = false;
        notifyAll();
    }

    synchronized void pace(double stepsPerSecond) {
        nanosPerStep = (long) (1e9 / stepsPerSecond);
        notifyAll();
    }

    /** Lets the worker go for good, so that it can end. */
    synchronized void release() {
        released = true;
        holding = false;
        notifyAll();
    }

    synchronized boolean isFlatOut() {
        return playing && nanosPerStep == 0;
    }

    /** Blocks until the next step is due. */
    synchronized void awaitStep() {
        while (!released) {
            long early = nanosPerStep == 0 ? 0 : nanosPerStep - (System.nanoTime() - lastStepBegan);
            if (playing && early <= 0) break;
            if (singleSteps > 0) {
                singleSteps--;
                break;
            }
            // No step is under way, so a pause has nothing to hold.
            holding = false;
            sleep(playing ? early : Long.MAX_VALUE);
        }
        lastStepBegan = System.nanoTime();
    }

    /** Blocks in the middle of a step while paused, and returns for how many nanoseconds. */
    long holdIfPaused() {
        if (!holding) return 0;
        long began = System.nanoTime();
        synchronized (this) {
            while (holding) sleep(Long.MAX_VALUE);
        }
        return System.nanoTime() - began;
    }

    private void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the run's thread was interrupted", e);
        }
    }
}
