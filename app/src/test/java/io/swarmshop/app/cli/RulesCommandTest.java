package io.swarmshop.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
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
