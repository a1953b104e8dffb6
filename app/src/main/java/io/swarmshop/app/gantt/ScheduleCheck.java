package io.swarmshop.app.gantt;

import static java.util.stream.Collectors.joining;

import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.OverlayDialog;
import io.swarmshop.check.Checker;
import io.swarmshop.edit.Edits;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextArea;

/** Checks a schedule file against the open instance. A feasible one becomes my schedule. */
public record ScheduleCheck(Session session, Notices notices, Dialogs dialogs) {
    private record Checked(Schedule schedule, List<String> faults) {
        static Checked read(Instance instance, Path file) {
            Schedule schedule = SaveFormat.readSchedule(instance, file);
            List<String> faults = Checker.faults(instance, schedule);
            return new Checked(faults.isEmpty() ? Edits.completed(instance, schedule) : schedule, faults);
        }
    }

    public void check(Path file) {
        Instance instance = session.plan().instance();
        Background.run(
                () -> Checked.read(instance, file),
                checked -> {
                    if (!checked.faults().isEmpty()) {
                        list(file, checked.faults());
                    } else if (instance.equals(session.plan().instance())) {
                        session.apply(Edit.mine("take schedule from file", checked.schedule()));
                        notices.inform(file.getFileName() + " is feasible, and is now your schedule.");
                    }
                },
                notices::problem);
    }

    private void list(Path file, List<String> faults) {
        TextArea text = new TextArea(faults.stream().map(Words::sentence).collect(joining("\n")));
        text.setId("faults");
        text.setAccessibleText("Faults");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefColumnCount(48);
        text.setPrefRowCount(Math.min(14, faults.size() + 2));
        OverlayDialog dialog = new OverlayDialog(file.getFileName() + " is infeasible", "Close");
        dialog.setBody(text);
        dialogs.show(dialog);
    }
}
