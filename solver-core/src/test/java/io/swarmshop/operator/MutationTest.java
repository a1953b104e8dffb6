package io.swarmshop.operator;

import static io.swarmshop.operator.CrossoverTest.order;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationTest {
    @ParameterizedTest
    @CsvSource({"SHIFT, 1, 3, 13425", "SHIFT, 3, 1, 14235", "SWAP, 1, 3, 14325"})
    void aGeneGoesFromOnePlaceToAnother(Mutation mutation, int from, int to, String mutant) {
        assertThat(mutation.mutate(order("12345"), from, to)).isEqualTo(order(mutant));
    }

    @Property(seed = "1")
    void aMutantIsAnotherOrderOfTheSameGenes(
            @ForAll Mutation mutation, @ForAll @IntRange(min = 2, max = 30) int size, @ForAll long seed) {
        Dice dice = new Dice(seed);
        int[] parent = dice.permutation(size);

        assertThat(mutation.mutate(parent, dice))
                .containsExactlyInAnyOrder(parent)
                .isNotEqualTo(parent);
    }
}
