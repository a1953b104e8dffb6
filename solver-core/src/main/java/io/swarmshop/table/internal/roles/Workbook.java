package io.swarmshop.table.internal.roles;

import io.swarmshop.table.Table;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which sheet of a workbook holds the times, and which others could belong to it. */
public final class Workbook {
    /** Sheets of these names are read by their names, and never linked. */
    private static final List<Part> OF_THEIR_OWN =
            List.of(Part.BREAKS, Part.CHANGEOVERS, Part.FAMILIES, Part.FIXED, Part.SETUPS, Part.INSTANCE);

    public final Table main;
    private final List<Table> sheets;
    private final TableChoices choices;
    private final boolean isDescribed;

    public Workbook(List<Table> sheets, TableChoices choices) {
        this.sheets = sheets;
        this.choices = choices;
        isDescribed = sheets.stream().anyMatch(sheet -> Part.INSTANCE.names(sheet) || Part.SETUPS.names(sheet));
        List<Table> wanted = sheets.stream().filter(sheet -> !isLeftOut(sheet)).toList();
        List<SideSheet> tables = sides(List.of(), note -> {});
        main = Stream.of(
                        wanted.stream()
                                .filter(sheet -> sheets.size() > 1
                                        && choices.columns().entrySet().stream()
                                                .anyMatch(choice ->
                                                        choice.getValue().startsWith(Role.TIME.id())
                                                                && GivenRoles.sheetOf(choice.getKey(), sheets)
                                                                        .equals(Optional.of(sheet)))),
                        wanted.stream().filter(Part.ROUTES::names),
                        tables.stream().filter(SideSheet::holdsOperations).map(side -> side.table),
                        tables.stream()
                                .filter(side -> side.holdsTimes() && !side.describesMachines())
                                .sorted(Comparator.comparing((SideSheet side) ->
                                                !Part.JOBS.names(side.table) || side.unknownNumbers() < 2)
                                        .thenComparing(side -> side.describesJobs()
                                                && side.unknownNumbers() < 2
                                                && !side.columns.has(Heading.TIME)))
                                .map(side -> side.table),
                        wanted.stream().filter(Part.JOBS::names),
                        wanted.stream().filter(sheet -> Stream.of(Part.values()).noneMatch(part -> part.names(sheet))))
                .flatMap(found -> found)
                .findFirst()
                .orElse(sheets.get(0));
    }

    /** Whether some sheets only say more about the one that has the times. */
    boolean hasCompanions() {
        List<SideSheet> all = sides(List.of(), note -> {});
        long withOperations = all.stream().filter(SideSheet::holdsOperations).count();
        List<SideSheet> others = all.stream()
                .filter(side ->
                        !side.table.equals(main) && side.columns.grid.header().size() > (side.isCalendar() ? 0 : 1))
                .toList();
        Predicate<SideSheet> standsAlone = side -> side.holdsOperations()
                || side.unknownNumbers() > 1
                || (withOperations == 0
                        && side.holdsTimes()
                        && (!side.describesJobs() || side.columns.has(Heading.TIME)));
        return others.stream()
                        .noneMatch(side -> standsAlone.test(side)
                                && !(withOperations == 1 && (side.describesJobs() || side.describesMachines())))
                && others.stream()
                        .anyMatch(side -> withOperations == 1
                                || side.isCalendar()
                                || side.describesJobs()
                                || side.describesMachines());
    }

    /** The tables on all but the given sheets. */
    List<SideSheet> sides(List<Table> taken, Consumer<String> notes) {
        if (isDescribed || sheets.size() == 1) return List.of();
        return sheets.stream()
                .filter(sheet -> !taken.contains(sheet)
                        && !isLeftOut(sheet)
                        && OF_THEIR_OWN.stream().noneMatch(part -> part.names(sheet)))
                .flatMap(sheet -> SideSheet.of(
                        sheet,
                        taken.isEmpty() ? GivenRoles.NONE : GivenRoles.on(sheet, false, sheets, choices),
                        note -> notes.accept(sheet.name() + ": " + note))
                        .stream())
                .toList();
    }

    /** The user ignored "the rest" of a sheet of which nothing else is said. */
    private boolean isLeftOut(Table sheet) {
        return Stream.of(
                        choices.columns().keySet(),
                        choices.links().keySet(),
                        choices.links().values())
                .flatMap(Collection::stream)
                .filter(key -> GivenRoles.sheetOf(key, sheets)
                        .filter(named -> named.name().equals(sheet.name()))
                        .isPresent())
                .map(key -> GivenRoles.withoutSheet(key, sheets))
                .toList()
                .equals(List.of(TableChoices.THE_REST));
    }
}
