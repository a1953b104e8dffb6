package io.swarmshop.table.internal.build;

import io.swarmshop.model.Breaks;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sheets that a flexible job shop has beyond a job shop's: its families, changeovers and breaks. */
final class FlexibleSheets {
    private FlexibleSheets() {}

    /** By job: the first cell that names its family. */
    static List<Optional<Cell>> familiesOf(Roster jobs, Stream<Grid> grids) {
        List<Optional<Cell>> families = new ArrayList<>(Collections.nCopies(jobs.size(), Optional.empty()));
        for (Grid grid : grids.filter(grid -> grid.has(Heading.FAMILY)).toList()) {
            int jobColumn = Math.max(0, grid.find(Heading.JOB));
            int column = grid.find(Heading.FAMILY);
            for (List<Cell> row : grid.rows()) {
                Cell family = row.get(column);
                int job = jobs.indexOf(row.get(jobColumn));
                if (family.isNothing()) continue;
                Cell first = families.get(job).orElse(family);
                if (!first.name().equals(family.name()))
                    throw family.fault("the same job has " + first.quoted() + " in " + first.place());
                families.set(job, Optional.of(first));
            }
        }
        return families;
    }

    static FlexibleJobShop read(String name, RouteTable table, Sources sources, Conditions workshop) {
        List<Cell> mentioned =
                table.families().stream().flatMap(Optional::stream).toList();
        Roster families = sources.sheet(Part.FAMILIES)
                .map(sheet -> Roster.listed("family", Grid.of(sheet).column(0)))
                .orElseGet(() -> Roster.mentioned("family", mentioned));
        List<FlexibleJob> jobs = new ArrayList<>();
        for (FlexibleJob job : table.flexibleJobs()) {
            Optional<Cell> family = table.families().get(jobs.size());
            if (family.isEmpty() && !mentioned.isEmpty())
                throw mentioned
                        .get(0)
                        .fault("this job has a family, so \"" + job.job().name() + "\" needs one too");
            jobs.add(new FlexibleJob(
                    job.job(), job.steps(), family.map(families::indexOf).orElse(0)));
        }
        Roster machines = new Roster("machine", table.machineNames());
        List<Setups> setups = setups(
                rowsOf(sources, Part.CHANGEOVERS, Heading.MACHINE, Heading.FROM, Heading.TO, Heading.TIME),
                machines,
                families);
        List<Breaks> breaks = breaks(
                rowsOf(sources, Part.BREAKS, Heading.MACHINE, Heading.FROM, Heading.TO), machines, workshop.times());
        return new FlexibleJobShop(
                name,
                IntStream.range(0, machines.size())
                        .mapToObj(machine -> new FlexibleJobShop.Machine(
                                table.machineNames().get(machine), setups.get(machine), breaks.get(machine)))
                        .toList(),
                jobs,
                families.names(),
                workshop.read(table, machines));
    }

    static List<List<Cell>> rowsOf(Sources sources, Part part, Heading... headings) {
        return sources.sheet(part)
                .map(Grid::of)
                .map(grid -> {
                    grid.noteOthers(sources.notes(), headings);
                    int[] columns = Stream.of(headings).mapToInt(grid::require).toArray();
                    return grid.rows().stream()
                            .map(row ->
                                    Arrays.stream(columns).mapToObj(row::get).toList())
                            .toList();
                })
                .orElse(List.of());
    }

    private static List<Setups> setups(List<List<Cell>> rows, Roster machines, Roster families) {
        if (rows.isEmpty()) return Collections.nCopies(machines.size(), Setups.NONE);
        if (families.size() == 0)
            throw rows.get(0).get(2).fault("no job has a family yet; give each one in the column Family of the jobs");
        SizeLimits.requireSetups((long) machines.size() * families.size() * families.size());
        long[][][] between = new long[machines.size()][families.size()][families.size()];
        long[][] first = new long[machines.size()][families.size()];
        for (List<Cell> row : rows) {
            for (int machine : meantBy(row.get(0), machines))
                (row.get(1).isNothing() ? first[machine] : between[machine][families.indexOf(row.get(1))])
                                [families.indexOf(row.get(2))] =
                        row.get(3).ticks();
        }
        return IntStream.range(0, machines.size())
                .mapToObj(machine -> new Setups(between[machine], first[machine]))
                .toList();
    }

    private static List<Breaks> breaks(List<List<Cell>> rows, Roster machines, TimeText times) {
        List<Breaks> breaks = new ArrayList<>(Collections.nCopies(machines.size(), Breaks.NONE));
        for (List<Cell> row : rows) {
            long from = row.get(1).moment(times);
            long to = row.get(2).moment(times);
            for (int machine : meantBy(row.get(0), machines))
                breaks.set(
                        machine,
                        row.get(2)
                                .placing(() -> new Breaks(Stream.concat(
                                                breaks.get(machine).spans().stream(),
                                                Stream.of(new Breaks.Span(from, to)))
                                        .toList())));
        }
        return breaks;
    }

    /** An empty cell means every machine. */
    private static int[] meantBy(Cell machine, Roster machines) {
        return machine.isNothing()
                ? IntStream.range(0, machines.size()).toArray()
                : new int[] {machines.indexOf(machine)};
    }
}
