package io.swarmshop.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CatalogueTest {
    @Test
    void everyEntryLoadsAsItIsListed() {
        assertThat(Catalogue.entries())
                .extracting(Catalogue.Entry::id)
                .startsWith("bakery", "print-shop")
                .contains(Catalogue.OPENING, "ta120")
                .doesNotHaveDuplicates();
        for (Catalogue.Entry entry : Catalogue.entries()) {
            Instance instance = entry.load();
            assertThat(List.of(instance.name(), instance.problem(), instance.sizeInWords()))
                    .isEqualTo(List.of(entry.id(), entry.problem(), entry.size()));
            Yardstick yardstick = Yardstick.of(instance, instance.objectives().get(0));
            assertThat(yardstick.lowerBound())
                    .as(entry.id())
                    .isLessThanOrEqualTo(yardstick.bestKnown().orElseThrow());
        }
    }

    @Test
    void theFirstOfTaillardsInstancesHasItsPublishedTimesAndValues() {
        Shop shop = load("TA001");
        assertThat(shop.times()[0]).containsExactly(54_000, 79_000, 16_000, 66_000, 58_000);
        assertThat(Yardstick.of(shop, Objective.MAKESPAN))
                .isEqualTo(new Yardstick(1_278_000, OptionalLong.of(1_278_000)));
        assertThat(Yardstick.of(shop, Objective.FLOW_TIME).bestKnown()).hasValue(14_033_000);
        assertThat(Yardstick.of(shop, Objective.IDLE_TIME).bestKnown()).isEmpty();
    }

    @Test
    void renamingKeepsThePublishedValuesAndEditingDropsThem() {
        Shop shop = load("ta001");
        assertThat(Yardstick.of(new FlowShop("mine", Names.numbered("Saw", 5), shop.jobs()), Objective.MAKESPAN)
                        .isOptimal())
                .isTrue();
        List<Job> edited = new ArrayList<>(shop.jobs());
        edited.set(7, edited.get(7).withRelease(1));
        assertThat(Yardstick.of(new FlowShop("ta001", shop.machineNames(), edited), Objective.MAKESPAN)
                        .bestKnown())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1000,1000,1000,optimal",
        "1000,,1000,optimal",
        "1000,1000,1005,0.5 % above the optimum",
        "900,1000,1005,0.5 % above best known",
        "900,1000,1000,matches best known",
        "900,1000,990,1.0 % below best known",
        "1000,,1031,3.1 % above the lower bound",
        "10000,,10001,0.01 % above the lower bound",
        "0,,0,optimal",
        "0,,5,''"
    })
    void aValueIsComparedWithTheBestThatIsKnown(long lower, Long best, long value, String phrase) {
        assertThat(new Yardstick(lower, best == null ? OptionalLong.empty() : OptionalLong.of(best)).compare(value))
                .isEqualTo(phrase);
    }

    @ParameterizedTest
    @EnumSource(
            value = Objective.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SETUP_TIME", "COST", "VALUE"})
    void theBakerysOptimaAreTheBestOfAllOrders(Objective objective) {
        Shop bakery = load("bakery");
        long optimum = bestCompletion(bakery.decoder(List.of(objective), Settings.NONE), new int[] {0, 1, 2, 3, 4}, 0);
        assertThat(Yardstick.of(bakery, objective)).isEqualTo(new Yardstick(optimum, OptionalLong.of(optimum)));
    }

    @Test
    void thePrintShopsMakespanCanBeReachedAndNotBeaten() {
        Shop shop = load("print-shop");
        Yardstick claimed = Yardstick.of(shop, Objective.MAKESPAN);
        assertThat(claimed.isOptimal()).isTrue();
        assertThat(canFinishBy(claimed.lowerBound(), shop.jobs(), new long[shop.machineCount()]))
                .isTrue();
        assertThat(canFinishBy(claimed.lowerBound() - 1, shop.jobs(), new long[shop.machineCount()]))
                .isFalse();
    }

    private static Shop load(String id) {
        return (Shop) Catalogue.find(id).orElseThrow().load();
    }

    private static long bestCompletion(Decoder decoder, int[] order, int fixed) {
        long[] best = {Long.MAX_VALUE};
        if (fixed == order.length) decoder.evaluate(order, fixed, best);
        for (int next = fixed; next < order.length; next++) {
            int[] swapped = order.clone();
            swapped[fixed] = order[next];
            swapped[next] = order[fixed];
            best[0] = Math.min(best[0], bestCompletion(decoder, swapped, fixed + 1));
        }
        return best[0];
    }
    /** Branch and bound: a branch ends once some machine's remaining work and the shortest way out pass the deadline. */
    private static boolean canFinishBy(long deadline, List<Job> left, long[] free) {
        for (int machine = 0; machine < free.length; machine++) {
            long work = 0;
            long wayOut = left.isEmpty() ? 0 : Long.MAX_VALUE;
            for (Job job : left) {
                work += job.time(machine);
                wayOut = Math.min(
                        wayOut,
                        IntStream.range(machine + 1, free.length)
                                .mapToLong(job::time)
                                .sum());
            }
            if (free[machine] + work + wayOut > deadline) return false;
        }
        return left.isEmpty()
                || left.stream()
                        .anyMatch(next -> canFinishBy(
                                deadline,
                                left.stream().filter(job -> !job.equals(next)).toList(),
                                after(next, free)));
    }

    private static long[] after(Job job, long[] free) {
        long[] later = new long[free.length];
        for (int machine = 0; machine < free.length; machine++)
            later[machine] =
                    Math.max(free[machine], machine == 0 ? job.release() : later[machine - 1]) + job.time(machine);
        return later;
    }
}
