package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.check.Checker;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.Reading;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every problem, from its catalogue entries and from files that could be read in several ways. */
class ProblemsTest extends WindowTestBase {
    @Test
    void everyProblemRunsInTheWindowToAFeasibleSchedule() {
        interact(() -> session().setLimits(Limits.NONE.withSteps(5)));
        for (Problem problem : EnumSet.complementOf(EnumSet.of(Problem.FUNCTION))) {
            String example = Catalogue.entries().stream()
                    .filter(entry -> entry.problem() == problem)
                    .findFirst()
                    .orElseThrow()
                    .id();
            interact(() -> window.open(example));
            awaitInstance(example);
            for (String method : List.of("aco", "ga")) {
                interact(() -> session().choose(Methods.byId(method)));
                awaitFrame(frame -> frame.plan().method().id().equals(method));
            }
            runFlatOutToTheEnd();
            assertThat(Checker.faults(frame().plan().instance(), frame().bestSchedule()))
                    .as(example)
                    .isEmpty();
            assertThat(text("#status-value"))
                    .startsWith(frame().describe(frame().snapshot().best().value()));
        }
    }

    @Test
    void aBareSquareMatrixAsksHowItIsToBeRead() throws IOException {
        pickedFile = write("square.txt", "2 2\n1 2\n3 4\n");
        Reading last = InstanceFiles.readings(pickedFile).get(3);
        clickOn("#open");
        await(() -> lookup("#reading-4").tryQuery().isPresent());
        clickOn("#reading-4");
        confirm();
        awaitInstance("square");
        assertThat(frame().plan().instance())
                .isEqualTo(last.instances().get(0))
                .extracting(Instance::problem)
                .isEqualTo(Problem.OPEN_SHOP);
    }

    @Test
    void aPapersScenarioIsGeneratedFromItsName() {
        interact(() -> window.open("ice-cream"));
        clickOn("#generate");
        interact(() -> lookup("#generate-preset").<String>queryComboBox().setValue("LSU66"));
        confirm();
        Generator cells = Generators.of(Problem.FLOW_CELL);
        Instance expected = cells.generate(cells.preset("LSU66"), 1);
        awaitInstance(expected.name());
        assertThat(frame().plan().instance()).isEqualTo(expected);
    }

    @Test
    void aPoorFitIsSaidAndItsRemedyIsOneClickAway() {
        open("kitchen-fronts");
        interact(() -> session().choose(Methods.byId("ga")));
        assertThat(shows("#poor-fit")).isFalse();
        interact(() -> session().choose(Methods.byId("pso")));
        assertThat(shows("#poor-fit")).isTrue();
        assertThat(text("#poor-fit")).contains("PSO fits setups poorly");
        clickOn("#fit-remedy");
        awaitFrame(frame -> frame.plan().settings().isOn(frame.plan().settings().parameter("local-search")));
        assertThat(shows("#poor-fit")).isFalse();
    }
}
