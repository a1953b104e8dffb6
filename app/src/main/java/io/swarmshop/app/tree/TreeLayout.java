package io.swarmshop.app.tree;

import io.swarmshop.tree.internal.SearchTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where the nodes of a tree stand. What has no room is folded: first what lies far from the chosen node. */
final class TreeLayout {
    /** @param folded how many descendants are out of sight and hang directly below it */
    record Box(SearchTree.Entry entry, double x, double y, long folded) {}

    static final double WIDTH = 44;
    static final double HEIGHT = 30;
    static final double TOP = 10;
    private static final double LEAST_PITCH = WIDTH + 5;
    private static final double LEAST_RISE = HEIGHT + 12;
    private static final double FOOT = 22;

    final Map<Integer, Box> boxes = new LinkedHashMap<>();

    private final List<SearchTree.Entry> entries;
    private final Map<Integer, List<Integer>> children = new HashMap<>();
    private final Map<Integer, List<Integer>> shown = new HashMap<>();
    private final long[] descendants;
    private int leaves = 1;
    private int placedLeaves;

    TreeLayout(SearchTree tree, int chosen, double width, double height) {
        entries = tree.entries();
        descendants = new long[entries.size()];
        for (int number = entries.size() - 1; number >= 0; number--) {
            SearchTree.Entry entry = entries.get(number);
            descendants[number] += entry.unrecorded();
            if (number == 0) continue;
            descendants[entry.parent()] += descendants[number] + 1;
            children.computeIfAbsent(entry.parent(), any -> new ArrayList<>()).add(0, number);
        }
        int levels = Math.max(2, (int) ((height - TOP - FOOT - HEIGHT) / LEAST_RISE) + 1);
        List<Integer> line = new ArrayList<>();
        for (int number = chosen;
                number >= 0 && line.size() < levels - 1;
                number = entries.get(number).parent()) line.add(0, number);
        int root = line.get(0);
        unfold(line, Math.max(2, (int) (width / LEAST_PITCH)), depthOf(root) + levels - 1);
        int deepest = shown.keySet().stream()
                .mapToInt(number -> depthOf(number) + 1 - depthOf(root))
                .max()
                .orElse(0);
        double pitch = Math.min(2.2 * WIDTH, width / leaves);
        place(
                root,
                0,
                (width - pitch * leaves) / 2,
                pitch,
                Math.min(2.6 * HEIGHT, (height - TOP - FOOT - HEIGHT) / Math.max(1, deepest)));
    }

    Optional<Box> at(double x, double y) {
        return boxes.values().stream()
                .filter(box -> Math.abs(x - box.x) <= WIDTH / 2 && y >= box.y && y <= box.y + HEIGHT + 12)
                .findFirst();
    }

    List<Integer> childrenOf(int number) {
        return children.getOrDefault(number, List.of());
    }

    /** The line to the chosen node always shows. The room that is left goes to its children, then up the line, then level by level. */
    private void unfold(List<Integer> line, int room, int lastDepth) {
        for (int index = 1; index < line.size(); index++)
            shown.put(line.get(index - 1), new ArrayList<>(List.of(line.get(index))));
        Deque<Integer> waiting = new ArrayDeque<>();
        line.forEach(waiting::push);
        Set<Integer> onLine = Set.copyOf(line);
        while (!waiting.isEmpty()) {
            int number = waiting.remove();
            if (depthOf(number) >= lastDepth || childrenOf(number).isEmpty()) continue;
            List<Integer> own = new ArrayList<>(shown.getOrDefault(number, List.of()));
            int free = room - leaves + (own.isEmpty() ? 1 : 0);
            if (!onLine.contains(number) && childrenOf(number).size() > free) continue;
            // The chosen node leaves some room for its brothers.
            int share = number == line.get(line.size() - 1) && line.size() > 1 ? Math.max(1, 2 * free / 3) : free;
            List<Integer> more = childrenOf(number).stream()
                    .filter(child -> !own.contains(child))
                    .sorted(Comparator.comparingLong(child -> -descendants[child]))
                    .limit(share)
                    .toList();
            leaves += more.size() - (own.isEmpty() && !more.isEmpty() ? 1 : 0);
            if (!more.isEmpty())
                shown.put(
                        number,
                        Stream.concat(own.stream(), more.stream()).sorted().toList());
            waiting.addAll(more);
        }
    }

    private double place(int number, int level, double left, double pitch, double rise) {
        List<Integer> below = shown.getOrDefault(number, List.of());
        double[] xs = new double[below.size()];
        long folded = descendants[number];
        for (int index = 0; index < xs.length; index++) {
            xs[index] = place(below.get(index), level + 1, left, pitch, rise);
            folded -= descendants[below.get(index)] + 1;
        }
        double x = xs.length == 0 ? left + (placedLeaves++ + 0.5) * pitch : (xs[0] + xs[xs.length - 1]) / 2;
        boxes.put(number, new Box(entries.get(number), x, TOP + level * rise, folded));
        return x;
    }

    private int depthOf(int number) {
        return entries.get(number).node().depth;
    }
}
