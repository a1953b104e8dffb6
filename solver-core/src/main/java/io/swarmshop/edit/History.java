package io.swarmshop.edit;

import org.jspecify.annotations.Nullable;

/** States that can be stepped back and forth through, without limit. */
public record History<T>(
        T now, @Nullable Link<T> past, @Nullable Link<T> future) {
    /** A stack that shares its tail with earlier ones. */
    public static final class Link<T> {
        private final T state;
        private final @Nullable Link<T> rest;

        private Link(T state, @Nullable Link<T> rest) {
            this.state = state;
            this.rest = rest;
        }
    }

    public static <T> History<T> of(T first) {
        return new History<>(first, null, null);
    }

    /** A state equal to the present one is no step. */
    public History<T> then(T next) {
        return next.equals(now) ? this : new History<>(next, new Link<>(now, past), null);
    }

    public boolean canUndo() {
        return past != null;
    }

    public boolean canRedo() {
        return future != null;
    }

    public History<T> undo() {
        return past == null ? this : new History<>(past.state, past.rest, new Link<>(now, future));
    }

    public History<T> redo() {
        return future == null ? this : new History<>(future.state, new Link<>(now, past), future.rest);
    }
}
