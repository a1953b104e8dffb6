package io.swarmshop.algorithm.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.Orders;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeFrontTest {
    @ParameterizedTest
    @CsvSource({"mopso, IDLE_TIME", "hga, TARDINESS", "nsga2, TARDINESS"})
    void nineTenthsOfTheTrueFrontOfSevenJobsAreFoundIn60000Evaluations(String id, Objective third) {
        Generator generator = Generators.of(Problem.FLOW_SHOP);
        Settings settings =
                Settings.of(generator.parameters()).with(Map.of("jobs", 7, "machines", 5, "due-dates", true));
        for (int seed = 1; seed <= 4; seed++) {
            Plan plan = Plan.of(generator.generate(settings, seed), Methods.byId(id))
                    .withObjectives(List.of(Objective.MAKESPAN, Objective.FLOW_TIME, third))
                    .withLimits(Limits.NONE.withEvaluations(60_000));

            List<long[]> truth = bruteForceFront(plan);
            List<Solution> front = Search.solve(plan).front();
            long found = truth.stream()
                    .filter(point -> front.stream().anyMatch(each -> Arrays.equals(each.values(), point)))
                    .count();

            assertThat((double) found / truth.size()).as("instance %d", seed).isGreaterThanOrEqualTo(0.9);
        }
    }

    private static List<long[]> bruteForceFront(Plan plan) {
        Decoder decoder = plan.decoder();
        List<long[]> front = new ArrayList<>();
        Orders.forEach(decoder.size(), order -> {
            long[] point = new long[plan.objectives().size()];
            decoder.evaluate(order, order.length, point);
            if (front.stream().anyMatch(other -> covers(other, point))) return;
            front.removeIf(other -> covers(point, other));
            front.add(point);
        });
        return front;
    }

    private static boolean covers(long[] one, long[] other) {
        return IntStream.range(0, one.length).allMatch(i -> one[i] <= other[i]);
    }
}
