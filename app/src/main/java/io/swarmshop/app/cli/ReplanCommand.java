package io.swarmshop.app.cli;

import io.swarmshop.app.export.HandOverPdf;
import io.swarmshop.app.export.Paper;
import io.swarmshop.app.workshop.Replanning;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.internal.RealShops;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.run.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replan",
        description = "Fix a plan's past in its instance, add what has happened, and if asked find the new plan.")
final class ReplanCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "The plan in hand, as solve --out writes it.")
    Path file = Path.of("");

    @Option(
            names = "--now",
            required = true,
            paramLabel = "T",
            description = "A number or, with a clock, a date and time such as 2027-03-02T09:00.")
    String now = "";

    @Option(names = "--down", paramLabel = "MACHINE=FROM..TO", description = "A breakdown. May be repeated.")
    List<String> downs = new ArrayList<>();

    @Option(
            names = "--rush",
            paramLabel = "JOB=DUE",
            description = "One more of this job, and of its parts. May be repeated.")
    List<String> rushes = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = ConvertCommand.OUT_HELP)
    @Nullable
    Path out;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "Also search from the plan in hand, and save the new plan as .json, .csv, .xlsx or .pdf.")
    @Nullable
    Path plan;

    @Option(
            names = "--objective",
            paramLabel = "ID",
            description = "What that search minimises. Default: weighted-tardiness, or with no due dates the makespan.")
    @Nullable
    String objective;

    @Option(names = "--time", paramLabel = "TIME", description = "How long it searches. Default: 3s.")
    @Nullable
    String time;

    ReplanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (out != null) Terminal.formatOf(out);
        if (plan != null && !isPdf(plan)) Terminal.formatOf(plan);
        Objective asked = objective == null ? null : Objective.byId(objective);
        Limits limits = Limits.NONE.withTime(time == null ? Replanning.USUAL_TIME : Limits.parseTime(time));
        if (!(choice.load(terminal) instanceof FlexibleJobShop shop))
            throw new InputException(
                    "only a flexible job shop can be replanned; in the window, Instance > Make it a real shop turns another into one");
        Schedule read = SaveFormat.readSchedule(shop, file);
        Checker.faults(shop, read).stream().findFirst().ifPresent(fault -> {
            throw new InputException(file + " is no plan for " + shop.name() + ": " + fault);
        });
        Schedule inHand = Edits.completed(shop, read);
        long present = moment("--now", now, shop, 0);
        FlexibleJobShop changed = RealShops.replanned(
                shop,
                inHand,
                present,
                downs.stream().map(down -> downOf(down, shop, present)).toList());
        for (String rush : rushes) {
            Matcher parts = match("--rush", "(.+)=(.+)", "JOB=DUE", rush);
            changed = RealShops.withRushOrder(
                    changed,
                    indexOf("job", parts.group(1), shop.jobNames()),
                    moment("--rush", parts.group(2), shop, present));
        }
        terminal.deliver(changed, out);
        if (plan == null) return;
        Objective aim = asked != null
                ? asked
                : changed.isAlwaysZero(Objective.TARDINESS) ? Objective.MAKESPAN : Objective.WEIGHTED_TARDINESS;
        Replanning found = Replanning.of(shop, inHand, changed, aim, limits);
        SafeFiles.write(
                plan,
                isPdf(plan)
                        ? HandOverPdf.of(changed, found.plan(), shop.name(), Paper.usual())
                        : SaveFormat.of(plan).write(changed, found.plan()));
        terminal.note("Wrote the new plan to " + plan + ". " + found.changes());
    }

    private static boolean isPdf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
    }

    private static RealShops.Down downOf(String text, Shop shop, long present) {
        Matcher parts = match("--down", "(.+)=(.+?)\\.\\.(.+)", "MACHINE=FROM..TO", text);
        return new RealShops.Down(
                indexOf("machine", parts.group(1), shop.machineNames()),
                moment("--down", parts.group(2), shop, present),
                moment("--down", parts.group(3), shop, present));
    }

    private static Matcher match(String option, String pattern, String form, String text) {
        Matcher parts = Pattern.compile(pattern).matcher(text);
        if (!parts.matches()) throw new InputException(option + " takes " + form + ", not \"" + text + "\"");
        return parts;
    }

    private static int indexOf(String noun, String name, List<String> names) {
        return names.indexOf(names.contains(name) ? name : Ids.find(noun, name, names, each -> each));
    }

    private static long moment(String option, String text, Shop shop, long from) {
        try {
            return TimeText.of(shop).parse(text, from);
        } catch (InputException fault) {
            throw new InputException(option + ": " + fault.getMessage(), fault);
        }
    }
}
