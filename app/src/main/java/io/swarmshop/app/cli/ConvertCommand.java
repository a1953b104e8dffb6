package io.swarmshop.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Write an instance as JSON, CSV or xlsx.")
final class ConvertCommand implements Runnable {
    static final String OUT_HELP = "A .json, .csv or .xlsx file. Default: JSON on standard output.";
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Option(names = "--out", paramLabel = "FILE", description = OUT_HELP)
    @Nullable
    Path out;

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.deliver(choice.load(terminal), out);
    }
}
