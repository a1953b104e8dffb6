package io.swarmshop.algorithm.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** The worked examples of Sha and Lin's two papers. They count jobs and places from 1, and the code from 0. */
class ShaLinTest {
    private static final double[] BEFORE = {2.7, 5.2, 1.8, 0.6, 6.3, 3.9};

    @Test
    void theFlowShopParticleMovesAsInSection43WithItsMisprintCorrected() {
        InsertingParticle particle = new InsertingParticle(BEFORE.clone(), new int[] {-1, 0, 0, 1, 0, 0});
        assertThat(particle.order()).isEqualTo(fromOne(4, 3, 1, 6, 2, 5));

        particle.move(
                new Particle.Guides(fromOne(5, 1, 4, 6, 3, 2), fromOne(6, 3, 4, 5, 1, 2), 0.8, 0.1),
                draws(0.6, 0.3, 0.93, 0.85, 0.7, 0.95));

        assertThat(particle.velocity).containsExactly(-1, -1, 0, 1, -1, 0);
        assertThat(particle.priority).containsExactly(new double[] {1.7, 0.8, 1.8, 1.6, 1.2, 3.9}, within(1e-9));
    }

    @Test
    void theDistanceOfSection44Is691() {
        assertThat(Archive.distance(BEFORE, new double[] {1.6, 0.8, 1.8, 1.7, 1.2, 3.9}))
                .isCloseTo(6.91, within(0.005));
    }

    @Test
    void theJobShopParticleSwapsJobs1And5() {
        OperationDecoder decoder = oneMachine(6);
        SwappingParticle particle =
                new SwappingParticle(decoder, fromOne(4, 2, 1, 3, 6, 5), new int[] {0, 0, 1, 0, 0, 0});
        Particle.Guides guides =
                new Particle.Guides(Ranks.of(fromOne(1, 5, 4, 2, 6, 3)), Ranks.of(fromOne(3, 2, 6, 4, 5, 1)), 0.6, 0.2);

        // It begins at the third place and draws 0.7. Job 3 is then drawn too, but its velocity holds it.
        particle.move(guides, draws(2.5 / 6, 0.7, 0.1, 0.9, 0.9, 0.9, 0.9));

        assertThat(particle.lists[0]).isEqualTo(fromOne(4, 2, 5, 3, 6, 1));
        assertThat(particle.velocity).containsExactly(1, 0, 1, 0, 0, 0);
    }

    @Test
    void theTwoByTwoJobShopEndsAt16AndItsScheduleIsRememberedNotItsPosition() {
        JobShop shop = new JobShop(
                "2x2",
                List.of("M1", "M2"),
                List.of(
                        Job.of("J1", List.of(new Job.Step(0, 5), new Job.Step(1, 4))),
                        Job.of("J2", List.of(new Job.Step(1, 4), new Job.Step(0, 3)))));
        try (Evaluator evaluator = evaluator(shop, Objective.MAKESPAN)) {
            // Machine 1 prefers job 2, and machine 2 job 1.
            SwappingParticle particle =
                    new SwappingParticle((OperationDecoder) evaluator.decoder(), new int[] {3, 0, 1, 2}, new int[4]);
            Solution solution = evaluator.score(particle.order());

            assertThat(evaluator.decoder().schedule(solution.order()).operations())
                    .containsExactly(
                            Operation.plain(1, 0, 1, 0, 4),
                            Operation.plain(1, 1, 0, 4, 7),
                            Operation.plain(0, 0, 0, 7, 12),
                            Operation.plain(0, 1, 1, 12, 16));
            assertThat(particle.landmark(solution).places()).containsExactly(1, 1, 0, 0);
        }
    }

    @Test
    void theArchiveReplacesAnEqualAndWhenFullItsMostDistant() {
        Archive archive = new Archive();
        List<Solution> points = Points.of(1, 9, 5, 5, 9, 1, 6, 6);
        Landmark first = at(points.get(0), 0);
        Landmark twin = at(points.get(0), 1);
        Landmark far = at(points.get(1), 10);
        Landmark third = at(points.get(2), 2);
        for (Landmark each : List.of(first, far, twin)) archive.offer(each, 2);
        assertThat(archive.landmarks()).containsExactly(far, twin);

        assertThat(archive.offer(at(points.get(3), 0), 2)).isFalse();
        archive.offer(third, 2);
        assertThat(archive.landmarks()).containsExactly(twin, third);
    }

    private static Landmark at(Solution solution, double position) {
        return new Landmark(solution, new int[0], new double[] {position});
    }

    private static Evaluator evaluator(Instance instance, Objective objective) {
        return new Evaluator(() -> instance.decoder(List.of(objective), Settings.NONE), 1, 1, soFar -> 1);
    }

    private static OperationDecoder oneMachine(int jobs) {
        List<Job> alike = Names.numbered("J", jobs).stream()
                .map(name -> Job.withTimes(name, 1))
                .toList();
        return (OperationDecoder)
                new JobShop("one", List.of("M1"), alike).decoder(List.of(Objective.MAKESPAN), Settings.NONE);
    }

    private static int[] fromOne(int... numbers) {
        return Arrays.stream(numbers).map(number -> number - 1).toArray();
    }

    private static DoubleSupplier draws(double... numbers) {
        return Arrays.stream(numbers).iterator()::nextDouble;
    }
}
