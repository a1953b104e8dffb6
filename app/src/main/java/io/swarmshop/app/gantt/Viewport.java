package io.swarmshop.app.gantt;

/** The part of a chart that is in view, in shares of the whole along each axis. */
record Viewport(Span time, Span rows) {
    static final Viewport WHOLE = new Viewport(Span.ALL, Span.ALL);

    record Span(double from, double size) {
        static final Span ALL = new Span(0, 1);

        /** Keeps the point at {@code anchor}, a share of this span, where it is. */
        Span zoomed(double factor, double anchor, double smallest) {
            double newSize = Math.min(1, Math.max(smallest, size / factor));
            return new Span(from + anchor * (size - newSize), newSize).moved(0);
        }

        /** Moves by a share of this span, but not past the ends. */
        Span moved(double share) {
            return new Span(Math.max(0, Math.min(1 - size, from + share * size)), size);
        }
    }

    private static final double DEEPEST_ZOOM = 1e-5;

    Viewport zoomed(double factor, double anchor) {
        return new Viewport(time.zoomed(factor, anchor, DEEPEST_ZOOM), rows);
    }

    Viewport rowsZoomed(double factor, double anchor, int rowCount) {
        return new Viewport(time, rows.zoomed(factor, anchor, Math.min(1, 4.0 / rowCount)));
    }

    Viewport panned(double acrossShare, double downShare) {
        return new Viewport(time.moved(acrossShare), rows.moved(downShare));
    }
}
