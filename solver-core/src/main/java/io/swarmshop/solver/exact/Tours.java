package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.MultipleCircuitConstraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Who follows whom, for setups: every item lies on one of a few paths, which leave from and return to {@link #OUTSIDE}. */
final class Tours {
    static final int OUTSIDE = -1;

    record Arc(int from, int to, BoolVar taken) {}

    private final List<Arc> arcs = new ArrayList<>();

    /** The items are numbers from 0, and the hinted paths hold each of them once. */
    Tours(Formulation owner, List<List<Integer>> hinted, int mostPaths) {
        Set<List<Integer>> hintedArcs = new HashSet<>();
        for (List<Integer> path : hinted) {
            for (int place = 0; place <= path.size(); place++)
                hintedArcs.add(List.of(
                        place == 0 ? OUTSIDE : path.get(place - 1), place == path.size() ? OUTSIDE : path.get(place)));
        }
        List<Integer> nodes = Stream.concat(Stream.of(OUTSIDE), hinted.stream().flatMap(List::stream))
                .sorted()
                .toList();
        CircuitConstraint one = mostPaths == 1 ? owner.model.addCircuit() : null;
        MultipleCircuitConstraint several = one == null ? owner.model.addMultipleCircuit() : null;
        LinearExprBuilder paths = LinearExpr.newBuilder();
        for (int from = 0; from < nodes.size(); from++) {
            for (int to = 0; to < nodes.size(); to++) {
                if (from == to) continue;
                BoolVar taken = owner.choice(hintedArcs.contains(List.of(nodes.get(from), nodes.get(to))));
                arcs.add(new Arc(nodes.get(from), nodes.get(to), taken));
                if (one != null) one.addArc(from, to, taken);
                if (several != null) several.addArc(from, to, taken);
                if (from == 0) paths.add(taken);
            }
        }
        owner.model.addLessOrEqual(paths, mostPaths);
    }

    List<Arc> arcs() {
        return arcs;
    }

    List<List<Integer>> paths(Values values) {
        List<Arc> taken = arcs.stream().filter(arc -> values.holds(arc.taken())).toList();
        Map<Integer, Integer> next = new HashMap<>();
        taken.forEach(arc -> next.put(arc.from(), arc.to()));
        return taken.stream()
                .filter(arc -> arc.from() == OUTSIDE)
                .map(arc -> Stream.iterate(arc.to(), item -> item != OUTSIDE, item -> next.getOrDefault(item, OUTSIDE))
                        .toList())
                .toList();
    }
}
