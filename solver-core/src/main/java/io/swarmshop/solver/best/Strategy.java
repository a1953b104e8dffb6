package io.swarmshop.solver.best;

/** One way to search, written as a plain loop on a thread of its own. */
interface Strategy {
    /** Calls {@link SearchThread#spend} often, which holds and ends it. It returns only if it has nothing more to try. */
    void search(SearchThread worker);
}
