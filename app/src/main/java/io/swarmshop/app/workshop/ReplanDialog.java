package io.swarmshop.app.workshop;

import io.swarmshop.app.compare.CompareActions;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.session.Background;
import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Conversation;
import io.swarmshop.app.theme.Look;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.internal.RealShops;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.run.Limits;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Asks what time it is and what has happened, and then shows the new plan beside the old. */
final class ReplanDialog extends Form {
    private final Session session;
    private final Look look;
    private final Conversation conversation;
    private final KeptResult inHand;
    private final FlexibleJobShop shop;
    private final TimeText times;
    private final TextField now;
    private final CheckBox broken = tick("replan-broken", "Breakdown", false);
    private final ComboBox<Integer> machine;
    private final TextField from;
    private final TextField to;
    private final CheckBox rush = tick("replan-rush", "Rush order", false);
    private final ComboBox<Integer> like;
    private final TextField due;
    private final BooleanProperty searching = new SimpleBooleanProperty();

    ReplanDialog(Session session, Look look, Conversation conversation, KeptResult inHand) {
        super("Replan " + inHand.instance().name());
        this.session = session;
        this.look = look;
        this.conversation = conversation;
        this.inHand = inHand;
        shop = (FlexibleJobShop) inHand.instance();
        times = TimeText.of(shop);
        long suggested = shop.workshop().now();
        now = field("replan-now", "Now", times.moment(suggested), 12);
        machine = picker("replan-machine", "Machine", shop.machineNames());
        from = field("replan-from", "Start of the breakdown", "", 9);
        from.setPromptText("now");
        to = field("replan-to", "End of the breakdown", "", 9);
        like = picker("replan-like", "Job to copy", shop.jobNames());
        due = field("replan-due", "Due date of the rush order", "", 9);
        Objective objective = session.plan().objective();
        setRows(
                Nodes.row(
                        lead("It is now"),
                        now,
                        Nodes.label(
                                times.clock()
                                        .map(clock -> "Such as Tue 09:00, or "
                                                + Clock.write(clock.start().plusDays(1)) + ".")
                                        .orElse(""),
                                "caption")),
                optional(broken, machine, Nodes.label("is down from"), from, Nodes.label("until"), to),
                optional(rush, Nodes.label("one more"), like, Nodes.label("due"), due),
                Nodes.paragraph(
                        "Steps that started before now stay where they are. The search starts from the plan on the chart, and seeks the least "
                                + objective.title().toLowerCase(Locale.ROOT)
                                + ". A rush order brings the jobs that it is assembled from.",
                        "caption"));
        addAtLeft(Nodes.shownWhen(searching, Nodes.label("Searching for a few seconds…", "muted")));
        confirmWith(new Action("confirm", "Replan", () -> replan(objective)).disabledWhen(searching));
        startFocusOn(now);
    }

    private static ComboBox<Integer> picker(String id, String name, List<String> names) {
        ComboBox<Integer> box = Nodes.comboBox(name, names::get);
        box.setId(id);
        box.getItems().setAll(IntStream.range(0, names.size()).boxed().toList());
        box.setValue(0);
        box.setPrefWidth(170);
        return box;
    }

    private static Node optional(CheckBox tick, Node... controls) {
        tick.setMinWidth(110);
        HBox rest = Nodes.row(controls);
        rest.disableProperty().bind(tick.selectedProperty().not());
        return Nodes.row(tick, rest);
    }

    private void replan(Objective objective) {
        try {
            FlexibleJobShop changed = changedShop();
            refusal.set("");
            searching.set(true);
            Background.runAlone(
                    () -> Replanning.of(
                                    shop,
                                    inHand.schedule(),
                                    changed,
                                    objective,
                                    Limits.NONE.withTime(Replanning.USUAL_TIME))
                            .plan(),
                    plan -> show(changed, plan),
                    failure -> {
                        searching.set(false);
                        refusal.set(Notices.explain(failure));
                    });
        } catch (InputException fault) {
            refusal.set(Words.sentence(fault.getMessage()));
        }
    }

    private FlexibleJobShop changedShop() {
        long moment = read(now, times::parse);
        List<RealShops.Down> downs = broken.isSelected()
                ? List.of(new RealShops.Down(
                        machine.getValue(),
                        from.getText().isBlank() ? moment : read(from, text -> times.parse(text, moment)),
                        read(to, text -> times.parse(text, moment))))
                : List.of();
        FlexibleJobShop changed = RealShops.replanned(shop, inHand.schedule(), moment, downs);
        return rush.isSelected()
                ? RealShops.withRushOrder(changed, like.getValue(), read(due, text -> times.parse(text, moment)))
                : changed;
    }

    private void show(FlexibleJobShop changed, Schedule plan) {
        if (getScene() == null) return;
        close();
        KeptResult before = inHand.named(session.document().freePinName("Before replanning"));
        session.replace("replan", changed, plan, List.of(before));
        CompareActions.sideBySide(
                session,
                look,
                conversation,
                before,
                session.document().myResult().orElseThrow());
    }
}
