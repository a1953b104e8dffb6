package io.swarmshop.app.cli;

import io.swarmshop.app.homework.HomeworkFolder;
import io.swarmshop.common.InputException;
import io.swarmshop.homework.internal.AnswerTable;
import io.swarmshop.homework.internal.ClassTable;
import io.swarmshop.homework.internal.Homework;
import io.swarmshop.io.Csv;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "mark", description = "Mark a class's answers to a homework, with a sentence of feedback.")
final class MarkCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that homework wrote.")
    Path folder = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "ANSWERS",
            description = "Its answers.csv filled in, or what a form or a learning platform exports.")
    Path answers = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .csv or .xlsx file. Default: CSV on standard output.")
    @Nullable
    Path out;

    MarkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (out != null
                && out.toAbsolutePath()
                        .normalize()
                        .equals(answers.toAbsolutePath().normalize()))
            throw new InputException("--out would replace the answers; name another file");
        List<AnswerTable.Result> results =
                AnswerTable.mark(Homework.read(folder), ClassTable.rowsOf(answers), terminal::note);
        if (out == null) terminal.print(Csv.lines(AnswerTable.rowsOf(results)));
        else HomeworkFolder.writeMarks(results, out);
        terminal.note("Marked " + HomeworkFolder.summaryOf(results));
    }
}
