package io.swarmshop.lp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.tree.internal.SmallShops;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerModelTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"released,5,1", "flow shop,4,3", "no wait,4,2", "job shop,3,3", "parallel,4,2"})
    void glpkReachesTheSameOptimum(String kind, int jobs, int machines) throws IOException, InterruptedException {
        for (int seed = 0; seed < 3; seed++) {
            Shop shop = SmallShops.draw(kind, jobs, machines, seed);
            for (Objective objective : shop.objectives())
                if (objective != Objective.IDLE_TIME) assertSameOptimum(shop, objective);
        }
    }

    @Test
    void identicalMachinesNeedOnlyAnAssignment() throws IOException, InterruptedException {
        Shop shop = FlexibleLine.hybrid(
                "bays",
                List.of("Bay"),
                List.of(2),
                IntStream.range(0, 5)
                        .mapToObj(job -> Job.withTimes("J" + job, Ticks.of(job < 2 ? 3 : 2)))
                        .toList());

        assertThat(ShopModels.of(shop, Objective.MAKESPAN).constraints())
                .map(IntegerModel.Group::name)
                .containsExactly("assign", "load");
        assertSameOptimum(shop, Objective.MAKESPAN);
    }

    @Test
    void anyNamesAreMadeSafeAndStayApart() throws IOException, InterruptedException {
        List<String> names = List.of("a b", "a-b", "工件", "1e5: x >= 2", "End\n", "é".repeat(300));

        assertSameOptimum(
                new FlowShop(
                        "odd\nEnd",
                        List.of("Säge", "+"),
                        IntStream.range(0, names.size())
                                .mapToObj(job -> Job.withTimes(names.get(job), Ticks.of(job + 1), Ticks.of(7 - job)))
                                .toList()),
                Objective.MAKESPAN);
    }

    @ParameterizedTest
    @CsvSource({
        "pump-workshop,makespan,setups",
        "garage,makespan,open-shop",
        "bakery,idle-time,idle-time",
        "ta001,tardiness,no due dates",
        "ta111,makespan,pairs of operations"
    })
    void whatItCannotExpressIsRefusedByName(String instance, String objective, String words) {
        assertThatThrownBy(() ->
                        ShopModels.of(Catalogue.find(instance).orElseThrow().load(), Objective.byId(objective)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private void assertSameOptimum(Shop shop, Objective objective) throws IOException, InterruptedException {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(place -> new File(place, "glpsol").canExecute()),
                "GLPK's glpsol is not installed; Debian has it in glpk-utils");
        Path model = Files.writeString(
                folder.resolve("model.lp"), ShopModels.of(shop, objective).lp());
        Path report = folder.resolve("report.txt");
        Process glpk = new ProcessBuilder("glpsol", "--lp", model.toString(), "--tmlim", "60", "-o", report.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(glpk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(glpk.waitFor()).as(log).isZero();
        Matcher value = Pattern.compile("INTEGER OPTIMAL\\s+Objective:\\s+goal = (\\S+)")
                .matcher(Files.readString(report));
        long optimum = Search.solve(Plan.of(shop, Methods.byId("bnb"))
                        .withObjectives(List.of(objective))
                        .withLimits(Limits.NONE))
                .best()
                .value();

        assertThat(value.find()).as(log).isTrue();
        assertThat(Double.parseDouble(value.group(1)))
                .as("%s, %s", shop, objective)
                .isCloseTo(objective.toDouble((double) optimum), within(0.01));
    }
}
