package io.swarmshop.app.cli;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.lesson.Lessons;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It exits with 0 for success, 1 for an infeasible schedule or a failure, and 2 for bad input. */
@Command(
        name = "swarmshop",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = SwarmShopCommand.VersionLine.class,
        description =
                "Watch swarm and evolutionary methods solve scheduling problems. With no command, opens the window.")
public final class SwarmShopCommand implements Callable<Integer> {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    private final WindowOpener opener;

    private SwarmShopCommand(WindowOpener opener) {
        this.opener = opener;
    }
    /** Carries out the arguments and returns the exit code. */
    public static int execute(String[] args, WindowOpener opener) {
        return execute(args, opener, Terminal.standard());
    }
    /** Stands in for the window where there is no display. */
    public static int solveOpeningExample() {
        return execute(new String[] {"solve", Catalogue.OPENING}, (instance, lesson) -> FAILED);
    }

    static int execute(String[] args, WindowOpener opener, Terminal terminal) {
        CommandLine commands = new CommandLine(new SwarmShopCommand(opener))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new ShowCommand(terminal))
                .addSubcommand(new CompareCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(GenerateCommand.forAllProblems(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ReplanCommand(terminal))
                .addSubcommand(new ExperimentCommand(terminal))
                .addSubcommand(new TuneCommand(terminal))
                .addSubcommand(new HomeworkCommand(terminal))
                .addSubcommand(new MarkCommand(terminal))
                .addSubcommand(new ListCommand(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((misuse, unused) -> refuse(misuse, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            return report(new InputException("out of memory; give Java more with -Xmx", e), terminal);
        }
    }

    @Override
    public Integer call() {
        return opener.open(Optional.empty(), Optional.empty());
    }

    @Command(name = "open", description = "Open the window on an instance, a workspace or a lesson.")
    int open(
            @Parameters(paramLabel = "INSTANCE", arity = "0..1", description = InstanceChoice.HELP)
                    Optional<String> instance,
            @Option(names = "--lesson", paramLabel = "ID|FILE", description = "See list lessons.")
                    Optional<String> lesson) {
        // A wrong name is told at once, in the terminal.
        lesson.ifPresent(Lessons::find);
        return opener.open(instance, lesson);
    }

    private static int refuse(ParameterException misuse, Terminal terminal) {
        String advice = "see " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help";
        String message = String.valueOf(misuse.getMessage())
                .replaceFirst("is not (a long|an int)$", "is not a whole number in range");
        if (misuse instanceof UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
            Set<String> choices = misuse.getCommandLine().getSubcommands().keySet();
            message = "did not expect \"" + unmatched.getUnmatched().get(0) + "\""
                    + (choices.isEmpty() ? "" : "; choose from " + String.join(", ", choices));
        }
        return report(new InputException(message + " (" + advice + ")"), terminal);
    }

    private static int report(Exception failure, Terminal terminal) {
        boolean badInput = failure instanceof InputException;
        terminal.note("swarmshop: " + (badInput ? failure.getMessage() : "internal error: " + failure));
        return badInput ? BAD_INPUT : FAILED;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"SwarmShop " + Version.CURRENT};
        }
    }
}
