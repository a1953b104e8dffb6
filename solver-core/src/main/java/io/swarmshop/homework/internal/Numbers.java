package io.swarmshop.homework.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Draws the small whole numbers of a task, and sets them out as tables. */
record Numbers(Exercise exercise, Dice dice) {
    int between(int least, int most) {
        return (int) dice.between(least, most);
    }

    List<Integer> order() {
        return Arrays.stream(dice.permutation(exercise.jobs())).boxed().toList();
    }

    List<Integer> listedOrder() {
        return IntStream.range(0, exercise.jobs()).boxed().toList();
    }

    FlowShop flowShop() {
        return shopOf(jobs());
    }

    /** With due dates in the middle of the time that the work takes, so that some are missed. */
    FlowShop datedShop(boolean withReleasesAndWeights) {
        List<Job> jobs = jobs();
        int span = units(jobs.stream().mapToLong(Job::totalTime).sum()) / exercise.machines();
        return shopOf(jobs.stream()
                .map(job -> {
                    int release = withReleasesAndWeights && !dice.chance(0.3) ? between(1, Math.max(1, span / 2)) : 0;
                    return job.withRelease(Ticks.of(release))
                            .withDue(Ticks.of(release + between(0, 2 * span / 3)) + job.totalTime())
                            .withWeight(Ticks.of(withReleasesAndWeights ? between(1, 5) : 1));
                })
                .toList());
    }

    JobShop jobShop() {
        return new JobShop(
                exercise.id(),
                machineNames(),
                jobs().stream()
                        .map(job -> Job.of(
                                job.name(),
                                Arrays.stream(dice.permutation(exercise.machines()))
                                        .mapToObj(job.route()::get)
                                        .toList()))
                        .toList());
    }

    static int units(long ticks) {
        return (int) (ticks / Ticks.PER_UNIT);
    }

    /** A row for each job: its times, and those of r, d and w that the letters name. */
    static Working.Step table(Shop shop, String letters, String text) {
        List<String> fields = letters.chars().mapToObj(Character::toString).toList();
        return new Working.Step(
                text,
                Stream.of(List.of("Job"), shop.machineCount() == 1 ? List.of("p") : shop.machineNames(), fields)
                        .flatMap(List::stream)
                        .toList(),
                shop.jobs().stream()
                        .map(job -> Stream.of(
                                        Stream.of(job.name()),
                                        job.route().stream().map(step -> Ticks.format(step.time())),
                                        fields.stream()
                                                .map(field -> Ticks.format(
                                                        field.equals("r")
                                                                ? job.release()
                                                                : field.equals("d") ? job.due() : job.weight())))
                                .flatMap(cells -> cells)
                                .toList())
                        .toList(),
                Set.of());
    }

    private List<Job> jobs() {
        return Names.numbered("J", exercise.jobs()).stream()
                .map(name -> Job.withTimes(
                        name,
                        LongStream.generate(() -> Ticks.of(between(1, exercise.longest())))
                                .limit(exercise.machines())
                                .toArray()))
                .toList();
    }

    private FlowShop shopOf(List<Job> jobs) {
        return new FlowShop(exercise.id(), machineNames(), jobs);
    }

    private List<String> machineNames() {
        return Names.numbered("M", exercise.machines());
    }
}
