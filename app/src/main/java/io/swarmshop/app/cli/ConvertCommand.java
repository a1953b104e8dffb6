package io.swarmshop.app.cli;

import io.swarmshop.common.InputException;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.lp.internal.IntegerModel;
import io.swarmshop.lp.internal.ShopModels;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Write an instance as JSON, CSV or xlsx, or its integer model as an LP file.")
final class ConvertCommand implements Runnable {
    static final String OUT_HELP = "A .json, .csv or .xlsx file. Default: JSON on standard output.";
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .json, .csv, .xlsx or .lp file. Default: JSON on standard output.")
    @Nullable
    Path out;

    @Option(
            names = "--objective",
            paramLabel = "ID",
            description = "What the model in an .lp file minimises. Default: makespan.")
    @Nullable
    String objective;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".lp")) writeModel(out);
        else if (objective != null)
            throw new InputException("--objective is for an integer model; give --out a file that ends in .lp");
        else terminal.deliver(choice.load(terminal), out);
    }

    private void writeModel(Path file) {
        Instance instance = choice.load(terminal);
        IntegerModel model = ShopModels.of(
                instance, objective == null ? instance.objectives().get(0) : Objective.byId(objective));
        SafeFiles.write(file, model.lp());
        terminal.note("Wrote " + model.title() + " (" + Names.count(model.rowCount(), "constraint") + ", "
                + Names.count(model.binaries().size(), "binary variable") + ") to " + file);
    }
}
