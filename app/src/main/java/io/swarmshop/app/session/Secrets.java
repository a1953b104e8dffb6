package io.swarmshop.app.session;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.lesson.Lesson;
import java.util.OptionalLong;
import java.util.Set;

/** What a lesson's page keeps out of sight until its question is answered. */
public record Secrets(Set<Lesson.Hidden> hidden) {
    public static final Secrets NONE = new Secrets(Set.of());

    public boolean hidesAny() {
        return !hidden.isEmpty();
    }

    public boolean hidesValues() {
        return hidden.contains(Lesson.Hidden.VALUES);
    }

    public boolean hidesSolver() {
        return hidden.contains(Lesson.Hidden.SOLVER);
    }

    public boolean hidesRunValues() {
        return hidesValues() || hidesSolver();
    }

    /** A gap to a known value would give away a hidden one, and so would the word "optimal" beside a hidden bound. */
    public boolean hidesOptimality() {
        return hidesBounds() || hidden.contains(Lesson.Hidden.OPTIMAL);
    }

    /** The frame, measured against no more than may be told. */
    public Frame veil(Frame frame) {
        if (!hidesOptimality()) return frame;
        return frame.against(new Yardstick(
                Long.MIN_VALUE,
                hidesBounds() ? OptionalLong.empty() : frame.yardstick().bestKnown()));
    }

    private boolean hidesBounds() {
        return hidesValues() || hidden.contains(Lesson.Hidden.BOUNDS);
    }
}
