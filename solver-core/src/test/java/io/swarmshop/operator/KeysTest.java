package io.swarmshop.operator;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Dice;
import io.swarmshop.model.SizeLimits;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void theSmallestKeyGoesFirstAndTiesGoToTheLowerGene() {
        assertThat(Keys.toOrder(new double[] {0.7, 1, 0.1, 0, 0.4, 1, 0})).containsExactly(3, 6, 2, 4, 0, 1, 5);
    }

    @Test
    void theKeysOfTheLongestOrderSortBackIntoIt() {
        int[] order = new Dice(1).permutation(SizeLimits.MAX_OPERATIONS);

        assertThat(Keys.toOrder(Keys.of(order))).isEqualTo(order);
    }
}
