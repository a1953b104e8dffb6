package io.swarmshop.app.cli;

import io.swarmshop.catalogue.Generators;
import io.swarmshop.model.Generator;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Generates one problem's instances. Its options are its generator's parameters. */
@Command
final class GenerateCommand implements Runnable {
    private final Terminal terminal;
    private final Generator generator;
    private final Map<String, OptionSpec> optionsById = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same instance. Default: 1.")
    long seed = 1;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "Starts from one of the paper's scenarios. A wrong name lists them.")
    @Nullable
    String preset;

    @Option(names = "--out", paramLabel = "FILE", description = ConvertCommand.OUT_HELP)
    @Nullable
    Path out;

    private GenerateCommand(Terminal terminal, Generator generator) {
        this.terminal = terminal;
        this.generator = generator;
        for (Parameter parameter : generator.parameters()) optionsById.put(parameter.id(), optionFor(parameter));
    }
    /** The generate command, with a subcommand for each problem. */
    static CommandLine forAllProblems(Terminal terminal) {
        CommandSpec generate = CommandSpec.create().name("generate");
        generate.usageMessage()
                .description("Make a random instance.")
                .synopsisSubcommandLabel("PROBLEM")
                .commandListHeading("Problems:%n");
        for (ProblemKind kind : ProblemKind.all()) {
            Generator generator = Generators.of(kind);
            GenerateCommand command = new GenerateCommand(terminal, generator);
            CommandSpec spec = CommandSpec.forAnnotatedObject(command);
            spec.usageMessage().description(kind.title() + ".");
            command.optionsById.values().forEach(spec::addOption);
            generate.addSubcommand(kind.id(), spec);
        }
        return new CommandLine(generate);
    }

    @Override
    public void run() {
        Settings settings = preset == null ? Settings.of(generator.parameters()) : generator.preset(preset);
        for (Map.Entry<String, OptionSpec> option : optionsById.entrySet()) {
            String typed = option.getValue().getValue();
            if (typed != null) settings = settings.with(option.getKey(), typed);
        }
        terminal.deliver(generator.generate(settings, seed), out);
    }

    private static OptionSpec optionFor(Parameter parameter) {
        String help = parameter.help() + " Takes " + parameter.allowedValues() + ". Default: "
                + parameter.format(parameter.defaultValue()) + ".";
        OptionSpec.Builder option = OptionSpec.builder("--" + parameter.id())
                .type(String.class)
                .paramLabel("VALUE")
                .description(help.replace("%", "%%"));
        return (parameter.kind() == Parameter.Kind.SWITCH ? option.arity("0..1").fallbackValue("on") : option).build();
    }
}
