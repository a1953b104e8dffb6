package io.swarmshop.app.shell;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where panes stand, for the window and for a slide alike: one pane, or parts side by side or above each other. */
public record Arrangement(String pane, boolean isRow, List<Arrangement> parts, double weight) {
    private static final Map<String, Double> WIDTHS = Map.ofEntries(
            Map.entry(Panes.SCENE, 2.3),
            Map.entry(Panes.MEMORY, 1.1),
            Map.entry(Panes.CONVERGENCE, 1.35),
            Map.entry(Panes.PARETO, 1.55),
            Map.entry(Panes.LANDSCAPE, 1.55),
            Map.entry(Panes.EXPLAIN, 2.4),
            Map.entry(Panes.DATA, 1.9),
            Map.entry(Panes.RULES, 3.0),
            Map.entry(Panes.GANTT, 1.7),
            Map.entry(Panes.TABLES, 2.0),
            Map.entry(Panes.TREE, 2.3),
            Map.entry(Panes.NODE, 1.7),
            Map.entry(Panes.GRAPH, 2.8));

    /** With {@code isLow} there is too little height for two full rows, as on a projector or under a lesson's text. */
    public static Arrangement of(List<String> panes, boolean isLow) {
        if (panes.size() == 1) return single(panes.get(0), 1);
        if (panes.equals(Panes.INSPECTING))
            return column(List.of(single(Panes.GANTT, 0.58), single(Panes.TABLES, 0.42)), 1);
        List<String> others =
                panes.stream().filter(id -> !id.equals(Panes.GANTT)).toList();
        if (others.equals(List.of(Panes.TREE, Panes.NODE)) && panes.contains(Panes.GANTT))
            return new Arrangement(
                    "",
                    true,
                    List.of(
                            single(Panes.TREE, 0.56),
                            column(List.of(single(Panes.NODE, 0.66), single(Panes.GANTT, 0.34)), 0.44)),
                    1);
        // A table of times needs less room than a chart whose bars are to be dragged.
        if (isLow && panes.equals(List.of(Panes.DATA, Panes.GANTT)))
            return new Arrangement("", true, List.of(single(Panes.DATA, 0.34), single(Panes.GANTT, 0.66)), 1);
        if (others.size() == panes.size() || (isLow && panes.size() == 2 && !panes.contains(Panes.GRAPH)))
            return row(panes, 1);
        if (isLow && others.equals(List.of(Panes.DATA, Panes.EXPLAIN)))
            return new Arrangement(
                    "",
                    true,
                    List.of(
                            single(Panes.EXPLAIN, 0.46),
                            column(List.of(single(Panes.DATA, 0.5), single(Panes.GANTT, 0.5)), 0.54)),
                    1);
        double upper = others.contains(Panes.DATA)
                ? 0.52
                : others.contains(Panes.EXPLAIN) || others.contains(Panes.LANDSCAPE) || others.contains(Panes.GRAPH)
                        ? 0.65
                        : others.equals(List.of(Panes.CONVERGENCE)) ? 0.38 : 0.5;
        return column(List.of(row(others, upper), single(Panes.GANTT, 1 - upper)), 1);
    }

    /** Where each part but the last ends, as a share of the whole. */
    public double[] dividers() {
        double whole = parts.stream().mapToDouble(Arrangement::weight).sum();
        return IntStream.range(1, parts.size())
                .mapToDouble(count -> parts.subList(0, count).stream()
                                .mapToDouble(Arrangement::weight)
                                .sum()
                        / whole)
                .toArray();
    }

    private static Arrangement single(String pane, double weight) {
        return new Arrangement(pane, false, List.of(), weight);
    }

    private static Arrangement row(List<String> panes, double weight) {
        return panes.size() == 1
                ? single(panes.get(0), weight)
                : new Arrangement(
                        "",
                        true,
                        panes.stream()
                                .map(id -> single(id, WIDTHS.getOrDefault(id, 1.0)))
                                .toList(),
                        weight);
    }

    private static Arrangement column(List<Arrangement> parts, double weight) {
        return new Arrangement("", false, parts, weight);
    }
}
