package io.swarmshop.app.window;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.Mode;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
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

    NoticeExpiry(
            Session session,
            Notices notices,
            Dialogs dialogs,
            ObjectProperty<Mode.Name> mode,
            MenuBar menus,
            NoticeBar bar) {
        this.notices = notices;
        notices.current().subscribe(() -> {
            if (notices.current().getValue().equals(Notices.NONE)) return;
            fresh = true;
            Platform.runLater(() -> fresh = false);
        });
        menus.getMenus().forEach(menu -> menu.addEventHandler(ActionEvent.ACTION, command -> expire()));
        dialogs.addEventFilter(ActionEvent.ACTION, command -> {
            if (!bar.getChildren().contains(command.getTarget())) expire();
        });
        for (ObservableValue<?> choice : List.of(
                mode,
                session.watch(Document::mine),
                session.planProperty()
                        .map(plan -> List.of(plan.instance(), plan.method(), plan.objectives(), plan.seed()))))
            choice.subscribe((before, now) -> expire());
    }

    private void expire() {
        if (!fresh) notices.dismiss();
    }
}
