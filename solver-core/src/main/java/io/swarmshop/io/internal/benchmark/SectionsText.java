package io.swarmshop.io.internal.benchmark;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.PairRows;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text that labels each part: "Jobs: 4", "Machines: 3", "Processing times:" over a matrix, "Due dates:" over a row. */
public final class SectionsText implements InstanceFormat {
    private record Section(Line label, Cell title, List<Line> rows) {}

    private static final Pattern SIZE = Pattern.compile(
            "(?im)^\\h*+(?:(?:number|no\\.?|num|nb)[ _]?(?:of )?)?(jobs|machines|stages|n|m)\\h*+[:=]?\\s*+(\\d{1,9})\\h*+$");
    private static final Pattern LABEL = Pattern.compile("([^:=\\d]{1,60})[:=]?(.*)");
    private static final int OPENING = 400;

    @Override
    public boolean recognises(TextFile file) {
        return SIZE.matcher(file.text()
                                .substring(0, Math.min(OPENING, file.text().length())))
                        .results()
                        .map(size -> isJobs(size.group(1)))
                        .distinct()
                        .count()
                == 2;
    }

    @Override
    public List<Instance> read(TextFile file) {
        return readings(file, ReadOptions.NONE).get(0).instances();
    }

    @Override
    public List<Reading> readings(TextFile file, ReadOptions options) {
        List<Section> sections = sectionsOf(new Lines(file.text()));
        Map<Boolean, Section> sizes = new HashMap<>();
        sections.removeIf(section -> section.rows.isEmpty()
                || (section.rows.size() == 1
                        && SIZE.matcher(section.title.text() + " "
                                        + section.rows.get(0).text())
                                .matches()
                        && sizes.putIfAbsent(isJobs(section.title.text()), section) == null));
        if (sizes.size() < 2)
            throw new InputException("expected the numbers of jobs and of machines, each under its own label");
        Line jobsLine = requireNonNull(sizes.get(true)).rows.get(0);
        ShopHeader header = ShopHeader.checked(
                jobsLine,
                jobsLine.count(0, "jobs"),
                requireNonNull(sizes.get(false)).rows.get(0).count(0, "machines"),
                ShopHeader.Style.STACKED);
        Section times = take(
                        sections,
                        section -> Wording.means(section.title, Heading.TIME)
                                || (Wording.isAboutTimes(section.title.text())
                                        && Wording.meaningOf(section.title.text())
                                                .isEmpty()
                                        && !Wording.mentions("setup", section.title.text())))
                .orElseThrow(() -> new InputException("there is no section \"Processing times\""));
        Hints.Rows rows = header.jobs() == header.machines()
                ? options.hints().rows().orElse(Hints.Rows.JOBS)
                : times.rows.size() == header.jobs() ? Hints.Rows.JOBS : Hints.Rows.MACHINES;
        long[][] matrix = matrixOf(
                times,
                rows == Hints.Rows.JOBS ? header.jobs() : header.machines(),
                rows == Hints.Rows.JOBS ? header.machines() : header.jobs());
        Optional<Section> routes = take(
                sections,
                section -> rows == Hints.Rows.JOBS
                        && Wording.isAboutMachines(section.title.text())
                        && section.rows.size() == header.jobs());
        List<Job> jobs = new ArrayList<>(routes.map(section -> new PairRows(
                                section.rows,
                                matrixOf(section, header.jobs(), header.machines()),
                                matrix,
                                header.machines())
                        .jobs())
                .orElseGet(() -> ShopTable.jobsOfTimes(matrix, rows)));
        Map<Heading, BiFunction<Job, Long, Job>> fields =
                Map.of(Heading.DUE, Job::withDue, Heading.RELEASE, Job::withRelease, Heading.WEIGHT, Job::withWeight);
        fields.forEach((meaning, setter) -> take(sections, section -> Wording.means(section.title, meaning))
                .ifPresent(section -> {
                    long[][] values = matrixOf(section, header.jobs(), 1);
                    for (int job = 0; job < values.length; job++)
                        jobs.set(job, setter.apply(jobs.get(job), values[job][0]));
                }));
        if (!sections.isEmpty())
            throw sections.get(0)
                    .label
                    .fault(
                            "the section " + sections.get(0).title.quoted()
                                    + " is not one of processing times, machine order, release dates, due dates and weights; remove it, or put # before its lines");
        PossibleShop shop = PossibleShop.of(
                options.hints()
                        .problem()
                        .filter(Problem.OPEN_SHOP::equals)
                        .orElse(routes.isPresent() ? Problem.JOB_SHOP : Problem.FLOW_SHOP),
                rows,
                header.machines(),
                jobs);
        file.notes().accept("read as " + shop.description());
        return List.of(new Reading(shop.description(), List.of(shop.named(file.name())), false));
    }

    private static boolean isJobs(String label) {
        return label.matches("(?i).*jobs|n");
    }

    private static List<Section> sectionsOf(Lines lines) {
        List<Section> sections = new ArrayList<>();
        while (lines.hasNext()) {
            Line line = lines.next("a label");
            Matcher label = LABEL.matcher(line.text());
            if (!label.matches()) throw line.fault("expected a label such as \"Processing times:\"");
            List<Line> rows = new ArrayList<>();
            Line rest = new Line(line.number(), label.group(2).strip());
            if (rest.startsWithNumber() && rest.isAllNumbers()) rows.add(rest);
            rows.addAll(new NumberBlock(lines).takeAll());
            sections.add(new Section(
                    line, new Cell(Table.of("", List.of()), 0, 0, label.group(1).strip(), ""), rows));
        }
        return sections;
    }

    private static Optional<Section> take(List<Section> sections, Predicate<Section> wanted) {
        Optional<Section> found = sections.stream().filter(wanted).findFirst();
        found.ifPresent(sections::remove);
        return found;
    }

    private static long[] numbersOf(Section section) {
        return section.rows.stream()
                .flatMapToLong(row -> Arrays.stream(row.ticks()))
                .toArray();
    }

    /** A single column may be written as a row. */
    private static long[][] matrixOf(Section section, int rows, int width) {
        long[] numbers = numbersOf(section);
        if (numbers.length != rows * width
                || (width > 1 && section.rows.stream().anyMatch(row -> row.width() != width)))
            throw section.label.fault(
                    "expected " + (width == 1 ? Names.count(rows, "number") : Names.count(rows, "row") + " of " + width)
                            + " under " + section.title.quoted());
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.copyOfRange(numbers, row * width, (row + 1) * width))
                .toArray(long[][]::new);
    }
}
