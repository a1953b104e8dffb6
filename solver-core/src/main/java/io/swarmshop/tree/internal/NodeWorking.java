package io.swarmshop.tree.internal;

import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Objective;

/** A node as a student would write it down. */
public record NodeWorking(Branching branching, Objective objective, SearchTree.Entry entry) {
    /** Such as "Node 4: J2, J1, …". The root is node 1. */
    public String title() {
        return "Node " + (entry.number() + 1) + ": "
                + branching.inWords(entry.node().path());
    }

    /** How its bound is found, and what became of it. */
    public Working.Step step() {
        Working working = new Working();
        working.open();
        long own = branching.bound(entry.node().path(), working);
        Working.Step bound = working.steps().get(0);
        String inherited = own < entry.node().bound
                ? " Its parent's bound, " + objective.format(entry.node().bound) + ", is higher and holds here too."
                : "";
        return new Working.Step(
                bound.text() + inherited + " " + fate(), bound.headings(), bound.rows(), bound.marked());
    }

    private String fate() {
        String value = objective.format(entry.against());
        return switch (entry.fate()) {
            case OPEN -> "It waits to be branched.";
            case BRANCHED -> "That is below the best schedule of the time, " + value + ", so it was branched.";
            case CUT -> "It was cut: nothing below it can beat a schedule of " + value + ".";
            case BEST -> "It is a whole schedule of " + value + ", and the best so far.";
            case OVERTAKEN -> "It is a whole schedule of " + value + ", and was the best for a while.";
        };
    }
}
