package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.build.RoledSheets;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Vocabulary;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns by which the other sheets belong to the main one: those that the user named, or else those with the same values. */
final class Links {
    /** @param index -1 for the machines that head the columns */
    private record Column(Columns of, int index) {
        Cell heading() {
            return of.heading(Math.max(0, index));
        }

        boolean is(Heading meaning) {
            return index < 0 ? meaning == Heading.MACHINE : of.meaning(index).equals(Optional.of(meaning));
        }

        Set<String> values() {
            Stream<String> texts = index < 0
                    ? of.with(Heading.TIME).stream()
                            .map(column ->
                                    Measure.removedFrom(of.heading(column).text()))
                    : of.filled(index).stream().map(Cell::name);
            return texts.map(Spellings::asKey).collect(Collectors.toSet());
        }

        /** "JobId" is about orders, and so is "Id" on the sheet Jobs. */
        String subject() {
            if (index < 0) return KINDS.get(0);
            String text = Wording.says("id", heading())
                    ? heading().table().name().replaceFirst("(?i)^(tbl_?|t_)", "")
                    : heading().text();
            return KINDS.stream()
                    .filter(kind -> Wording.isOf(kind, text))
                    .findFirst()
                    .orElseGet(() -> Wording.withoutId(Vocabulary.bare(text)).replaceFirst("s$", ""));
        }
    }

    private record Link(Column from, SideSheet sheet, Column key) {}

    private static final List<String> KINDS = List.of("machine-word", "order", "product");
    private static final Set<Heading> NEVER_LINK = EnumSet.of(
            Heading.TIME,
            Heading.SETUP,
            Heading.ROUTE,
            Heading.DUE,
            Heading.RELEASE,
            Heading.WEIGHT,
            Heading.PRIORITY,
            Heading.QUANTITY,
            Heading.AFTER,
            Heading.FIGURE,
            Heading.STEP);
    private static final double LEAST_SHARE = 0.5;

    private final Columns main;
    private final List<Link> found = new ArrayList<>();
    private final List<Column> reached = new ArrayList<>();
    private final Set<Columns> ofMachines = new HashSet<>();
    private final List<SideSheet> unlinked;

    Links(Columns main, List<SideSheet> sides, List<Table> all, TableChoices choices) {
        this.main = main;
        // Work centres come first, so that their machines have the last word.
        unlinked = new ArrayList<>(sides.stream()
                .sorted(Comparator.comparing(side -> !Wording.isOf("centre", side.table.name())))
                .toList());
        reach(main);
        if (!main.has(Heading.MACHINE) && !main.has(Heading.ROUTE)) reached.add(new Column(main, -1));
        List<List<Column>> given = choices.links().entrySet().stream()
                .map(link -> List.of(named(link.getKey(), sides, all), named(link.getValue(), sides, all)))
                .toList();
        for (Optional<Link> next = next(given); next.isPresent(); next = next(given)) follow(next.get());
    }

    List<SideSheet> sheets() {
        return found.stream().map(Link::sheet).toList();
    }

    /** Whether there are orders whose routes are kept by product. */
    boolean goByProduct() {
        return found.stream()
                .anyMatch(link -> link.sheet.columns.has(Heading.JOB)
                        && link.key.subject().equals("product"));
    }

    List<RoledSheets.Link> settled(Consumer<String> notes) {
        for (SideSheet side : unlinked) if (side.describesJobs() && !side.columns.ignoresRest()) throw doubtAbout(side);
        for (Link link : found)
            notes.accept("the sheet \"" + link.sheet.table.name() + "\" is linked by "
                    + link.key.heading().quoted());
        return found.stream()
                .map(link -> new RoledSheets.Link(
                        Optional.of(link.from.heading()).filter(any -> link.from.index >= 0),
                        link.sheet.columns.meant(notes),
                        link.key.index))
                .toList();
    }

    private InputException doubtAbout(SideSheet side) {
        String name = side.table.name();
        Stream<Doubt.Answer> links = candidatesFor(side)
                .filter(link -> shareOf(link) == 1 && link.from.is(Heading.JOB))
                .limit(2)
                .map(link -> Doubt.Answer.of(
                        link.key.heading().quoted() + " is "
                                + link.from.heading().quoted(),
                        TableChoices.ofLink(link.from.of.keyOf(link.from.index), side.columns.keyOf(link.key.index))));
        return Doubt.refusal(
                "the sheet \"" + name + "\" says more about the jobs, but none of its columns is known to name them",
                Stream.concat(
                                links,
                                Stream.of(Doubt.Answer.role(
                                        "Leave the sheet out",
                                        TableChoices.onSheet(name, TableChoices.THE_REST),
                                        Role.IGNORE)))
                        .toList());
    }

