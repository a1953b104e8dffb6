package io.swarmshop.app.workshop;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.model.internal.Shift;
import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** One shift in the calendar's form. */
final class ShiftRow extends HBox {
    static final int ALL_MACHINES = -1;

    private final ComboBox<Integer> machine;
    private final Map<DayOfWeek, ToggleButton> days = new EnumMap<>(DayOfWeek.class);
    private final TextField from;
    private final TextField to;

    ShiftRow(List<String> machines, int own, Shift shift, Consumer<ShiftRow> remove) {
        getStyleClass().add("row");
        machine =
                Nodes.comboBox("Whose shift", index -> index == ALL_MACHINES ? "The whole shop" : machines.get(index));
        machine.getItems()
                .setAll(IntStream.range(ALL_MACHINES, machines.size()).boxed().toList());
        machine.setValue(own);
        machine.setPrefWidth(140);
        HBox week = new HBox(2);
        for (DayOfWeek day : DayOfWeek.values()) {
            ToggleButton button = Nodes.styled(new ToggleButton(Shift.nameOf(day)), Styles.SMALL);
            button.setSelected(shift.days().contains(day));
            button.setMinWidth(USE_PREF_SIZE);
            days.put(day, button);
            week.getChildren().add(button);
        }
        week.setAlignment(Pos.CENTER_LEFT);
        from = Form.field("shift-from", "Start of a shift", shift.from().toString(), 4);
        to = Form.field("shift-to", "End of a shift", shift.to().toString(), 4);
        getChildren()
                .addAll(
                        machine,
                        week,
                        from,
                        Nodes.label("to"),
                        to,
                        new Action("shift-remove", "Remove this shift", () -> remove.accept(this))
                                .withIcon(Feather.X)
                                .iconButton());
    }

    int machine() {
        return machine.getValue();
    }

    Shift shift() {
        return new Shift(
                days.entrySet().stream()
                        .filter(day -> day.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()),
                Form.read(from, Shift::timeOf),
                Form.read(to, Shift::timeOf));
    }
}
