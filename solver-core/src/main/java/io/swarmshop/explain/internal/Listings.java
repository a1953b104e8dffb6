package io.swarmshop.explain.internal;

import io.swarmshop.explain.Pseudocode;

/** The pseudocode of the methods on a function, and of the first ant algorithms. */
public final class Listings {
    public static final Pseudocode POINT_SWARM = Pseudocode.of("""
        drawn   | start at random points
                | each step, for each particle:
                |   for each coordinate x:
        term    |     v ← w·v + c₁·r₁·(p − x)
        term    |       + c₂·r₂·(g − x)
        term    |     limit v, then x ← x + v
        decoded |   read f at the new point
                |   if no worse than p, p ← x
        """);

    public static final Pseudocode BIT_GENETIC = Pseudocode.of("""
        drawn     | start with random bits
                  | each generation:
        kept      |   keep the elite as it is
                  |   for each other child:
        crossover |     select a parent A
        crossover |     with chance p_c, cross with B
        mutation  |     flip each bit with chance pₘ
        decoded   |     read x, y and f(x, y)
        """);

    public static final Pseudocode ANT_SYSTEM = ants("every ant lays Q / L");
    public static final Pseudocode MAX_MIN = ants("the step's best lays 1 / L\ndeposit | keep τ within its limits");

    private Listings() {}

    private static Pseudocode ants(String deposit) {
        return Pseudocode.of("""
        drawn     | start with even pheromone τ
                  | each step, for each ant:
                  |   for each place in its order:
        lot       |     appeal ← τ^α · η^β
        lot       |     draw lots by appeal
        decoded   |   decode and score the order
        evaporate | τ ← (1 − ρ)·τ everywhere
        deposit   |\s""" + deposit);
    }
}
