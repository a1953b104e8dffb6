package io.swarmshop.search;

/** Unwinds an algorithm from the middle of a step when its run must end. Only the run catches it. */
public final class SearchOver extends RuntimeException {
    public SearchOver() {
        super(null, null, false, false);
    }
}
