package io.swarmshop.io.internal.tools;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.Routes;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LEKIN's pair of files, opened from either: the jobs in a .job file and the workcenters in a .mch file. */
public final class LekinText implements InstanceFormat {
    private static final Pattern JOBS_FILE = Pattern.compile("(?im)^\\h*+Oper\\h*+:[^;\\n]*+;");
    private static final Pattern MACHINES_FILE =
            Pattern.compile("(?i)\\s*+(Ordinary|Flexible|Single)\\h*+:?\\s++(Workcenter|Workstation|Machine)\\h*+:");
    private static final Pattern JOB_SHOP = Pattern.compile("(?im)^\\h*+Shop\\h*+:\\h*+Job");

    /** A job, with the setup class of each of its operations. */
    private record Routed(Job job, List<String> statuses, Line line) {}

    @Override
    public boolean recognises(TextFile file) {
        return JOBS_FILE.matcher(file.text()).find()
                || MACHINES_FILE.matcher(file.text()).lookingAt();
    }

    @Override
    public List<Instance> read(TextFile file) {
        if (MACHINES_FILE.matcher(file.text()).lookingAt()) {
            List<LekinWorkcenter> centres = LekinWorkcenter.allOf(file);
            Path jobs = file.partner("job")
                    .orElseThrow(() -> new InputException("this is half of a LEKIN instance; its jobs belong in "
                            + file.name() + ".job in the same folder, which is missing"));
            return TextFile.parse(jobs, file.notes(), text -> List.of(shop(text, centres)));
        }
        return List.of(shop(
                file,
                file.partner("mch")
                        .map(machines -> TextFile.parse(machines, file.notes(), LekinWorkcenter::allOf))
                        .orElseGet(() -> namedIn(file))));
    }

    private static List<LekinWorkcenter> namedIn(TextFile file) {
        file.notes()
                .accept("there is no " + file.name()
                        + ".mch beside it, so each workcenter is taken as one machine without setups");
        return jobRecords(file).stream()
                .flatMap(job -> job.all("oper"))
                .map(oper -> partsOf(oper)[0])
                .distinct()
                .map(LekinWorkcenter::plain)
                .toList();
    }

    private static List<LekinRecord> jobRecords(TextFile file) {
        List<LekinRecord> records = LekinRecord.allOf(file.text(), Set.of("job"));
        if (records.isEmpty()) throw new InputException("there is no Job line");
        SizeLimits.requireAtMost(records.size(), SizeLimits.MAX_JOBS, "jobs");
        return records;
    }

    private static Instance shop(TextFile file, List<LekinWorkcenter> centres) {
        List<LekinRecord> records = jobRecords(file);
        boolean hasDueDates =
                records.stream().flatMap(job -> job.first("due").stream()).anyMatch(due -> due.ticks() > 0);
        List<String> names = centres.stream().map(LekinWorkcenter::name).toList();
        List<Routed> routed = records.stream()
                .map(record -> routed(record, names, hasDueDates))
                .toList();
        List<Job> jobs = routed.stream().map(Routed::job).toList();
        boolean inLine = Routes.visitAllInTurn(jobs, names.size())
                && (names.size() == 1 || !JOB_SHOP.matcher(file.text()).find());
        boolean parallel = centres.stream().anyMatch(centre -> centre.machines().size() > 1);
        boolean startsLate = centres.stream()
                .flatMap(centre -> centre.machines().stream())
                .anyMatch(machine -> machine.release() > 0);
        boolean setups = IntStream.range(0, centres.size())
                .anyMatch(machine -> needsSetups(centres.get(machine), machine, routed));
        if (!setups && !startsLate) {
            if (!parallel)
                return inLine ? new FlowShop(file.name(), names, jobs) : new JobShop(file.name(), names, jobs);
            if (inLine)
                return FlexibleLine.hybrid(
                        file.name(),
                        names,
                        centres.stream().map(centre -> centre.machines().size()).toList(),
                        jobs);
        }
        for (Routed each : routed) {
            if (setups && Set.copyOf(each.statuses()).size() > 1)
                throw each.line()
                        .fault("the status of " + each.job().name()
                                + " changes along its route, and SwarmShop has one setup class for a job");
        }
        if (inLine && !parallel && !startsLate) return cell(file.name(), centres, routed);
        return LekinFlexibleShop.of(
                file.name(),
                centres,
                jobs,
                setups ? routed.stream().map(each -> each.statuses().get(0)).toList() : List.of());
    }

    private static Routed routed(LekinRecord record, List<String> centres, boolean hasDueDates) {
        List<Job.Step> route = new ArrayList<>();
        List<String> statuses = new ArrayList<>();
        record.all("oper").forEachOrdered(oper -> {
            String[] parts = partsOf(oper);
            if (!centres.contains(parts[0]))
                throw oper.line().fault("\"" + parts[0] + "\" is not among the workcenters");
            route.add(new Job.Step(centres.indexOf(parts[0]), oper.line().ticks(parts[1])));
            statuses.add(parts.length > 2 && !parts[2].isEmpty() ? parts[2] : LekinWorkcenter.USUAL_STATUS);
        });
        if (route.isEmpty()) throw record.opening().line().fault(record.name() + " has no Oper line");
        Job job = new Job(
                record.name(),
                route,
                record.first("release").map(LekinRecord.Field::ticks).orElse(0L),
                record.first("due")
                        .filter(any -> hasDueDates)
                        .map(LekinRecord.Field::ticks)
                        .orElse(Job.NEVER_DUE),
                record.first("weight").map(LekinRecord.Field::ticks).orElse(Ticks.PER_UNIT));
        return new Routed(job, statuses, record.opening().line());
    }

    private static String[] partsOf(LekinRecord.Field oper) {
        String[] parts = oper.value().split("\\s*;\\s*", -1);
        if (parts.length < 2) throw oper.line().fault("expected WORKCENTER;TIME;STATUS");
        return parts;
    }

    private static boolean needsSetups(LekinWorkcenter centre, int machine, List<Routed> jobs) {
        Set<String> used = new HashSet<>();
        for (Routed each : jobs) {
            for (int step = 0; step < each.statuses().size(); step++) {
                if (each.job().route().get(step).machine() == machine)
                    used.add(each.statuses().get(step));
            }
        }
        return Stream.concat(used.stream(), centre.statuses().stream())
                .anyMatch(from -> used.stream().anyMatch(to -> centre.setup(from, to) > 0));
    }

    /** LEKIN may split a class, and a cell may not split a family, so each job is a family of its own. */
    private static FlowCell cell(String name, List<LekinWorkcenter> centres, List<Routed> routed) {
        SizeLimits.requireSetups((long) routed.size() * routed.size() * centres.size());
        List<String> classes =
                routed.stream().map(each -> each.statuses().get(0)).toList();
        List<Setups> setups = centres.stream()
                .map(centre -> {
                    Function<String, long[]> from = before -> classes.stream()
                            .mapToLong(to -> centre.setup(before, to))
                            .toArray();
                    return new Setups(
                            classes.stream().map(from).toArray(long[][]::new),
                            from.apply(centre.statuses().get(0)));
                })
                .toList();
        List<Job> jobs = routed.stream().map(Routed::job).toList();
        return new FlowCell(
                name,
                centres.stream().map(LekinWorkcenter::name).toList(),
                jobs,
                jobs.stream().map(Job::name).toList(),
                IntStream.range(0, jobs.size()).toArray(),
                setups);
    }
}
