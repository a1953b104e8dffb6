package io.swarmshop.app.cli;

import io.swarmshop.app.homework.HomeworkFolder;
import io.swarmshop.homework.internal.ClassTable;
import io.swarmshop.homework.internal.Exercise;
import io.swarmshop.homework.internal.Homework;
import io.swarmshop.model.Names;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "homework", description = "Give each student of a class a problem of their own, with a worked key.")
final class HomeworkCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "EXERCISE",
            description = "An exercise such as johnson (see list exercises), or an exercise file.")
    String exercise = "";

    @Option(
            names = "--students",
            paramLabel = "FILE",
            required = true,
            description = "A table with a column \"student\".")
    Path students = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same problems. Default: 1.")
    long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the sheets, the keys and answers.csv.")
    Path out = Path.of("");

    HomeworkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Homework homework = Homework.set(Exercise.find(exercise), ClassTable.studentsIn(students), seed)
                .withAliases(ClassTable.aliasesIn(students));
        HomeworkFolder.write(homework, out, terminal::note);
        terminal.note("Wrote the sheets and keys of "
                + Names.count(homework.students().size(), "student") + " to " + out);
    }
}
