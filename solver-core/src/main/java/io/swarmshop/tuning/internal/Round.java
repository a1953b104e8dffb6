package io.swarmshop.tuning.internal;

import java.util.List;

/**
 * One race, as it stands.
 *
 * @param entrants the survivors from the best down, and then the others from the last to drop out
 * @param blocks how many pairs of an instance and a seed the survivors have met
 */
public record Round(List<Entrant> entrants, int blocks) {
    public record Entrant(Setting setting, int blocks, boolean alive) {}

    public List<Setting> survivors() {
        return entrants.stream().filter(Entrant::alive).map(Entrant::setting).toList();
    }
}
