package io.swarmshop.problem.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Generators;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.parameter.Settings;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LaneScorerTest {
    @Property(tries = 300, seed = "1")
    void scoringSideBySideEqualsThePlainRecurrence(
            @ForAll @IntRange(min = 1, max = 12) int jobs,
            @ForAll @IntRange(min = 1, max = 40) int machines,
            @ForAll @IntRange(min = 0, max = 34) int bits,
            @ForAll boolean plain,
            @ForAll long seed) {
        Dice dice = new Dice(seed);
        FlowShop shop = plain
                ? new FlowShop(
                        "wide",
                        Names.numbered("M", machines),
                        RandomJobs.draw(jobs, machines, () -> dice.between(0, (1L << bits) - 1)))
                : RandomFlowShops.draw(jobs, machines, seed);
        List<Objective> objectives = dice.chance(0.5) ? shop.objectives() : List.of(Objective.MAKESPAN);
        Decoder decoder = shop.decoder(objectives, Settings.NONE);
        int[][] orders = Stream.generate(() -> dice.permutation(jobs))
                .limit(1 + dice.below(300))
                .toArray(int[][]::new);
        long[][] together = new long[orders.length][objectives.size()];
        decoder.evaluateAll(orders, together);
        long[][] alone = new long[orders.length][objectives.size()];
        for (int member = 0; member < orders.length; member++) decoder.evaluate(orders[member], jobs, alone[member]);
        assertThat(together).isDeepEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource(Problem.class)
    void evaluationAllocatesNothing(Problem problem) {
        Instance instance = Generators.of(problem)
                .generate(Settings.of(Generators.of(problem).parameters()), 1);
        Decoder decoder = instance.decoder(instance.objectives(), Settings.NONE);
        Dice dice = new Dice(1);
        int[][] orders = Stream.generate(() -> Genome.of(decoder).random(dice))
                .limit(200)
                .toArray(int[][]::new);
        long[][] values = new long[orders.length][instance.objectives().size()];
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first round loads classes, and the JIT may allocate on this thread in another.
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            decoder.evaluateAll(orders, values);
            decoder.evaluate(orders[0], decoder.size(), values[0]);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
