package io.swarmshop.app.workshop;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.export.HandOverPdf;
import io.swarmshop.app.export.PdfDialog;
import io.swarmshop.app.shell.Workbench;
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
public record WorkshopActions(Workbench bench, Supplier<Optional<KeptResult>> shown) {
    public List<Action> all() {
        ObservableValue<Instance> instance = bench.session().planProperty().map(Plan::instance);
        ObservableValue<Boolean> hasNoPlan = bench.session()
                .secretsProperty()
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
                                () -> withPlan(plan -> bench.sheets().show(new ReplanDialog(bench, plan))))
                        .disabledWhen(hasNoPlan),
                new Action("hand-over", "Print the plan…", () -> withPlan(this::print)).disabledWhen(hasNoPlan));
    }

    private void editCalendar() {
        try {
            bench.sheets()
                    .show(new CalendarDialog(
                            bench, RealShops.flexible(bench.session().plan().instance())));
        } catch (InputException refusal) {
            bench.notices().problem(refusal);
        }
    }

    private void withPlan(Consumer<KeptResult> use) {
        shown.get()
                .filter(plan -> plan.isFor(bench.session().plan().instance()))
                .ifPresentOrElse(
                        use,
                        () -> bench.notices()
                                .problem(
                                        "The chart shows no plan for the instance as it is now. Choose Show the run, or make this schedule yours."));
    }

    private void print(KeptResult plan) {
        String name = plan.instance().name();
        bench.sheets()
                .show(new PdfDialog(
                        bench,
                        name + "-plan.pdf",
                        name,
                        (title, paper) -> HandOverPdf.of((Shop) plan.instance(), plan.schedule(), title, paper)));
    }
}
