package io.swarmshop.tree.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search so far, for display. It keeps the first nodes, and only counts the later ones. */
public final class SearchTree {
    /** An algorithm that grows one. */
    public interface Growing {
        SearchTree tree();
    }

    public enum Fate {
        OPEN,
        BRANCHED,
        CUT,
        BEST,
        OVERTAKEN
    }

    /**
     * A node as it stands now. Its number is its index.
     *
     * @param against for a node that was cut, the best value at that time; for a whole schedule, its value
     * @param unrecorded how many of its descendants were only counted
     */
    public record Entry(Subproblem node, Fate fate, long against, long unrecorded) {
        public int number() {
            return (int) node.number;
        }

        /** -1 for the root. */
        public int parent() {
            return node.parent == null ? -1 : (int) node.parent.number;
        }
    }

    public static final int MOST_RECORDED = 3_000;

    private final List<Entry> entries = new ArrayList<>();
    private long size;
    private int latest;

    public Subproblem add(@Nullable Subproblem parent, int move, long bound) {
        boolean hasRoom = size < MOST_RECORDED;
        Subproblem node =
                new Subproblem(parent, move, bound, size, hasRoom || parent == null ? (int) size : parent.recorded);
        size++;
        if (hasRoom) entries.add(new Entry(node, Fate.OPEN, 0, 0));
        else {
            Entry above = entries.get(node.recorded);
            entries.set(node.recorded, new Entry(above.node, above.fate, above.against, above.unrecorded + 1));
        }
        return node;
    }

    public void mark(Subproblem node, Fate fate, long against) {
        if (fate == Fate.BEST)
            entries.replaceAll(
                    entry -> entry.fate == Fate.BEST ? new Entry(entry.node, Fate.OVERTAKEN, entry.against, 0) : entry);
        if (fate == Fate.BRANCHED || fate == Fate.BEST) latest = node.recorded;
        if (node.number < entries.size())
            entries.set(node.recorded, new Entry(node, fate, against, entries.get(node.recorded).unrecorded));
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** All nodes, recorded or not. */
    public long size() {
        return size;
    }

    /** The number of the entry at or below which the search last worked. */
    public int latest() {
        return latest;
    }

    /** The entry of the best schedule or, if that is not in the tree, the latest. */
    public int best() {
        return entries.stream()
                .filter(entry -> entry.fate == Fate.BEST)
                .mapToInt(Entry::number)
                .findFirst()
                .orElse(latest);
    }

    public SearchTree copy() {
        SearchTree copy = new SearchTree();
        copy.entries.addAll(entries);
        copy.size = size;
        copy.latest = latest;
        return copy;
    }
}
