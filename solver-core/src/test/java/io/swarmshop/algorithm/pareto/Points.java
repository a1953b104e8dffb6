package io.swarmshop.algorithm.pareto;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Solutions with chosen values in two objectives. */
final class Points implements Decoder {
    private Points() {}

    static List<Solution> of(int... pairs) {
        try (Evaluator evaluator = new Evaluator(Points::new, 2, 1, soFar -> 1)) {
            return IntStream.range(0, pairs.length / 2)
                    .mapToObj(i -> evaluator.score(new int[] {pairs[2 * i], pairs[2 * i + 1]}))
                    .toList();
        }
    }

    @Override
    public int size() {
        return 2;
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        Arrays.setAll(values, i -> order[i]);
    }

    @Override
    public Schedule schedule(int[] order) {
        return new Schedule(List.of());
    }
}
