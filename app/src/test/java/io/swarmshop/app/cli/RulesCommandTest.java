package io.swarmshop.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.Source;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void anObjectiveThatCannotTellSchedulesApartIsNoted() {
        run(new CompareCommand(terminal()), "rolling-mill", "--objective", "max-lateness");
        assertThat(err.toString()).contains("has no due dates");
        assertThat(out.toString()).contains("palmer");
    }

    @Test
    void anExperimentOnSuchAnObjectiveIsNotedToo() throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan.json"),
                ExperimentJson.write(new Experiment(
                        "Late",
                        "",
                        List.of(new Source.Listed("ta001")),
                        List.of(Objective.TARDINESS),
                        List.of(Contender.of(Methods.byId("random"), Map.of())),
                        1,
                        Limits.NONE.withEvaluations(10))));
        run(
                new ExperimentCommand(terminal()),
                plan.toString(),
                "--out",
                folder.resolve("out").toString());
        assertThat(err.toString()).contains("ta001 has no due dates");
    }

    @Test
    void aTableWithAWrongNameIsRefusedBeforeTheRulesRun() {
        assertThatThrownBy(() -> run(
                        new CompareCommand(terminal()),
                        "tailor",
                        "--out",
                        folder.resolve("a.pdf").toString()))
                .hasMessageContaining(".csv or .xlsx");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theWorkingIsWrittenOnlyUnderAPdfsName() {
        Path file = folder.resolve("working.txt");
        SolveCommand solve = picocli.CommandLine.populateCommand(
                new SolveCommand(terminal()), "tailor", "--algorithm", "spt", "--working", file.toString());
        assertThatThrownBy(solve::call).hasMessageContaining("must end in .pdf");
        assertThat(file).doesNotExist();
    }

    private Terminal terminal() {
        return new Terminal(new PrintWriter(out), new PrintWriter(err));
    }

    private static void run(Runnable command, String... arguments) {
        picocli.CommandLine.populateCommand(command, arguments).run();
    }
}
