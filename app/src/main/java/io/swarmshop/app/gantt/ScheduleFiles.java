package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.common.Ids;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Schedules to and from files. */
record ScheduleFiles(Session session, Conversation conversation, Supplier<Optional<KeptResult>> shown) {
    List<Action> exports() {
        return Stream.of(SaveFormat.values())
                .map(format -> new Action(
                        "schedule-" + Ids.of(format), "Schedule as " + format.title() + "…", () -> save(format)))
                .toList();
    }

    Action check() {
        return new Action("check-schedule", "Check a schedule file…", () -> conversation
                .files()
                .toOpen("Check a schedule")
                .ifPresent(new ScheduleCheck(session, conversation.notices(), conversation.dialogs())::check));
    }

    private void save(SaveFormat format) {
        shown.get()
                .ifPresent(result -> conversation.save(
                        "Export the schedule",
                        result.instance().name() + "-schedule" + format.extension(),
                        file -> SafeFiles.write(
                                file, SaveFormat.of(file).write(result.instance(), result.schedule()))));
    }
}
