package io.swarmshop.app.window;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.shell.Workbench;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.MenuBar;

/**
 * A notice speaks of the state in which it was given, so it goes with the user's next command or choice. If its cause
 * remains, the command that meets it gives the notice again.
 */
final class NoticeExpiry {
    private final Notices notices;
    /** Set until the event that gave the notice is over, so that a command does not wipe its own message. */
    private boolean fresh;

    NoticeExpiry(Workbench bench, MenuBar menus, NoticeBar bar) {
        notices = bench.notices();
        notices.current().subscribe(() -> {
            if (notices.current().getValue().equals(Notices.NONE)) return;
            fresh = true;
            Platform.runLater(() -> fresh = false);
        });
        menus.getMenus().forEach(menu -> menu.addEventHandler(ActionEvent.ACTION, command -> expire()));
        bench.sheets().addEventFilter(ActionEvent.ACTION, command -> {
            if (!bar.getChildren().contains(command.getTarget())) expire();
        });
        for (ObservableValue<?> choice : List.of(
                bench.mode(),
                bench.session().watch(Document::mine),
                bench.session()
                        .planProperty()
                        .map(plan -> List.of(plan.instance(), plan.method(), plan.objectives(), plan.seed()))))
            choice.subscribe((before, now) -> expire());
    }

    private void expire() {
        if (!fresh) notices.dismiss();
    }
}
