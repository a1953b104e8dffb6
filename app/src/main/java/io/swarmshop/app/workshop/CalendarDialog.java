package io.swarmshop.app.workshop;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.NeedsPause;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The clock, the shifts and the holidays. For any other shop, confirming makes it a real one. */
final class CalendarDialog extends Form {
    private static final LocalTime MORNING = LocalTime.of(6, 0);
    private static final int SHIFT_HOURS = 8;

    private final Session session;
    private final Opening opening;
    private final FlexibleJobShop shop;
    private final TextField start;
    private final ComboBox<Clock.Unit> unit = Nodes.comboBox("Unit of the times", each -> Ids.of(each) + "s");
    private final VBox shifts = Nodes.section();
    private final TextField holidays;
    private final CheckBox pause;
    private final CheckBox awaiting;
    private final BooleanProperty needsPause = new SimpleBooleanProperty();

    CalendarDialog(Session session, Opening opening, FlexibleJobShop shop) {
        super(
                shop.workshop().clock().isPresent()
                        ? "Calendar of " + shop.name()
                        : "Make " + shop.name() + " a real shop");
        this.session = session;
        this.opening = opening;
        this.shop = shop;
        WorkCalendar calendar = shop.workshop().calendar();
        Clock clock = calendar.clock()
                .orElseGet(() -> new Clock(
                        LocalDate.now(ZoneId.systemDefault())
                                .with(TemporalAdjusters.next(DayOfWeek.MONDAY))
                                .atTime(MORNING),
                        Clock.Unit.MINUTE));
        start = field("calendar-start", "Time 0", Clock.write(clock.start()), 11);
        unit.setId("calendar-unit");
        unit.getItems().setAll(Clock.Unit.values());
        unit.setValue(clock.unit());
        holidays = field(
                "calendar-holidays",
                "Holidays",
                calendar.holidays().stream().map(LocalDate::toString).collect(Collectors.joining(", ")),
                20);
        holidays.setPromptText(clock.start().toLocalDate().plusDays(7) + ", …");
        pause = tick(
                "calendar-pause",
                "Work pauses over time off, and resumes",
                calendar.pause() || calendar.clock().isEmpty());
        awaiting = tick("calendar-awaiting", "A setup waits for its job", shop.setupAwaitsJob());
        calendar.shifts().forEach(shift -> add(ShiftRow.ALL_MACHINES, shift));
        calendar.ownShifts().forEach((machine, own) -> own.forEach(shift -> add(machine, shift)));
        if (calendar.clock().isEmpty()) useShifts(1);
        ScrollPane list = Nodes.scrolling(shifts);
        list.setPrefViewportHeight(132);
        setRows(
                Nodes.row(lead("Time 0 is"), start, Nodes.gap(), Nodes.label("and the times are in"), unit),
                Nodes.row(
                        lead("Shifts"),
                        new Action("calendar-one-shift", "One shift, Monday to Friday", () -> useShifts(1)).button(),
                        new Action("calendar-two-shifts", "Two shifts", () -> useShifts(2)).button(),
                        new Action("calendar-add-shift", "Add a shift", () -> add(ShiftRow.ALL_MACHINES, usualShift(0)))
                                .withIcon(Feather.PLUS)
                                .button()),
                list,
                Nodes.paragraph(
                        "A machine's own shifts replace the shop's. With none it never stops. Due dates count from time 0, nights too.",
                        "caption"),
                Nodes.row(lead("Holidays"), Nodes.growing(holidays)),
                Nodes.row(pause, Nodes.gap(), awaiting));
        addAtLeft(Nodes.shownWhen(
                needsPause,
                new Action("calendar-turn-pause-on", "Turn pausing on", () -> {
                            pause.setSelected(true);
                            confirm();
                        })
                        .button()));
        confirmWith(new Action("confirm", "OK", this::confirm));
        startFocusOn(start);
    }

    private static Shift usualShift(int number) {
        return new Shift(
                Shift.WEEKDAYS,
                MORNING.plusHours((long) number * SHIFT_HOURS),
                MORNING.plusHours((number + 1L) * SHIFT_HOURS));
    }

    private void useShifts(int count) {
        shifts.getChildren().removeIf(row -> ((ShiftRow) row).machine() == ShiftRow.ALL_MACHINES);
        for (int number = 0; number < count; number++) add(ShiftRow.ALL_MACHINES, usualShift(number));
    }

    private void add(int machine, Shift shift) {
        shifts.getChildren().add(new ShiftRow(shop.machineNames(), machine, shift, shifts.getChildren()::remove));
    }

    private void confirm() {
        try {
            FlexibleJobShop changed = shop.with(shop.workshop().with(calendar(), awaiting.isSelected()));
            close();
            if (!changed.equals(session.plan().instance())) opening.openEdited(changed);
        } catch (InputException fault) {
            refusal.set(Words.sentence(fault.getMessage()));
            needsPause.set(NeedsPause.isBehind(fault));
        }
    }

    private WorkCalendar calendar() {
        Clock clock = new Clock(read(start, Clock::parse), unit.getValue());
        Map<Integer, List<Shift>> byMachine = shifts.getChildren().stream()
                .map(ShiftRow.class::cast)
                .collect(Collectors.groupingBy(
                        ShiftRow::machine, HashMap::new, Collectors.mapping(ShiftRow::shift, Collectors.toList())));
        List<Shift> common = Objects.requireNonNullElse(byMachine.remove(ShiftRow.ALL_MACHINES), List.of());
        Set<LocalDate> days = read(holidays, text -> Stream.of(text.split("[\\s,;]+"))
                .filter(day -> !day.isEmpty())
                .map(Clock::parseDay)
                .collect(Collectors.toSet()));
        return new WorkCalendar(Optional.of(clock), common, byMachine, days, pause.isSelected());
    }
}
