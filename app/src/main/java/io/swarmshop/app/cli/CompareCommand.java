package io.swarmshop.app.cli;

import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.catalogue.internal.Scoreboard;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.io.ResultJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.rules.internal.Theorems;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run every rule that applies, and tabulate all objectives.")
final class CompareCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Option(
            names = "--objective",
            paramLabel = "ID",
            description = "The one that rules such as neh aim at, and that bounds refer to. Default: the first.")
    @Nullable
    String objective;

    @Option(names = "--json", description = "Print an array of results.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Also save the table as .csv or .xlsx.")
    @Nullable
    Path out;

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (out != null) {
            SafeFiles.requireWritable(out);
            Scoreboard.formatOf(out);
        }
        Instance instance = choice.load(terminal);
        Objective aim = objective == null ? instance.objectives().get(0) : Objective.byId(objective);
        List<Plan> plans = AllRules.plansFor(instance, aim);
        if (plans.isEmpty())
            throw new InputException("no rule applies to " + instance + "; use solve, or an experiment");
        terminal.noteIfAlwaysZero(instance, aim);
        List<String> results = new ArrayList<>();
        List<Pin> schedules = new ArrayList<>();
        StringBuilder theorems = new StringBuilder();
        for (Plan plan : plans) {
            Snapshot last = Search.solve(plan);
            if (last.failure() != null)
                throw new IllegalStateException(plan.method().id() + ": " + last.failure());
            if (json) results.add(ResultJson.write(plan, last).strip());
            schedules.add(new Pin(plan.method().id(), last.best().schedule(plan.decoder())));
            for (Objective each : instance.objectives())
                Theorems.whyOptimal(plan.method().id(), instance, each)
                        .ifPresent(reason -> theorems.append(
                                plan.method().id() + " is optimal for " + each.id() + ". " + reason + "\n"));
        }
        Scoreboard board = Scoreboard.of(instance, schedules);
        TextTable table = TextTable.of(board.table("*"));
        terminal.print(
                json ? "[" + String.join(",\n", results) + "]\n" : table + "\n* the best of its column\n" + theorems);
        if (out != null) SafeFiles.write(out, board.contentOf(out));
    }
}
