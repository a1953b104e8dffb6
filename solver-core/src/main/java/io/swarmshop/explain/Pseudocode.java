package io.swarmshop.explain;

import java.util.ArrayList;
import java.util.List;

/** An algorithm's step as a textbook would print it. */
public record Pseudocode(List<Line> lines) {
    /** Its topics say when to mark it: a kind of event, or the id of a parameter that is tossed for. */
    public record Line(List<String> topics, int depth, String text) {}

    public static final Pseudocode NONE = new Pseudocode(List.of());

    public static final Pseudocode KEY_SWARM = of("""
            drawn    | start with random keys x
                     | each step, for each particle:
                     |   for each key:
            term     |     v ← w·v + c₁·r₁·(p − x)
            term     |       + c₂·r₂·(g − x)
            term     |     limit v, then x ← x + v
            sorted   |   sort the keys into an order
            decoded  |   decode and score the order
            improved |   local search, if it is on
                     |   if no worse than p, p ← x
            """);

    public static final Pseudocode CONGREGATING_SWARM = KEY_SWARM.inserting(5, "term |       + c₃·r₃·(y − x)");

    public static final Pseudocode DISCRETE_SWARM = of("""
            drawn     | start with random orders x
                      | each step, for each particle:
            mutation  |   with chance w, mutate x
            cognitive |   with chance c₁, cross x with p
            social    |   with chance c₂, cross x with g
            decoded   |   decode and score x
            improved  |   local search, if it is on
                      |   if no worse than p, p ← x
            """);

    public static final Pseudocode GENETIC = of("""
            drawn     | start with random orders
                      | each generation:
            kept      |   keep the elite as it is
                      |   for each other child:
            crossover |     select a parent A
            crossover |     with chance p_c, cross with B
            mutation  |     with chance pₘ, mutate
            decoded   |     decode and score it
            improved  |   local search, if it is on
            """);

    /** For those in which children compete with their parents. */
    public static final Pseudocode SURVIVAL = of("""
            drawn     | make a first population
                      | each generation:
                      |   for each child:
            crossover |     A ← a tournament's winner
            crossover |     with chance p_c, cross with B
            mutation  |     with chance pₘ, mutate
            decoded   |     decode and score it
            kept      |   the best of old and new stay
            """);

    public static final Pseudocode RANDOM_KEYS = of("""
            drawn   | start with random keys
                    | each generation:
            kept    |   keep the elite as it is
            drawn   |   draw a few immigrants
                    |   for each other child:
            mixed   |     draw two parents
            mixed   |     toss a coin for each key
            sorted  |     sort the keys into an order
            decoded |     decode and score it
            """);

    public static final Pseudocode ANTS = of("""
            drawn        | start with even pheromone τ
                         | each step, for each ant:
                         |   for each place in its order:
            greedy,lot   |     appeal ← τ^α · η^β
            greedy       |     with chance q₀, take the best
            lot          |     or else draw by appeal
            decoded      |   decode and score the order
            improved     | local search, if it is on
            evaporate    | τ ← (1 − ρ)·τ everywhere
            deposit      | the best so far lays more
            """);

    /** Each line is its topics, a bar, and its text indented by two spaces a level. */
    public static Pseudocode of(String table) {
        return new Pseudocode(table.lines()
                .map(row -> {
                    int bar = row.indexOf('|');
                    String text = row.substring(bar + 2);
                    return new Line(
                            List.of(row.substring(0, bar).strip().split(",", -1)),
                            (text.length() - text.stripLeading().length()) / 2,
                            text.strip());
                })
                .toList());
    }

    private Pseudocode inserting(int index, String row) {
        List<Line> longer = new ArrayList<>(lines);
        longer.addAll(index, of(row).lines());
        return new Pseudocode(List.copyOf(longer));
    }
}
