package io.swarmshop.app.instances;

import io.swarmshop.app.controls.Action;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.table.Page;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The items of the menu at the head of a column: its role, its unit, and the column of another sheet that it links to. */
record RoleMenu(Supplier<ChoiceEdits> edits, Consumer<ReadOptions> chosen) {
    private static final Set<Role> OF_OTHER_SHEETS = EnumSet.of(Role.DAYS, Role.FROM, Role.TO, Role.HOLIDAY, Role.LINK);
    private static final Set<Role> RARE = EnumSet.of(Role.RANK, Role.FAMILY, Role.UNITS);
    private static final List<String> TIME_UNITS = List.of(
            "s Seconds",
            "min Minutes",
            "h Hours",
            "days Days",
            "s/pc Seconds a piece",
            "min/pc Minutes a piece",
            "h/pc Hours a piece",
            "pc/h Pieces an hour",
            "h:mm 1:30 is hours and minutes",
            "m:ss 1:30 is minutes and seconds");
    private static final List<String> DATE_UNITS = List.of(
            "dmy Dates, day first",
            "mdy Dates, month first",
            "serial Dates as a spreadsheet counts them",
            "min Minutes from the start",
            "h Hours from the start",
            "days Days from the start");
    private static final int MOST_LINKS = 25;

    List<MenuItem> itemsFor(int index) {
        ChoiceEdits now = edits.get();
        List<Survey> others = now.preview().sheets().stream()
                .filter(other -> !other.equals(now.sheet()) && !other.turned())
                .toList();
        Menu more = new Menu("More roles");
        List<MenuItem> items = new ArrayList<>();
        for (Role role : Role.values()) {
            if (OF_OTHER_SHEETS.contains(role) && now.isMain()) continue;
            (RARE.contains(role) || OF_OTHER_SHEETS.contains(role) ? more.getItems() : items)
                    .add(item("role-" + role.id(), role.title(), edit -> edit.role(index, role)));
        }
        items.add(more);
        items.add(new SeparatorMenuItem());
        Role role = now.sheet().roles().getOrDefault(index, Role.TIME);
        Menu units = new Menu("Unit");
        for (String unit : role == Role.DUE || role == Role.RELEASE ? DATE_UNITS : TIME_UNITS) {
            String[] idAndTitle = unit.split(" ", 2);
            units.getItems()
                    .add(item(
                            "unit-" + idAndTitle[0].replaceAll("\\W", "-"),
                            idAndTitle[1],
                            edit -> edit.unit(index, idAndTitle[0])));
        }
        units.setDisable(
                !EnumSet.of(Role.TIME, Role.SETUP, Role.DUE, Role.RELEASE).contains(role));
        items.add(units);
        if (!others.isEmpty() && !now.sheet().turned())
            items.add(new Menu(
                    "Has the same values as",
                    null,
                    others.stream().map(other -> linksTo(other, index)).toArray(MenuItem[]::new)));
        return items;
    }

    private Menu linksTo(Survey other, int index) {
        List<String> header = other.cells().get(Math.max(0, other.headerRow()));
        Menu menu = new Menu(other.sheet());
        menu.setMnemonicParsing(false);
        IntStream.range(0, header.size())
                .filter(column -> !header.get(column).isBlank())
                .limit(MOST_LINKS)
                .forEach(column -> menu.getItems()
                        .add(item(
                                "link-" + column,
                                Page.letters(column) + "  " + header.get(column),
                                edit -> edit.link(index, other, column))));
        return menu;
    }

    private MenuItem item(String id, String text, Function<ChoiceEdits, ReadOptions> edit) {
        MenuItem item = new Action(id, text, () -> chosen.accept(edit.apply(edits.get()))).menuItem();
        item.setMnemonicParsing(false);
        return item;
    }
}
