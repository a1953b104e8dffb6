package io.swarmshop.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of a population, as the views show it. Only a particle has a personal best. */
public record Member(Solution current, @Nullable Solution personalBest) {
    public static List<Member> allOf(List<Solution> solutions) {
        return solutions.stream().map(solution -> new Member(solution, null)).toList();
    }
}
