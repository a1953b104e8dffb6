package io.swarmshop.app.cli;

import io.swarmshop.check.Checker;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Say whether a schedule is feasible: exit 0 if it is, or 1 with the reasons.")
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_REASONS = 50;
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Parameters(
            index = "1",
            paramLabel = "SCHEDULE",
            description = "A JSON, CSV or xlsx file, as solve --out writes it.")
    Path file = Path.of("");

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Instance instance = choice.load(terminal);
        Schedule schedule = SaveFormat.readSchedule(instance, file);
        List<String> faults = Checker.faults(instance, schedule);
        if (faults.isEmpty()) {
            terminal.print("The schedule is feasible.\n\n" + RunReport.objectives(instance, schedule));
            return SwarmShopCommand.OK;
        }
        terminal.print("The schedule is infeasible:\n");
        faults.stream().limit(MOST_REASONS).forEach(fault -> terminal.print("  " + fault + "\n"));
        if (faults.size() > MOST_REASONS) terminal.print("  and " + (faults.size() - MOST_REASONS) + " more\n");
        return SwarmShopCommand.FAILED;
    }
}
