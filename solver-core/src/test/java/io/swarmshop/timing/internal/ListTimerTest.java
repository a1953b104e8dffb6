package io.swarmshop.timing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.common.Dice;
import io.swarmshop.edit.Edits;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.moves.internal.DisjunctiveGraph;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.AwkwardWorkshops;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The fast kernels, each against the plain timer. */
class ListTimerTest {
    @ParameterizedTest
    @EnumSource(
            value = Problem.class,
            names = {"SETUP_COORDINATION", "CROSS_DOCK", "FUNCTION"},
            mode = EnumSource.Mode.EXCLUDE)
    void aDecodersSequencesGetTheSameTimes(Problem problem) {
        Dice dice = new Dice(1);
        for (int round = 0; round < 200; round++) {
            Shop shop = (Shop) AwkwardInstances.draw(problem, dice);
            // A step that fills a gap may shorten the next one's setup, which a decoder does not use.
            if (problem == Problem.FLEXIBLE_JOB_SHOP && Feature.SETUPS.isIn(shop)) continue;
            Decoder decoder = shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE);
            Schedule decoded = decoder.schedule(dice.permutation(decoder.size()));

            assertThat(Edits.earliest(shop, decoded.operations()).operations())
                    .containsExactlyInAnyOrderElementsOf(decoded.operations());
        }
    }

    @Test
    void theDisjunctiveGraphAgreesOnWhatItSupportsAndIsNotAskedForMore() {
        Dice dice = new Dice(2);
        for (int round = 0; round < 200; round++) {
            Shop shop = round % 2 == 0
                    ? (Shop) AwkwardInstances.draw(Problem.JOB_SHOP, dice)
                    : AwkwardWorkshops.draw(3, 2, dice);
            if (!GraphMoves.hasBlockMoves(shop, Objective.MAKESPAN)) continue;
            Decoder decoder = shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE);
            Schedule decoded = decoder.schedule(dice.permutation(decoder.size()));
            DisjunctiveGraph graph = new DisjunctiveGraph(shop);
            graph.load(decoded);
            ListTimer timer = new ListTimer(new Resources(shop));
            timer.load(decoded);

            assertThat(timer.time()).isTrue();
            assertThat(graph.makespan() * shop.grain())
                    .isEqualTo(timer.schedule().end());
        }
    }
}
