package io.swarmshop.problem.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.ResultJson;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Point;
import io.swarmshop.model.internal.FunctionValues;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.Nudge;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedFunctionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x^2|-9",
                "2^-1 + x|3.5",
                "2^y^3|256",
                "x - y - 1|0",
                "x / y * 4|6",
                "x² − y·2|5",
                "x**2 + 1e-1|9.1",
                "max(x, y) + ABS(-y)|5",
                "cos(pi) * ln(e)|-1",
                "log10(100)|2"
            })
    void aFormulaMeansWhatItDoesOnPaper(String formula, double atThreeAndTwo) {
        assertThat(function(formula).valueAt(new Point(3, 2))).isCloseTo(atThreeAndTwo, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^2 +|6|it ends",
                "2x|2|write * to multiply",
                "(x + y|7|still open",
                "x + y)|6|closes nothing",
                "x + z|5|is unknown",
                "sin x|5|needs brackets",
                "1,5*x|2|with a point",
                "min(x)|6|two values",
                "System.exit(0)|1|is unknown",
                "1e999|1|too large"
            })
    void aBrokenFormulaIsRefusedWithItsPlace(String formula, int place, String cause) {
        assertThatThrownBy(() -> function(formula))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("character " + place + " ")
                .hasMessageContaining(cause);
    }

    @Test
    void absurdLengthAndDepthAreRefusedAndTheLongestSumIsNot() {
        assertThatThrownBy(() -> function("x+".repeat(100_000) + "y")).hasMessageContaining("the limit is 1,000");
        for (String deep :
                List.of("(".repeat(400) + "x" + ")".repeat(400), "-".repeat(900) + "x", "x^".repeat(400) + "x"))
            assertThatThrownBy(() -> function(deep)).hasMessageContaining("nested more than 40");
        assertThat(function("x+".repeat(499) + "x").valueAt(new Point(1, 0))).isEqualTo(500);
        assertThatThrownBy(() -> function("sqrt(-1 - x^2)")).hasMessageContaining("no finite value");
    }

    @ParameterizedTest
    @CsvSource({"pso", "ga", "random"})
    void aPointWithNoValueIsTheWorstAndValuesMayBeNegative(String method) {
        TypedFunction function = function("sqrt(x) + y^2 - 7 + 0/(y - y*floor(abs(y)))");
        Plan plan = Plan.of(function, Methods.byId(method)).withLimits(Limits.NONE.withSteps(150));
        Snapshot end = Search.solve(plan);
        Point best = ResultJson.readSchedule(function, ResultJson.write(plan, end))
                .point()
                .orElseThrow();
        assertThat(function.valueAt(best))
                .isBetween(-7.0, -6.5)
                .isCloseTo(Objective.VALUE.toDouble((double) end.best().value()), within(1e-9));
        assertThat(end.progress().mean()).isLessThan(1e12);
    }

    @Test
    void everyFiniteValueKeepsItsOrderAndItsSize() {
        double[] values = {-1e300, -2e9, -1, 0, 2e-9, 1e9, 1.0001e9, 1e20, 1e300};
        assertThat(Arrays.stream(values).mapToLong(FunctionValues::of).toArray())
                .isSorted()
                .doesNotHaveDuplicates();
        for (double value : values)
            assertThat(FunctionValues.toDouble((double) FunctionValues.of(value)))
                    .isCloseTo(value, within(Math.abs(value) * 1e-9));
        assertThat(FunctionValues.of(Double.NEGATIVE_INFINITY)).isGreaterThan(FunctionValues.of(1e308));
    }

    @ParameterizedTest
    @CsvSource({"sphere", "rastrigin", "rosenbrock", "ackley", "himmelblau"})
    void theSwarmFindsTheLeastOfEachBundledFunctionAndOnlyThreeMethodsAreOffered(String name) {
        Instance function = Catalogue.find(name).orElseThrow().load();
        assertThat(Methods.suiting(function)).extracting(Method::id).containsExactly("pso", "ga", "random");
        assertThat(Search.solve(Plan.of(function, Methods.byId("pso")).withLimits(Limits.NONE.withSteps(500)))
                        .best()
                        .value())
                .isBetween(0L, FunctionValues.of(1e-4));
        assertThat(InstanceJson.read(InstanceJson.write(function))).isEqualTo(function);
    }

    @Test
    void aMovedParticleLandsWhereItWasPutAndTheSavedRunReplays() {
        Plan plan = Plan.of(function("x^2 + y^2"), Methods.byId("pso")).withLimits(Limits.NONE.withSteps(60));
        Snapshot end;
        try (Search search = new Search(plan)) {
            while (search.step() < 40) search.advance();
            Nudge move = Nudge.moving(2, new Point(0.25, 1));
            search.change(move.parameter(), move.value());
            search.advance();
            assertThat(search.snapshot()
                            .members()
                            .get(2)
                            .current()
                            .schedule(plan.decoder())
                            .point()
                            .orElseThrow()
                            .distanceTo(new Point(-2, 4)))
                    .isLessThan(1e-9);
            assertThat(search.snapshot().progress().diversity()).isLessThan(0.5);
            search.change(Nudge.SCATTER.parameter(), Nudge.SCATTER.value());
            search.advance();
            assertThat(search.snapshot().progress().diversity()).isGreaterThan(0.8);
            while (!search.isOver()) search.advance();
            end = search.snapshot();
        }
        Workspace saved = new Workspace(
                plan.withSteering(Steering.NONE.withChanges(end.changes())), 60, plan.settings(), Optional.empty());
        assertThat(Search.solve(WorkspaceJson.read(WorkspaceJson.write(saved))
                                .orElseThrow()
                                .plan())
                        .members())
                .isEqualTo(end.members());
    }

    private static TypedFunction function(String formula) {
        return new TypedFunction("f", formula, -4, 4);
    }
}
