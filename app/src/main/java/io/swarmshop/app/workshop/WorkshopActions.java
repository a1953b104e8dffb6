package io.swarmshop.app.workshop;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.export.HandOverPdf;
import io.swarmshop.app.export.PdfDialog;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.shell.Opening;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.internal.RealShops;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.run.Plan;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The ways into a real shop's week. {@code shown} is the schedule in the Gantt chart. */
public record WorkshopActions(
        Session session, Look look, Conversation conversation, Opening opening, Supplier<Optional<KeptResult>> shown) {
    public List<Action> all() {
        ObservableValue<Instance> instance = session.planProperty().map(Plan::instance);
        ObservableValue<Boolean> hasNoPlan = session.secretsProperty()
                .flatMap(secrets -> instance.map(open -> secrets.hidesAny() || !(open instanceof FlexibleJobShop)));
        return List.of(
                new Action("calendar", "", this::editCalendar)
                        .showing(
                                instance.map(open -> TimeText.of(open).clock().isPresent()
                                        ? "Calendar and shifts…"
                                        : "Make it a real shop…"),
                                new SimpleObjectProperty<>())
                        .disabledWhen(instance.map(open -> !RealShops.canBecomeOne(open))),
                new Action(
                                "replan",
                                "Replan…",
                                () -> withPlan(plan -> conversation
                                        .dialogs()
                                        .show(new ReplanDialog(session, look, conversation, plan))))
                        .disabledWhen(hasNoPlan),
                new Action("hand-over", "Print the plan…", () -> withPlan(this::print)).disabledWhen(hasNoPlan));
    }

    private void editCalendar() {
        try {
            conversation
                    .dialogs()
                    .show(new CalendarDialog(
                            session, opening, RealShops.flexible(session.plan().instance())));
        } catch (InputException refusal) {
            conversation.notices().problem(refusal);
        }
    }

    private void withPlan(Consumer<KeptResult> use) {
        shown.get()
                .filter(plan -> plan.isFor(session.plan().instance()))
                .ifPresentOrElse(
                        use,
                        () -> conversation
                                .notices()
                                .problem(
                                        "The chart shows no plan for the instance as it is now. Choose Show the run, or make this schedule yours."));
    }

    private void print(KeptResult plan) {
        String name = plan.instance().name();
        conversation
                .dialogs()
                .show(new PdfDialog(
                        conversation,
                        name + "-plan.pdf",
                        name,
                        (title, paper) -> HandOverPdf.of((Shop) plan.instance(), plan.schedule(), title, paper)));
    }
}
