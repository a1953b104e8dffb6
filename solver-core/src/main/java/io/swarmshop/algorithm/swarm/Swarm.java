package io.swarmshop.algorithm.swarm;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Member;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Where each particle is and the best that it has been, by the particle's index. */
final class Swarm {
    /** Off in the methods of Chen and Amiri, who ask for a strict gain. */
    static final Parameter TIES = Parameter.toggle("ties", "Ties replace bests", true)
            .withHelp(
                    "A position as good as a particle's best replaces it, which lets the swarm drift across schedules of equal value.")
            .foldedAway();

    private final List<Solution> bests = new ArrayList<>();
    private List<Solution> positions = List.of();
    private int leader;

    /** Whether a position that only equals a personal best replaces it. */
    private final BooleanSupplier takesTies;

    Swarm() {
        this(() -> true);
    }

    Swarm(BooleanSupplier takesTies) {
        this.takesTies = takesTies;
    }

    int size() {
        return positions.size();
    }

    int[] order(int particle) {
        return positions.get(particle).order();
    }

    int[] bestOrder(int particle) {
        return bests.get(particle).order();
    }

    Solution best(int particle) {
        return bests.get(particle);
    }

    List<Solution> positions() {
        return positions;
    }

    /** The particle whose personal best is the global best. */
    int leader() {
        return leader;
    }

    /** Moves one particle, and leaves the others where they are. */
    void move(int particle, Solution solution) {
        List<Solution> moved = new ArrayList<>(positions);
        moved.set(particle, solution);
        moveTo(moved);
    }

    void moveTo(List<Solution> solutions) {
        positions = solutions;
        if (bests.isEmpty()) bests.addAll(solutions);
        for (int particle = 0; particle < size(); particle++) {
            if (takesTies.getAsBoolean()
                    ? !bests.get(particle).isBetterThan(solutions.get(particle))
                    : solutions.get(particle).isBetterThan(bests.get(particle)))
                bests.set(particle, solutions.get(particle));
            leader = better(leader, particle);
        }
    }

    /** Whether its last move set its personal best. An equal order that was reached again does not count. */
    @SuppressWarnings("ReferenceEquality")
    boolean isAtItsBest(int particle) {
        return positions.get(particle) == bests.get(particle);
    }

    /** The particle whose personal best this one follows. */
    int guide(int particle, Neighbourhood neighbourhood) {
        return switch (neighbourhood) {
            case GLOBAL -> leader;
            case RING -> better(better(particle, (particle + 1) % size()), (particle + size() - 1) % size());
        };
    }

    List<Member> members() {
        return IntStream.range(0, size())
                .mapToObj(particle -> new Member(positions.get(particle), bests.get(particle)))
                .toList();
    }

    private int better(int one, int other) {
        return bests.get(other).isBetterThan(bests.get(one)) ? other : one;
    }
}
