package io.swarmshop.io.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.benchmark.AssemblyText;
import io.swarmshop.io.internal.benchmark.CrossDockText;
import io.swarmshop.io.internal.benchmark.SectionsText;
import io.swarmshop.io.internal.benchmark.ShopText;
import io.swarmshop.io.internal.benchmark.TardinessText;
import io.swarmshop.io.internal.benchmark.TsplibText;
import io.swarmshop.io.internal.benchmark.UnrelatedText;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.io.internal.tools.FjsText;
import io.swarmshop.io.internal.tools.JobShopLibJson;
import io.swarmshop.io.internal.tools.LekinText;
import io.swarmshop.io.internal.tools.PrintedPairsText;
import io.swarmshop.table.Xlsx;
import io.swarmshop.table.internal.Survey;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds a file's format from its content, and reads it. */
public final class InstanceReader {
    /** The first format that recognises a file reads it. A new one needs only a line here. */
    private static final List<InstanceFormat> FORMATS = List.of(
            new JobShopLibJson(),
            new InstanceJson(),
            new LekinText(),
            new TardinessText(),
            new AssemblyText(),
            new UnrelatedText(),
            new SectionsText(),
            new FjsText(),
            new PrintedPairsText(),
            new TsplibText(),
            new CrossDockText(),
            new TableFormat(),
            new ShopText());

    private InstanceReader() {}

    /** The ways in which the file can be read, the likeliest first. {@code notes} is told what was assumed. */
    public static List<Reading> readings(Path file, ReadOptions options, Consumer<String> notes) {
        return readings(file, options, notes, survey -> {});
    }

    /** {@code survey} is told how far each sheet of a table was understood. */
    static List<Reading> readings(Path file, ReadOptions options, Consumer<String> notes, Consumer<Survey> survey) {
        return TextFile.parse(
                file,
                options.encoding(),
                notes,
                text -> readings(text, options, survey),
                (name, content, placedNotes) -> asStated(
                        TableFormat.ofWorkbook(Xlsx.read(content, placedNotes), name, options, placedNotes, survey),
                        options));
    }

    /** The same for text that is already at hand, such as the clipboard's. */
    public static List<Reading> readings(TextFile text, ReadOptions options) {
        return readings(text, options, survey -> {});
    }

    static List<Reading> readings(TextFile text, ReadOptions options, Consumer<Survey> survey) {
        InstanceFormat format = formatOf(text, options);
        return asStated(
                format instanceof TableFormat
                        ? TableFormat.ofText(text, options, survey)
                        : format.readings(text, options),
                options);
    }

    private static List<Reading> asStated(List<Reading> readings, ReadOptions options) {
        return options.alternatives() ? ParallelMachines.of(readings) : readings;
    }

    /** Text that no format knows is a table if the user gives its columns roles. */
    private static InstanceFormat formatOf(TextFile text, ReadOptions options) {
        if (!options.choices().blocks().isEmpty()) return new TableFormat();
        return FORMATS.stream()
                .filter(format -> format.recognises(text))
                .findFirst()
                .or(() -> !options.choices().describesATable() ? Optional.empty() : Optional.of(new TableFormat()))
                .orElseThrow(() -> new InputException(
                        "no instance found; expected SwarmShop's JSON, a table, or the layout of a public benchmark"));
    }
}
