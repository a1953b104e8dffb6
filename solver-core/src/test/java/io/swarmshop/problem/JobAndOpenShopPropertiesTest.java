package io.swarmshop.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class JobAndOpenShopPropertiesTest {
    @Property(seed = "1", tries = 400)
    void everyOrderIsFeasibleAndTheCheckerMeasuresTheSameValues(
            @ForAll boolean open,
            @ForAll @IntRange(min = 1, max = 8) int jobs,
            @ForAll @IntRange(min = 1, max = 5) int machines,
            @ForAll @IntRange(max = 4) int quarters,
            @ForAll long seed) {
        Shop shop = RoutedShops.draw(open, jobs, machines, seed);
        Decoder decoder = decoder(shop, quarters / 4.0);
        Dice dice = new Dice(seed);
        long[] values = new long[shop.objectives().size()];
        // Twice, so that anything left in the decoder's scratch space would show.
        for (int round = 0; round < 2; round++) {
            int[] order = dice.permutation(decoder.size());
            decoder.evaluate(order, order.length, values);
            Schedule schedule = decoder(shop, quarters / 4.0).schedule(order);
            assertThat(Checker.faults(shop, schedule)).isEmpty();
            assertThat(values)
                    .containsExactly(Checker.measure(shop, schedule).values().toArray(Long[]::new));
        }
        assertThat(InstanceJson.read(InstanceJson.write(shop))).isEqualTo(shop);
    }

    @Property(seed = "1", tries = 150)
    void noBoundExceedsTheOptimumAndSomeOrderReachesItAtFullDelay(
            @ForAll boolean open, @ForAll @IntRange(min = 1, max = 3) int jobs, @ForAll long seed) {
        Shop shop = RoutedShops.draw(open, jobs, jobs == 3 ? 2 : 3, seed);
        Decoder decoder = decoder(shop, 1);
        Dice dice = new Dice(seed);
        long[] values = new long[shop.objectives().size()];
        long[] best = new long[values.length];
        Arrays.fill(best, Long.MAX_VALUE);
        for (int sample = 0; sample < 5000; sample++) {
            decoder.evaluate(dice.permutation(decoder.size()), decoder.size(), values);
            Arrays.setAll(best, i -> Math.min(best[i], values[i]));
        }
        for (int i = 0; i < best.length; i++) {
            Objective objective = shop.objectives().get(i);
            assertThat(RoutedShops.optimum(shop, objective))
                    .isEqualTo(best[i])
                    .isGreaterThanOrEqualTo(shop.lowerBound(objective));
        }
    }

    @Property(seed = "1", tries = 200)
    void withNoDelayNoMachineStandsStillWhileAJobWaitsForIt(@ForAll boolean open, @ForAll long seed) {
        Shop shop = RoutedShops.draw(open, 5, 3, seed);
        Decoder decoder = decoder(shop, 0);
        List<Operation> operations =
                decoder.schedule(new Dice(seed).permutation(decoder.size())).operations();
        for (Operation waiting : operations) {
            long ready = operations.stream()
                    .filter(other -> !open && other.job() == waiting.job() && other.step() < waiting.step())
                    .mapToLong(Operation::end)
                    .reduce(shop.jobs().get(waiting.job()).release(), Math::max);
            assertThat(LongStream.iterate(ready, time -> time < waiting.start(), time -> time + shop.grain()))
                    .allMatch(time -> operations.stream()
                            .anyMatch(other -> other.start() <= time
                                    && time < other.end()
                                    && (other.machine() == waiting.machine() || other.job() == waiting.job())));
        }
    }

    private static Decoder decoder(Shop shop, double delay) {
        return shop.decoder(
                shop.objectives(), Settings.of(shop.decoderParameters()).with("delay", String.valueOf(delay)));
    }
}
