package io.swarmshop.io.internal.tools;

import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.Routes;
import io.swarmshop.io.internal.json.JsonWrapping;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.flexible.FlexibleJob;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON of the Python package job_shop_lib: one instance, a list of them, or a map from names to them. */
public final class JobShopLibJson implements InstanceFormat {
    private static final String DURATIONS = "duration_matrix";

    @Override
    public boolean recognises(TextFile file) {
        return JsonWrapping.holdsJson(file.text())
                && Pattern.compile("(?<!\\\\)\"" + DURATIONS + "\"\\s*:")
                        .matcher(file.text())
                        .find();
    }

    @Override
    public List<Instance> read(TextFile file) {
        JsonValue root = JsonValue.parse(file.text());
        if (root.isList()) {
            List<JsonValue> items = root.items().toList();
            return IntStream.range(0, items.size())
                    .mapToObj(index -> instance(items.get(index), file.name() + "-" + (index + 1)))
                    .toList();
        }
        if (root.optional(DURATIONS).isPresent()) return List.of(instance(root, file.name()));
        return root.fields().entrySet().stream()
                .map(entry -> instance(entry.getValue(), entry.getKey()))
                .toList();
    }

    private static Instance instance(JsonValue root, String fallbackName) {
        root.allowOnly(
                "name",
                DURATIONS,
                "machines_matrix",
                "metadata",
                "release_dates_matrix",
                "due_dates_matrix",
                "deadlines_matrix");
        JsonValue matrix = root.field(DURATIONS);
        SizeLimits.require(
                matrix.size(), 1, matrix.items().mapToLong(JsonValue::size).sum());
        List<List<JsonValue>> durations =
                matrix.items().map(row -> row.items().toList()).toList();
        if (durations.isEmpty()) throw matrix.fault("there must be at least one job");
        List<List<JsonValue>> machines = shapedLike(durations, root.field("machines_matrix"));
        Function<String, Optional<List<List<JsonValue>>>> dates =
                field -> root.optional(field).map(each -> shapedLike(durations, each));
        dates.apply("deadlines_matrix").stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(cell -> !cell.isNull())
                .findFirst()
                .ifPresent(deadline -> {
                    throw deadline.fault(
                            "SwarmShop has no hard deadlines; make it a due date of the job's last operation");
                });
        Optional<List<List<JsonValue>>> releases = dates.apply("release_dates_matrix");
        Optional<List<List<JsonValue>>> dues = dates.apply("due_dates_matrix");

        List<FlexibleJob> jobs = new ArrayList<>();
        for (int index = 0; index < durations.size(); index++) {
            List<List<Job.Step>> route = new ArrayList<>();
            for (JsonValue time : durations.get(index))
                route.add(options(machines.get(index).get(route.size()), time));
            if (route.isEmpty()) throw matrix.fault("job " + (index + 1) + " has no operations");
            Job job = FlexibleJob.of("J" + (index + 1), route).job();
            if (releases.isPresent())
                job = job.withRelease(release(releases.get().get(index), job));
            if (dues.isPresent()) job = job.withDue(due(dues.get().get(index)));
            jobs.add(new FlexibleJob(job, route, 0));
        }
        int count = 1
                + jobs.stream()
                        .flatMap(job -> job.steps().stream())
                        .flatMap(List::stream)
                        .mapToInt(Job.Step::machine)
                        .max()
                        .orElseThrow();
        return Routes.routed(
                root.optional("name")
                        .map(JsonValue::text)
                        .filter(name -> !name.isBlank())
                        .orElse(fallbackName),
                Names.numbered("M", count),
                jobs);
    }

    private static List<List<JsonValue>> shapedLike(List<List<JsonValue>> durations, JsonValue matrix) {
        if (matrix.size() != durations.size())
            throw matrix.fault(Names.count(matrix.size(), "row") + " for " + Names.count(durations.size(), "job"));
        List<List<JsonValue>> rows = new ArrayList<>();
        for (JsonValue row : matrix.items().toList()) {
            int operations = durations.get(rows.size()).size();
            if (row.size() != operations)
                throw row.fault(Names.count(row.size(), "entry") + " for " + Names.count(operations, "operation"));
            rows.add(row.items().toList());
        }
        return rows;
    }

    /** An operation has one time, whichever of its machines does it. */
    private static List<Job.Step> options(JsonValue entry, JsonValue time) {
        if (entry.isList() && entry.size() == 0) throw entry.fault("the operation has no machine");
        return (entry.isList() ? entry.items() : Stream.of(entry))
                .map(machine -> new Job.Step(machine(machine), time.ticks()))
                .distinct()
                .toList();
    }

    private static int machine(JsonValue only) {
        long machine = only.whole(0);
        if (machine >= SizeLimits.MAX_MACHINES)
            throw only.fault("machines count from 0 to at most " + (SizeLimits.MAX_MACHINES - 1));
        return (int) machine;
    }

    /** A later operation's release is harmless if the job cannot get there sooner anyway. */
    private static long release(List<JsonValue> row, Job job) {
        long release = row.get(0).isNull() ? 0 : row.get(0).ticks();
        long earliest = release;
        for (int step = 1; step < row.size(); step++) {
            earliest += job.time(step - 1);
            if (!row.get(step).isNull() && row.get(step).ticks() > earliest)
                throw row.get(step).fault("SwarmShop has a release date for a job, but not for its later operations");
        }
        return release;
    }

    private static long due(List<JsonValue> row) {
        JsonValue last = row.get(row.size() - 1);
        long due = last.isNull() ? Job.NEVER_DUE : last.ticks();
        for (JsonValue earlier : row) {
            if (!earlier.isNull() && earlier.ticks() != due)
                throw earlier.fault("SwarmShop has a due date for a job, but not for its earlier operations");
        }
        return due;
    }
}
