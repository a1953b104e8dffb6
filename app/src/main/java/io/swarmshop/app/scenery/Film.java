package io.swarmshop.app.scenery;

import io.swarmshop.app.session.Frame;
import io.swarmshop.run.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The last few frames of a run, how far the move to the newest has come, and the chosen member's notes on it. */
final class Film {
    private static final int KEPT = 9;

    private final List<Frame> frames = new ArrayList<>();
    private final Runnable onChange;
    private Optional<Explanation> told = Optional.empty();
    private long began;
    private double seconds;
    private double progress = 1;

    Film(Runnable onChange) {
        this.onChange = onChange;
    }

    void add(Frame frame, Optional<Explanation> explanation, double secondsToMove) {
        told = explanation;
        Frame last = last().orElse(null);
        long step = frame.snapshot().step();
        if (last != null && frame.continues(last) && step == last.snapshot().step()) frames.remove(frames.size() - 1);
        else {
            if (last != null
                    && (!frame.continues(last) || step < last.snapshot().step())) frames.clear();
            began = System.nanoTime();
            seconds = secondsToMove;
            progress = frames.isEmpty() || seconds == 0 ? 1 : 0;
        }
        frames.add(frame);
        if (frames.size() > KEPT) frames.remove(0);
        changed();
    }

    void clear() {
        frames.clear();
        told = Optional.empty();
        changed();
    }

    void pulse() {
        if (progress == 1) return;
        progress = Math.min(1, (double) (System.nanoTime() - began) / 1e9 / seconds);
        changed();
    }

    void changed() {
        onChange.run();
    }

    List<Frame> frames() {
        return List.copyOf(frames);
    }

    Optional<Frame> last() {
        return frames.isEmpty() ? Optional.empty() : Optional.of(frames.get(frames.size() - 1));
    }

    Optional<Explanation> told() {
        return told;
    }

    double progress() {
        return progress;
    }
}
