package io.swarmshop.io.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Hints;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.table.Delimited;
import io.swarmshop.table.Table;
import io.swarmshop.table.Xlsx;
import io.swarmshop.table.internal.TableChoices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables and instances on one line each, so that a test can list many. */
final class Typed {
    private Typed() {}

    /** Rows end in "¶". The options are those of the command line, between semicolons: "Frist=due;machines". */
    static TablePreview preview(String rows, String options) {
        Map<String, String> columns = new LinkedHashMap<>();
        Optional<Hints.Rows> turned = Optional.empty();
        TableChoices more = TableChoices.NONE;
        for (String option : options.split(";", -1)) {
            int sign = option.indexOf('=');
            if (option.startsWith("--begins "))
                more = more.and(TableChoices.beginning(Clock.parse(option.substring("--begins ".length()))));
            else if (option.startsWith("--block "))
                more = more.withBlocks(List.of(option.substring("--block ".length())));
            else if (sign > 0) columns.put(option.substring(0, sign), option.substring(sign + 1));
            else if (!option.isEmpty()) turned = Optional.of(Hints.Rows.byId(option));
        }
        return TablePreview.ofText(
                text(rows),
                ReadOptions.of(new Hints(Optional.empty(), turned))
                        .with(TableChoices.ofColumns(columns).and(more)));
    }

    static String text(String rows) {
        return rows.replace('¶', '\n');
    }

    /** The instance, or else the fault. */
    static String outcome(TablePreview preview) {
        return preview.instance()
                .map(instance -> (instance instanceof JobShop ? "routes " : "")
                        + ((Shop) instance)
                                .jobs().stream()
                                        .map(job -> described(job, instance.machineNames()))
                                        .collect(Collectors.joining("; ")))
                .or(preview::fault)
                .orElseThrow();
    }

    private static String described(Job job, List<String> machines) {
        return job.name()
                + job.route().stream()
                        .map(step -> " " + machines.get(step.machine()) + ":" + Ticks.format(step.time()))
                        .collect(Collectors.joining())
                + (job.release() > 0 ? " r" + Ticks.format(job.release()) : "")
                + (job.hasDueDate() ? " d" + Ticks.format(job.due()) : "")
                + (job.weight() != Ticks.PER_UNIT ? " w" + Ticks.format(job.weight()) : "");
    }

    /** Each text is a sheet's name, a colon and its rows. */
    static Path workbook(Path folder, String... sheets) throws IOException {
        return Files.write(
                folder.resolve("book.xlsx"),
                Xlsx.write(Stream.of(sheets)
                        .map(sheet -> sheet.split(":", 2))
                        .map(parts -> Table.of(
                                parts[0], Delimited.block(text(parts[1]).replace(',', '\t'))))
                        .toList()));
    }
}
