package io.swarmshop.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Say whether a schedule is feasible: exit 0 if it is, or 1 with the reasons.")
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_REASONS = 50;
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SCHEDULE",
            description = "A JSON, CSV or xlsx file, as solve --out writes it.")
    @Nullable
    Path file;

    @Option(
            names = "--order",
            paramLabel = "TEXT",
            description =
                    "In place of a file: the jobs by priority, as in \"3 1 2\", or each machine's sequence, as in \"3 1 2; 1 3 2\" or \"M2: 1 3 2; M1: 3 1 2\".")
    @Nullable
    String order;

    @Option(
            names = "--json",
            description = "Print a feasible schedule as a result, and the reasons against any other as notes.")
    boolean json;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((file == null) == (order == null)) throw new InputException("give either a SCHEDULE file or --order TEXT");
        Instance instance = choice.load(terminal);
        Schedule schedule;
        try {
            schedule = file != null
                    ? SaveFormat.readSchedule(instance, file)
                    : TypedOrder.schedule(instance, requireNonNull(order));
        } catch (InputException refusal) {
            if (!Infeasible.isBehind(refusal)) throw refusal;
            return reject(List.of(refusal.getMessage()));
        }
        List<String> faults = Checker.faults(instance, schedule);
        if (!faults.isEmpty()) return reject(faults);
        terminal.print(
                json
                        ? new String(SaveFormat.JSON.write(instance, Edits.completed(instance, schedule)), UTF_8)
                        : (schedule.point().isPresent() ? "The point lies in the square." : "The schedule is feasible.")
                                + "\n\n" + RunReport.objectives(instance, schedule)
                                + (order == null ? "" : "\n" + TextGantt.of(instance, schedule)));
        return SwarmShopCommand.OK;
    }

    private int reject(List<String> faults) {
        String reasons = "The schedule is infeasible:"
                + faults.stream()
                        .limit(MOST_REASONS)
                        .map(fault -> "\n  " + fault)
                        .collect(joining())
                + (faults.size() > MOST_REASONS ? "\n  and " + (faults.size() - MOST_REASONS) + " more" : "");
        if (json) terminal.note(reasons);
        else terminal.print(reasons + "\n");
        return SwarmShopCommand.FAILED;
    }
}
