package io.swarmshop.operator;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Dice;
import io.swarmshop.search.Notebook;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CrossoverTest {
    @ParameterizedTest
    @CsvSource({"OPX, 124653", "TWO_POINT, 124356", "SJOX, 124653", "PMX, 163452", "OX, 213456", "PTL, 346215"})
    void theExamplesInTheCommentsHold(Crossover crossover, String child) {
        assertThat(crossover.cross(order("123456"), order("462153"), new Cut(2, 4, true)))
                .isEqualTo(order(child));
    }

    @Test
    void amirisParticleMovesAsInHisTable22() {
        int[] mutated = Mutation.SHIFT.mutate(order("35124"), 2, 1);
        int[] afterOwnBest = Crossover.PTL.cross(mutated, order("12345"), new Cut(1, 3, true));
        int[] afterGlobalBest = Crossover.PTL.cross(afterOwnBest, order("14532"), new Cut(1, 3, true));

        assertThat(mutated).isEqualTo(order("31524"));
        assertThat(afterOwnBest).isEqualTo(order("15234"));
        assertThat(afterGlobalBest).isEqualTo(order("52143"));
    }

    @Test
    void ptlCanMoveItsBlockToTheBack() {
        assertThat(Crossover.PTL.cross(order("123456"), order("462153"), new Cut(2, 4, false)))
                .isEqualTo(order("621534"));
    }

    @Test
    void sjoxKeepsAGeneOnWhichTheParentsAgreeWhereOpxMovesIt() {
        Cut cut = new Cut(2, 6, true);

        assertThat(Crossover.SJOX.cross(order("123456"), order("653412"), cut)).isEqualTo(order("123465"));
        assertThat(Crossover.OPX.cross(order("123456"), order("653412"), cut)).isEqualTo(order("126534"));
    }

    @Property(seed = "1")
    void aChildHasEveryGeneOnceAndLeavesItsParentsAlone(
            @ForAll Crossover crossover, @ForAll @IntRange(min = 1, max = 30) int size, @ForAll long seed) {
        Dice dice = new Dice(seed);
        int[] first = dice.permutation(size);
        int[] second = dice.permutation(size);
        int[][] before = {first.clone(), second.clone()};

        assertThat(crossover.cross(first, second, dice, new Notebook())).containsExactlyInAnyOrder(first);
        assertThat(new int[][] {first, second}).isDeepEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(names = "PTL", mode = EnumSource.Mode.EXCLUDE)
    void twinsBreedTrue(Crossover crossover) {
        Dice dice = new Dice(1);
        for (int size = 1; size < 30; size++) {
            int[] twin = dice.permutation(size);
            assertThat(crossover.cross(twin, twin, dice, new Notebook())).isEqualTo(twin);
        }
    }

    /** Reads digits that count from 1, as the papers do. */
    static int[] order(String digits) {
        return digits.chars().map(digit -> digit - '1').toArray();
    }
}
