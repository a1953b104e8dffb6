package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Dialogs;
import io.swarmshop.app.shell.Display;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** What can be done with my schedule, besides moving its bars. */
final class EditActions {

    final Action type;
    final Action improve;
    final Action discard;
    private final Action lock;

    EditActions(Display display, Notices notices, Dialogs dialogs, GanttModel model) {
        Session session = display.session();
        ObservableValue<Boolean> hasNone = session.watch(now -> now.mine().isEmpty());
        type = new Action("type-order", "Type an order…", () -> model.shown
                        .get()
                        .ifPresent(shown -> dialogs.show(new OrderDialog(model, shown, display.look()))))
                .withIcon(Feather.EDIT_3)
                .withShortcut("Shortcut+T")
                .disabledWhen(session.secretsProperty()
                        .flatMap(secrets -> model.isSecret.flatMap(secret ->
                                model.shown.map(shown -> shown.isEmpty() || secret || secrets.hidesValues()))));
        improve = new Action("improve", "Improve from here", () -> session.document()
                        .mine()
                        .ifPresent(mine -> improve(display.session(), display.selection(), notices, mine)))
                .withShortcut("Shortcut+I")
                .disabledWhen(hasNone);
        discard = new Action("discard", "Discard my schedule", () -> session.apply(Edit.discardMine()))
                .disabledWhen(hasNone);
        ObservableValue<Optional<Operation>> selected =
                model.shown.flatMap(shown -> model.selection.jobProperty().flatMap(job -> model.selection
                        .stepProperty()
                        .map(step -> model.selected().map(Bar::operation).filter(any -> shown.filter(model::canLock)
                                .isPresent()))));
        lock = new Action("lock-step", "", () -> selected.getValue()
                        .ifPresent(step -> model.lock(
                                model.shown.get().orElseThrow(),
                                step,
                                isLocked(model, step)
                                        ? Optional.empty()
                                        : Optional.of(new Fix(step.machine(), step.start())))))
                .showing(
                        model.instance.flatMap(any -> selected.map(step ->
                                step.filter(each -> isLocked(model, each)).isPresent()
                                        ? "Unlock the selected step"
                                        : "Lock the selected step")),
                        new SimpleObjectProperty<>())
                .withShortcut("Shortcut+Shift+H")
                .disabledWhen(selected.map(Optional::isEmpty));
    }

    List<Action> all() {
        return List.of(type, lock, improve, discard);
    }

    private static boolean isLocked(GanttModel model, Operation step) {
        return model.instance.getValue() instanceof Shop shop && shop.workshop().isFixed(step);
    }

    private static void improve(Session session, Selection selection, Notices notices, Schedule mine) {
        Plan plan = session.plan();
        if (plan.method().family() == Method.Family.RULE) {
            notices.problem(plan.method().title()
                    + " builds its schedule from nothing. Choose a method that searches, such as GA.");
            return;
        }

        session.startFrom(Optional.of(mine));
        session.show(OnChart.Own.RUN);
        // A drag leaves its job selected, which would fade all the others throughout the run.
        selection.jobProperty().set(Selection.NONE);
        session.playback().togglePlay();
    }
}
