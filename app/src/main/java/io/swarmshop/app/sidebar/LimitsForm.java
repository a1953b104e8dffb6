package io.swarmshop.app.sidebar;

import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.TypedField;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Session;
import io.swarmshop.model.Names;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.Limits;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import javafx.scene.layout.VBox;

/** When the run stops by itself. An empty field is no limit. */
final class LimitsForm extends VBox {
    private static final Parameter COUNT = Parameter.whole("the limit", "", 1, Integer.MAX_VALUE, 1);

    private final Session session;

    LimitsForm(Session session) {
        this.session = session;
        getStyleClass().addAll("parameter-form", "parameter");
        add("steps", "Steps", Limits::steps, Limits::withSteps);
        add("evaluations", "Evaluations", Limits::evaluations, Limits::withEvaluations);
        add(
                "seconds",
                "Seconds of search",
                limits -> limits.time().equals(Limits.NONE.time())
                        ? Limits.UNLIMITED
                        : limits.time().toSeconds(),
                (limits, seconds) -> limits.withTime(
                        seconds == Limits.UNLIMITED ? Limits.NONE.time() : Duration.ofSeconds(seconds)));
        add("stagnation", "Steps without gain", Limits::stagnation, Limits::withStagnation);
    }

    /** "Stops after 1,000 steps", for the title of the fold. */
    static String summary(Limits limits) {
        if (limits.equals(Limits.NONE)) return "Runs until paused";
        if (limits.equals(Limits.NONE.withTime(limits.time())))
            return "Stops after " + Names.count((int) limits.time().toSeconds(), "second");
        return limits.equals(Limits.NONE.withSteps(limits.steps()))
                ? "Stops after " + Words.grouped(limits.steps()) + " steps"
                : "Stops at the first limit";
    }

    private void add(String id, String label, ToLongFunction<Limits> read, BiFunction<Limits, Long, Limits> write) {
        TypedField field = new TypedField(
                label,
                text -> session.setLimits(write.apply(
                        session.plan().limits(), text.isBlank() ? Limits.UNLIMITED : (long) COUNT.parse(text))));
        field.setId("limit-" + id);
        field.setPromptText("no limit");
        field.setStyle("-fx-pref-width: 7em");
        session.planProperty()
                .map(plan -> read.applyAsLong(plan.limits()))
                .subscribe(limit -> field.display(limit == Limits.UNLIMITED ? "" : String.valueOf(limit)));
        getChildren()
                .addAll(
                        Nodes.row(Nodes.label(label), Nodes.spacer(), field),
                        Nodes.paragraph(field.problem(), "problem-text"));
    }
}
