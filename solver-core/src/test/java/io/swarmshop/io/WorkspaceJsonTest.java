package io.swarmshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Steering;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceJsonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ScheduledProblems
    void aWorkspaceOfAnyProblemReadsBackAndReplaysTheSameRun(Problem problem) {
        Workspace saved = workspaceOn(AwkwardInstances.draw(problem, 6, 3, new Dice(3)));
        Workspace read = WorkspaceJson.read(WorkspaceJson.write(saved)).orElseThrow();
        assertThat(read.plan().withSteering(saved.plan().steering())).isEqualTo(saved.plan());
        assertThat(List.of(read.step(), read.sliders())).isEqualTo(List.of(saved.step(), saved.sliders()));
        assertThat(read.mine().orElseThrow().operations())
                .containsExactlyInAnyOrderElementsOf(saved.mine().orElseThrow().operations());
        assertThat(Search.solve(read.plan()).history())
                .isEqualTo(Search.solve(saved.plan()).history());
    }

    @Test
    void aWorkspaceAlsoOpensAsItsInstanceAndAnInstanceIsNoWorkspace() {
        Instance bakery = Catalogue.find("bakery").orElseThrow().load();
        Path file = folder.resolve("work.swarmshop");
        SafeFiles.write(file, WorkspaceJson.write(workspaceOn(bakery)));
        assertThat(InstanceFiles.read(file)).containsExactly(bakery);
        assertThat(WorkspaceJson.read(file)).isPresent();
        SafeFiles.write(file, InstanceJson.write(bakery));
        assertThat(WorkspaceJson.read(file)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 3 | \"format\": 4 | newer SwarmShop",
                "\"inertia\": 0.345 | \"inertia\": 9 | parameters, inertia: inertia must be",
                "\"step\": 12 | \"step\": -1 | step: expected a whole number from 0",
                "\"start\": 0, | \"start\": 1, | but needs"
            })
    void aDamagedOrNewerWorkspaceIsRefusedWithThePlace(String text, String damage, String message) {
        String json = WorkspaceJson.write(
                workspaceOn(Catalogue.find("bakery").orElseThrow().load()));
        assertThatThrownBy(() -> WorkspaceJson.read(json.replace(text, damage)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("line ")
                .hasMessageContaining(message);
    }

    private static Workspace workspaceOn(Instance instance) {
        Plan plan = Plan.of(instance, Methods.byId("pso"))
                .withSeed(-7)
                .withLimits(Limits.NONE.withSteps(20).withTime(Duration.ofMinutes(5)));
        Schedule mine =
                plan.decoder().schedule(new Dice(1).permutation(plan.decoder().size()));
        Steering steering = new Steering(
                Optional.of(mine),
                List.of(
                        new Change(4, plan.settings().parameter("social"), 1.5),
                        new Change(9, plan.settings().parameter("local-search"), 1)));
        return new Workspace(
                plan.withSettings(plan.settings().with("inertia", "0.345")).withSteering(steering),
                12,
                plan.settings().with("population", "9"),
                Optional.of(mine));
    }
}
