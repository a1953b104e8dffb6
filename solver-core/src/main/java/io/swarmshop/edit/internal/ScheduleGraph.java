package io.swarmshop.edit.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A job shop as its operations and the arcs by which they wait for each other (Roy and Sussmann 1964).
 *
 * @param vertices job by job
 * @param cycle the arcs that wait in a circle; if there are any, heads and tails mean nothing
 * @param whyNot that circle in words, or empty
 */
public record ScheduleGraph(List<Vertex> vertices, List<Arc> arcs, List<Arc> cycle, String whyNot) {
    public static final int MOST_OPERATIONS = 60;

    /** The head is its earliest start, and the tail the longest chain of work that must follow its end. */
    public record Vertex(Operation operation, long head, long time, long tail) {
        public long longestPath() {
            return head + time + tail;
        }
    }

    /** Between the vertices of these indices: along a route or, if {@code onMachine}, in a machine's order. */
    public record Arc(int from, int to, boolean onMachine) {}

    public static boolean suits(Instance instance) {
        return instance.problem() == Problem.JOB_SHOP;
    }

    /** The longest path, which is the makespan. */
    public long length() {
        return vertices.stream().mapToLong(Vertex::longestPath).max().orElse(0);
    }

    public boolean isCritical(Vertex vertex) {
        return cycle.isEmpty() && vertex.longestPath() == length();
    }

    public boolean isCritical(Arc arc) {
        Vertex from = vertices.get(arc.from);
        Vertex to = vertices.get(arc.to);
        return isCritical(from) && isCritical(to) && from.head + from.time == to.head;
    }

    /** Each ordered machine's operations in turn, with the two ends of the arc exchanged. */
    public List<Operation> reversing(Arc reversed) {
        Map<Integer, Integer> next = arcs.stream().filter(Arc::onMachine).collect(Collectors.toMap(Arc::from, Arc::to));
        List<Integer> sequence = new ArrayList<>();
        for (int first = 0; first < vertices.size(); first++)
            if (!next.containsValue(first))
                for (Integer each = first; each != null; each = next.get(each)) sequence.add(each);
        Collections.swap(sequence, sequence.indexOf(reversed.from), sequence.indexOf(reversed.to));
        return sequence.stream().map(each -> vertices.get(each).operation).toList();
    }
}