    private Column named(String key, List<SideSheet> sides, List<Table> all) {
        Optional<String> sheet = GivenRoles.sheetOf(key, all)
                .map(Table::name)
                .filter(name -> !name.equals(main.grid.corner().table().name()));
        Columns columns = sheet.map(name -> sides.stream()
                        .filter(side -> side.table.name().equals(name))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException("the sheet \"" + name + "\" has no table that could be linked"))
                        .columns)
                .orElse(main);
        return new Column(columns, GivenRoles.columnOf(GivenRoles.withoutSheet(key, all), columns.grid.header()));
    }

    private Optional<Link> next(List<List<Column>> given) {
        return unlinked.stream()
                .flatMap(side -> {
                    List<List<Column>> own = given.stream()
                            .filter(pair -> pair.stream().anyMatch(column -> column.of == side.columns))
                            .toList();
                    if (own.isEmpty())
                        return candidatesFor(side)
                                .filter(this::isLikely)
                                .max(Comparator.comparingDouble(this::fitness))
                                .stream();
                    return own.stream()
                            .map(pair -> pair.get(0).of == side.columns
                                    ? new Link(pair.get(1), side, pair.get(0))
                                    : new Link(pair.get(0), side, pair.get(1)))
                            .filter(link -> link.from.of == main
                                    || sheets().stream().anyMatch(linked -> linked.columns == link.from.of));
                })
                .findFirst();
    }

    private Stream<Link> candidatesFor(SideSheet side) {
        if (side.columns.grid.header().size() < 2) return Stream.empty();
        return linkable(side.columns).flatMap(key -> reached.stream().map(from -> new Link(from, side, key)));
    }

    /** Any two columns of small numbers share values, so those need their headings to agree. */
    private boolean isLikely(Link link) {
        boolean namesThings = link.from.is(Heading.JOB) || link.from.is(Heading.MACHINE);
        boolean alike = link.from.subject().equals(link.key.subject())
                || (link.from.is(Heading.JOB)
                        && link.from.of == main
                        && link.from.index == 0
                        && link.key.index == 0
                        && main.grid.rows().size() == link.key.values().size()
                        && link.from
                                .heading()
                                .text()
                                .equalsIgnoreCase(link.key.heading().text())
                        && !link.sheet.describesMachines());
        return (alike || (namesThings && !link.key.of.holdsNumbers(link.key.index))) && shareOf(link) >= LEAST_SHARE;
    }

    private double fitness(Link link) {
        return 2 * shareOf(link)
                + (link.from
                                .heading()
                                .text()
                                .equalsIgnoreCase(link.key.heading().text())
                        ? 0.25
                        : 0)
                + (link.from.is(Heading.JOB) || link.from.is(Heading.MACHINE) ? 1 : 0)
                + (link.from.of == main ? 0.5 : 0);
    }

    private static double shareOf(Link link) {
        Set<String> from = link.from.values();
        Set<String> keys = link.key.values();
        return (double) keys.stream().filter(from::contains).count() / Math.max(1, Math.min(from.size(), keys.size()));
    }

    private void follow(Link link) {
        SideSheet side = link.sheet;
        unlinked.remove(side);
        boolean aboutMachines = link.from.is(Heading.MACHINE) || ofMachines.contains(link.from.of);
        if (!aboutMachines)
            side.settleAsJobs(
                    link.key.index,
                    link.from.is(Heading.JOB) || link.key.subject().equals("product"));
        else if (side.settleAsMachines(link.key.index)) ofMachines.add(side.columns);
        else return;
        side.columns.set(link.key.index, Heading.LINK);
        side.columns.link(link.key.index, link.from.heading());
        if (link.from.index >= 0) link.from.of.link(link.from.index, link.key.heading());
        found.add(link);
        linkable(side.columns).filter(column -> !column.equals(link.key)).forEach(reached::add);
    }

    private void reach(Columns columns) {
        linkable(columns).forEach(reached::add);
    }

    private static Stream<Column> linkable(Columns columns) {
        return columns
                .where(column ->
                        columns.meaning(column).filter(NEVER_LINK::contains).isEmpty())
                .stream()
                .map(column -> new Column(columns, column));
    }
}
