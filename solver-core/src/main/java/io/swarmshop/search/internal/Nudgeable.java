package io.swarmshop.search.internal;

/** A swarm whose particles can be moved by hand. */
public interface Nudgeable {
    /** In the next step the particles are put at their new places, instead of flying. All keep their memories. */
    void nudge(Nudge nudge);
}
