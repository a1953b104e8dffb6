package io.swarmshop.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of a population, as the views show it. Only a particle has a personal best. */
public record Member(Solution current, @Nullable Solution personalBest) {
    public static List<Member> allOf(List<Solution> solutions) {
        Member[] members = new Member[solutions.size()];
        for (int i = 0; i < members.length; i++) members[i] = new Member(solutions.get(i), null);
        return Collections.unmodifiableList(Arrays.asList(members));
    }
}
