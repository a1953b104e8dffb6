package io.swarmshop.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solutions of which none is as good as another in every objective. Of equal ones, the first stays. */
public final class Front {
    private final List<Solution> points = new ArrayList<>();
    private @Nullable List<Solution> sorted;

    public static List<Solution> of(Collection<Solution> solutions) {
        Front front = new Front();
        solutions.forEach(front::add);
        return front.points();
    }

    /** Takes the solution in, and drops those that it dominates, unless one here is at least as good in everything. */
    public boolean add(Solution candidate) {
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).covers(candidate)) {
                // A point that beat one candidate tends to beat the next, so it moves forward.
                Collections.swap(points, i, i / 2);
                return false;
            }
        }
        points.removeIf(candidate::covers);
        points.add(candidate);
        sorted = null;
        return true;
    }

    /** Best first by the first objective. It is the very same list for as long as the front stays the same. */
    public List<Solution> points() {
        if (sorted == null) sorted = points.stream().sorted(Solution.BEST_FIRST).toList();
        return sorted;
    }
}
