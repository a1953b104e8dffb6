package io.swarmshop.app.compare;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.shell.Workbench;
import io.swarmshop.edit.internal.Pin;
import io.swarmshop.model.Schedule;
import java.util.Optional;
import java.util.function.Supplier;
import org.kordamp.ikonli.feather.Feather;

/** The ways into comparing schedules. {@code shown} is the one in the Gantt chart. */
public record CompareActions(Workbench bench, Supplier<Optional<Schedule>> shown) {
    public Action compare() {
        return new Action("compare", "Compare rules and pins…", () -> bench.sheets()
                        .show(new CompareDialog(bench)))
                .withIcon(Feather.LAYERS)
                .withShortcut("Shortcut+R");
    }

    public Action pin() {
        return new Action("pin", "Pin this schedule…", () -> shown.get().ifPresent(schedule -> bench.sheets()
                        .show(new PinDialog(bench.handiwork(), new Pin(nameOfShown(), schedule), pin -> bench.notices()
                                .inform("Pinned as " + pin.name()
                                        + ". Schedule, Compare shows it beside the rules.")))))
                .withShortcut("Shortcut+Shift+P");
    }

    private String nameOfShown() {
        return bench.handiwork().shownProperty().get()
                ? "Mine"
                : Frame.nameOfRun(bench.session().plan());
    }
}
