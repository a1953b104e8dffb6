package io.swarmshop.algorithm.ant;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MachineTrailsTest {
    @Test
    void anOperationSmellsStrongOnceThoseAheadOfItOnItsMachineArePlaced() {
        JobShop shop = new JobShop(
                "three",
                List.of("M"),
                Names.numbered("J", 3).stream()
                        .map(name -> Job.withTimes(name, 1))
                        .toList());
        MachineTrails trails =
                new MachineTrails((OperationDecoder) shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE));
        trails.deposit(new int[] {2, 0, 1}, 4);

        assertThat(IntStream.range(0, 3).mapToDouble(gene -> trails.scent(gene, new boolean[3])))
                .containsExactly(1.0, 1.0, 5.0);
        assertThat(IntStream.range(0, 2).mapToDouble(gene -> trails.scent(gene, new boolean[] {false, false, true})))
                .containsExactly(5.0, 1.0);
    }
}
